package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.lifedata.EquipmentHistory;
import org.pitstop.lifedata.WorkEvent;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** A row for each machine: its age and state, and its failures and planned work along the calendar. */
final class TimelineTable extends TableView<WorkOrderHistory.Equipment> {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final int ROW_HEIGHT = 24;
    private static final int MARGIN = 10;
    private static final double MARK = 3.5;
    private static final int LEAST_YEAR_WIDTH = 44;

    private final TableColumn<WorkOrderHistory.Equipment, WorkOrderHistory.Equipment> line = new TableColumn<>();
    private final Canvas axis = new Canvas(0, 18);
    private ToDoubleFunction<WorkOrderHistory.Equipment> age = unit -> 0;
    private ChartTheme theme = ChartTheme.LIGHT;
    private LocalDate first = LocalDate.EPOCH;
    private LocalDate last = LocalDate.EPOCH;

    TimelineTable() {
        setId("timelines");
        setAccessibleText(TEXT.get("tab.timelines"));
        getStyleClass().addAll(Styles.DENSE, "figures-table");
        setFixedCellSize(ROW_HEIGHT);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        setMinHeight(0);
        VBox.setVgrow(this, Priority.ALWAYS);
        Figures figures = Figures.of(Units.NONE);
        column(120, WorkOrderHistory.Equipment::name, Comparator.comparing(WorkOrderHistory.Equipment::name))
                .getStyleClass()
                .add("name");
        column(
                76,
                unit -> Long.toString(unit.history().failures()),
                Comparator.comparingLong(unit -> unit.history().failures()));
        column(
                96,
                unit -> (unit.history().ageIsLowerBound() ? "≥ " : "")
                        + figures.number(new BigDecimal(age.applyAsDouble(unit), new MathContext(4)).doubleValue()),
                Comparator.comparingDouble(unit -> age.applyAsDouble(unit)));
        column(80, TimelineTable::state, Comparator.comparing(TimelineTable::state))
                .getStyleClass()
                .add("name");
        line.setGraphic(Parts.holder(axis));
        line.getStyleClass().add("timeline");
        line.setPrefWidth(420);
        line.setSortable(false);
        line.setReorderable(false);
        line.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        line.setCellFactory(any -> new TimelineCell());
        line.widthProperty().subscribe(this::drawAxis);
        getColumns().add(line);
    }

    void show(HistoryFits study, String group, ChartTheme colours) {
        theme = colours;
        age = study::age;
        first = study.history().from();
        last = study.history().asOf().plusDays(1);
        List<String> titles = List.of(
                TEXT.get("column.equipment"),
                TEXT.get("column.failures"),
                TEXT.get("column.age", study.unit()),
                TEXT.get("column.state"));
        IntStream.range(0, titles.size()).forEach(i -> getColumns().get(i).setText(titles.get(i)));
        getItems()
                .setAll(study.history().equipment().stream()
                        .filter(unit -> unit.group().equals(group))
                        .toList());
        sort();
        drawAxis();
        refresh();
    }

    private static String state(WorkOrderHistory.Equipment unit) {
        return TEXT.get(unit.removed() ? "state.removed" : unit.history().working() ? "state.working" : "state.failed");
    }

    private TableColumn<WorkOrderHistory.Equipment, WorkOrderHistory.Equipment> column(
            int width,
            Function<WorkOrderHistory.Equipment, String> text,
            Comparator<WorkOrderHistory.Equipment> order) {
        TableColumn<WorkOrderHistory.Equipment, WorkOrderHistory.Equipment> column = Parts.column(text, order);
        column.setPrefWidth(width);
        getColumns().add(column);
        return column;
    }

    private double x(LocalDate day) {
        return x((double) day.toEpochDay());
    }

    private double x(double day) {
        return MARGIN
                + (line.getWidth() - 2 * MARGIN)
                        * Math.max(0, day - first.toEpochDay())
                        / (last.toEpochDay() - first.toEpochDay());
    }

    /** The new years in the records, as many as have room. */
    private List<LocalDate> years() {
        int step = (int) Math.max(1, Math.ceil(LEAST_YEAR_WIDTH / Math.max(1, x(first.toEpochDay() + 365.0) - MARGIN)));
        return IntStream.rangeClosed(first.getYear(), last.getYear())
                .filter(year -> year % step == 0)
                .mapToObj(year -> LocalDate.of(year, 1, 1))
                .filter(day -> !day.isBefore(first) && day.isBefore(last))
                .toList();
    }

    private void drawAxis() {
        axis.setWidth(line.getWidth());
        GraphicsContext g = axis.getGraphicsContext2D();
        g.clearRect(0, 0, axis.getWidth(), axis.getHeight());
        g.setFill(paint(theme.muted()));
        g.setFont(javafx.scene.text.Font.font(11));
        years().stream()
                .filter(year -> x(year) < axis.getWidth() - 30)
                .forEach(year -> g.fillText(Integer.toString(year.getYear()), x(year), 13));
    }

    private static Color paint(java.awt.Color color) {
        return Color.rgb(color.getRed(), color.getGreen(), color.getBlue());
    }

    private final class TimelineCell extends TableCell<WorkOrderHistory.Equipment, WorkOrderHistory.Equipment> {
        private final Canvas canvas = new Canvas(0, ROW_HEIGHT - 1);

        TimelineCell() {
            setGraphic(Parts.holder(canvas));
            widthProperty().subscribe(this::draw);
        }

        @Override
        protected void updateItem(WorkOrderHistory.@Nullable Equipment unit, boolean empty) {
            super.updateItem(unit, empty);
            draw();
        }

        private void draw() {
            canvas.setWidth(line.getWidth());
            GraphicsContext g = canvas.getGraphicsContext2D();
            g.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            if (isEmpty() || getItem() == null) {
                return;
            }
            EquipmentHistory history = getItem().history();
            double y = Math.floor(canvas.getHeight() / 2) + 0.5;
            g.setLineWidth(1);
            g.setStroke(paint(theme.grid()));
            years().forEach(year -> g.strokeLine(x(year), 0, x(year), ROW_HEIGHT));
            g.setStroke(paint(theme.muted()));
            g.strokeLine(x(history.start()), y, x(history.end()), y);
            g.setLineWidth(1.6);
            g.setStroke(paint(theme.danger()));
            g.setFill(paint(theme.accent()));
            for (WorkEvent event : history.events()) {
                double x = x(event.day());
                if (event.day() < history.from()) {
                    continue;
                }
                if (event.failure()) {
                    g.strokeLine(x - MARK, y - MARK, x + MARK, y + MARK);
                    g.strokeLine(x - MARK, y + MARK, x + MARK, y - MARK);
                } else {
                    g.fillOval(x - MARK, y - MARK, 2 * MARK, 2 * MARK);
                }
            }
        }
    }
}
