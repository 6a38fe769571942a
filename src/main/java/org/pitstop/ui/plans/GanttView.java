package org.pitstop.ui.plans;

import atlantafx.base.theme.Styles;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.Shift;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.chart.Gantt;
import org.pitstop.ui.controls.CanvasGraphics;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;

/** An untimed break, person by person. Only the rows in view are drawn, so a crew of any size scrolls. */
final class GanttView extends VBox {
    private static final double LEAST_ROW = 23;
    private static final double MOST_ROW = 38;
    private static final double MARGIN = 14;
    private static final double SCROLL_BAR = 10;

    private final PlansViewModel plans;
    private final ListView<Shift> rows = new ListView<>();
    private final Canvas times = new Canvas(0, 22);
    private final Canvas key = new Canvas(0, 20);
    private Optional<Gantt> gantt = Optional.empty();

    GanttView(PlansViewModel plans, ChartViewModel chart) {
        this.plans = plans;
        rows.setId("gantt");
        rows.setAccessibleText(PlansScreen.TEXT.get("tab.schedule"));
        rows.setFixedCellSize(LEAST_ROW);
        rows.setMinHeight(0);
        rows.setPlaceholder(Parts.label(PlansScreen.TEXT.get("gantt.empty"), Styles.TEXT_MUTED));
        rows.setCellFactory(list -> new ShiftCell());
        setVgrow(rows, Priority.ALWAYS);
        getChildren().addAll(Parts.holder(times), rows, Parts.holder(key));
        Parts.followWhileShown(
                this,
                () -> {
                    gantt = plans.selection()
                            .get()
                            .filter(shown -> !shown.plan().instance().timed())
                            .map(shown ->
                                    new Gantt(shown.plan(), plans.figures().get(), chart.theme()));
                    rows.getItems().setAll(gantt.map(Gantt::shifts).orElse(List.of()));
                    fitRows();
                    draw(times, Gantt::drawTimes);
                    draw(key, Gantt::drawKey);
                },
                plans.selection(),
                plans.figures(),
                chart.dark(),
                widthProperty());
        rows.heightProperty().subscribe(() -> Platform.runLater(this::fitRows));
        plans.component().subscribe(rows::refresh);
    }

    /** A small crew gets high rows, and a large one as many rows as can be read. */
    private void fitRows() {
        double share =
                Math.floor((rows.getHeight() - 4) / Math.max(1, rows.getItems().size()));
        rows.setFixedCellSize(Math.max(LEAST_ROW, Math.min(MOST_ROW, share)));
        rows.refresh();
    }

    private interface Drawing {
        void draw(Gantt gantt, Graphics2D g, Rectangle2D row);
    }

    private Rectangle2D area(Canvas canvas) {
        return new Rectangle2D.Double(MARGIN, 0, getWidth() - 2 * MARGIN - SCROLL_BAR, canvas.getHeight());
    }

    private void draw(Canvas canvas, Drawing drawing) {
        canvas.setWidth(Math.max(0, getWidth() - SCROLL_BAR));
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        gantt.filter(shown -> !shown.shifts().isEmpty())
                .ifPresent(shown -> drawing.draw(shown, CanvasGraphics.of(canvas), area(canvas)));
    }

    private final class ShiftCell extends ListCell<Shift> {
        private final Canvas canvas = new Canvas();
        private final Pane holder = Parts.holder(canvas);

        ShiftCell() {
            setPrefWidth(0);
            setOnMouseMoved(event -> describe(event.getX()));
            setOnMouseClicked(event -> slotAt(event.getX())
                    .ifPresent(slot -> plans.component().set(slot.job().index())));
        }

        @Override
        protected void updateItem(@Nullable Shift shift, boolean empty) {
            super.updateItem(shift, empty);
            setTooltip(null);
            setGraphic(empty ? null : holder);
            setAccessibleText(null);
            if (shift != null && !empty) {
                canvas.setHeight(rows.getFixedCellSize());
                holder.setMinHeight(canvas.getHeight());
                draw(canvas, (shown, g, row) -> {
                    shown.drawRow(g, shift, row);
                    shown.drawFocus(g, shift, plans.component().get(), row);
                });
                gantt.ifPresent(shown -> setAccessibleText(shift.person().label() + ": " + shown.load(shift)));
            }
        }

        private Optional<Shift.Slot> slotAt(double x) {
            return Optional.ofNullable(getItem())
                    .flatMap(shift -> gantt.flatMap(shown -> shown.slotAt(shift, x, area(canvas))));
        }

        private void describe(double x) {
            Shift shift = getItem();
            if (shift == null) {
                return;
            }
            Figures figures = plans.figures().get();
            String text = slotAt(x)
                    .map(slot -> PlansScreen.TEXT.get(
                            "gantt.job",
                            PlanText.address(
                                    plans.selection().get().orElseThrow().plan().instance(),
                                    slot.job().index()),
                            slot.job().action().name(),
                            figures.duration(slot.start()),
                            figures.duration(slot.end())))
                    .orElse(PlansScreen.TEXT.get(
                            "jobs.person",
                            shift.person().label(),
                            figures.duration(shift.load()),
                            figures.duration(shift.limit())));
            if (getTooltip() == null) {
                setTooltip(Commands.tooltip(text));
            }
            getTooltip().setText(text);
        }
    }
}
