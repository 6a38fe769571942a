package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Team;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.Words;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;

/** Each scenario's front in figures, sortable. */
final class MeasuresView extends VBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    private record Line(ScenarioResult result, double hypervolume, List<String> measures) {}

    private final WhatIfViewModel model;
    private final TableView<Line> table = new TableView<>();
    private final Label basis = Parts.sentence("caption", "pane-note");
    private boolean following;

    MeasuresView(WhatIfViewModel model) {
        this.model = model;
        table.setId("measures");
        table.setAccessibleText(TEXT.get("tab.measures"));
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);

        table.setFixedCellSize(24);
        table.setMinHeight(0);
        column(
                Words.get("scenario"),
                180,
                line -> ScenarioText.title(line.result().scenario()),
                Comparator.comparing(line -> ScenarioText.title(line.result().scenario())));
        column(
                Words.get("scenario.status"),
                100,
                line -> ScenarioText.status(line.result()),
                Comparator.comparing(line -> line.result().outcome().status()));
        measure(0, 55, line -> line.result().front().size());
        measure(1, 102, Line::hypervolume);
        measure(2, 64, line -> line.result().igd());
        measure(3, 68, line -> line.result().epsilon());
        measure(4, 90, line -> line.result().stillOptimal());
        measure(
                5,
                205,
                line -> line.result().teams().stream()
                        .mapToInt(Team::headCount)
                        .max()
                        .orElse(0));
        table.getSelectionModel().selectedItemProperty().subscribe((was, now) -> {
            if (now != null && !following) {
                model.scenarios.focusOn(now.result());
            }
        });
        // In a narrow window the table scrolls sideways, so that no figure is cut short.
        double needed = table.getColumns().stream()
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
        widthProperty().subscribe((was, now) -> {
            boolean fits = now.doubleValue() >= needed;
            table.setColumnResizePolicy(
                    fits ? TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS : TableView.UNCONSTRAINED_RESIZE_POLICY);
            table.getColumns().forEach(column -> column.setMinWidth(fits ? 0 : column.getPrefWidth()));
        });
        setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(table, basis);
        Parts.followWhileShown(this, this::refill, model.scenarios.study(), model.figures());
        model.scenarios.focus().subscribe((was, now) -> showFocus());
    }

    private void refill() {
        ScenarioText text = new ScenarioText(model.figures().getValue());
        Optional<Study> study = model.scenarios.study().get();
        following = true;
        table.getItems()
                .setAll(study.stream()
                        .flatMap(shown -> shown.results().stream()
                                .map(result ->
                                        new Line(result, shown.hypervolume(result), text.measures(shown, result))))
                        .toList());
        table.sort();
        basis.setText(study.map(text::basis).orElse(""));
        showFocus();
    }

    private void showFocus() {
        following = true;
        table.getSelectionModel()
                .clearAndSelect(model.scenarios
                        .focused()
                        .map(table.getItems().stream().map(Line::result).toList()::indexOf)
                        .orElse(-1));
        following = false;
    }

    private void measure(int place, double width, ToDoubleFunction<Line> value) {
        TableColumn<Line, Line> column = column(
                ScenarioText.measureTitles().get(place),
                width,
                line -> line.measures().get(place),
                Comparator.comparingDouble(value));
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        Label title = new Label(column.getText());
        Tips.set(title, TEXT.get("measure." + place + ".tip"));
        column.setGraphic(title);
    }

    private TableColumn<Line, Line> column(
            String title, double width, Function<Line, String> text, Comparator<Line> order) {
        TableColumn<Line, Line> column = Parts.column(text, order);
        column.setText(title);
        column.setPrefWidth(width);
        table.getColumns().add(column);
        return column;
    }
}
