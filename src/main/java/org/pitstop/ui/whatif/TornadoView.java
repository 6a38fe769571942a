package org.pitstop.ui.whatif;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.report.Figures;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.chart.Tornado;
import org.pitstop.ui.controls.CanvasGraphics;
import org.pitstop.ui.controls.Parts;

/** What each scenario does to the chance at the budget, the greatest effect first. */
final class TornadoView extends VBox {
    private static final double ROW = 25;
    private static final double MARGIN = 14;
    private static final double SCROLL_BAR = 10;

    private final WhatIfViewModel model;
    private final ListView<ScenarioResult> rows = new ListView<>();
    private final Label baseline = Parts.sentence("lead");
    private final Label reason = Parts.sentence("caption", "pane-note");
    private Optional<Tornado> tornado = Optional.empty();
    private boolean following;

    TornadoView(WhatIfViewModel model) {
        this.model = model;
        baseline.setId("baseline");
        rows.setId("tornado");
        rows.setAccessibleText(WhatIfScreen.TEXT.get("tab.effects"));
        rows.setFixedCellSize(ROW);
        rows.setMinHeight(0);
        rows.setCellFactory(list -> new Bar());
        rows.getSelectionModel().selectedItemProperty().subscribe((was, now) -> {
            if (now != null && !following) {
                model.scenarios.focusOn(now);
            }
        });
        setVgrow(rows, Priority.ALWAYS);
        getChildren().addAll(baseline, rows, reason);
        Parts.followWhileShown(
                this,
                this::refill,
                model.scenarios.study(),
                model.budget(),
                model.figures(),
                model.theme(),
                widthProperty());
        model.scenarios.focus().subscribe((was, now) -> showFocus());
    }

    private void refill() {
        Optional<Study> study = model.scenarios.study().get();
        double budget = model.budget().get().orElse(0);
        Figures figures = model.figures().getValue();
        tornado = study.map(
                shown -> new Tornado(shown, budget, figures, model.theme().getValue()));
        baseline.setText(study.map(shown -> new ScenarioText(figures).baseline(shown, budget))
                .orElse(""));
        following = true;
        rows.getItems().setAll(tornado.map(Tornado::rows).orElse(List.of()));
        rows.refresh();
        showFocus();
    }

    private void showFocus() {
        following = true;
        Optional<ScenarioResult> focused = model.scenarios.focused();
        Parts.select(rows, focused.orElse(null));
        reason.setText(focused.map(result -> result.outcome().reason()).orElse(""));
        following = false;
    }

    private final class Bar extends ListCell<ScenarioResult> {
        private final Canvas canvas = new Canvas(0, ROW);
        private final Pane holder = Parts.holder(canvas);

        Bar() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable ScenarioResult result, boolean empty) {
            super.updateItem(result, empty);
            setGraphic(empty ? null : holder);
            setAccessibleText(null);
            if (result != null && !empty && tornado.isPresent()) {
                canvas.setWidth(Math.max(0, TornadoView.this.getWidth() - SCROLL_BAR));
                canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), ROW);
                tornado.get()
                        .drawRow(
                                CanvasGraphics.of(canvas),
                                result,
                                new Rectangle2D.Double(MARGIN, 0, canvas.getWidth() - 2 * MARGIN, ROW));
                setAccessibleText(ScenarioText.title(result.scenario()) + ": "
                        + tornado.get().figure(result));
            }
        }
    }
}
