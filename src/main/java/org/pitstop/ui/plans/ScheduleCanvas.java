package org.pitstop.ui.plans;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.pitstop.model.ScheduledStep;
import org.pitstop.report.chart.TimeAxis;
import org.pitstop.report.chart.Timeline;
import org.pitstop.report.chart.TimelinePainter;
import org.pitstop.ui.controls.CanvasGraphics;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;

/** The schedule on one canvas: the clock, the rows in view, and the trades' load. Its work does not grow with what is out of view. */
final class ScheduleCanvas extends Region {
    private static final double MARGIN = 14;
    private static final double BAR = 10;
    private static final double LEAST_ROW = 20;
    private static final double MOST_ROW = 30;
    private static final double LOAD_ROW = 16;
    private static final double KEY = 18;
    private static final double ZOOM_STEP = 1.5;

    /** The load takes no more of the height than this, and scrolls if it needs more. */
    private static final double LOAD_SHARE = 0.3;

    private final ScheduleViewModel model;
    private final ChartViewModel chart;
    private final Canvas canvas = new Canvas();
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar loadsDown = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    private final Tooltip tip = Commands.tooltip("");
    private double rowHeight = LEAST_ROW;
    private int rowsShown = 1;
    private int loadsShown;
    private double draggedFrom;
    private boolean arranging;

    ScheduleCanvas(ScheduleViewModel model, ChartViewModel chart) {
        this.model = model;
        this.chart = chart;
        setId("timeline");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(300, 100);
        setAccessibleHelp(PlansScreen.TEXT.get("schedule.help"));
        down.setOrientation(Orientation.VERTICAL);
        loadsDown.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(canvas, down, loadsDown, across);
        Parts.follow(
                this::requestLayout,
                model.timeline(),
                model.grouping(),
                model.window(),
                model.step(),
                chart.dark(),
                down.valueProperty(),
                loadsDown.valueProperty());
        across.valueProperty().subscribe((was, now) -> {
            if (!arranging) {
                model.scrollTo(now.doubleValue());
            }
        });
        model.step().subscribe((was, now) -> now.ifPresent(step -> reveal()));
        canvas.setOnMousePressed(event -> {
            requestFocus();
            draggedFrom = axis(0, 0).time(event.getX());
            stepAt(event).ifPresent(step -> model.select(rowAt(event.getY()), step));
        });
        canvas.setOnMouseDragged(event -> model.scrollTo(
                model.window().get().from() + draggedFrom - axis(0, 0).time(event.getX())));
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnScroll(this::scrolled);
        canvas.setOnZoom(event -> model.zoom(event.getZoomFactor(), axis(0, 0).time(event.getX())));
        setOnKeyPressed(this::pressed);
    }

    @Override
    protected void layoutChildren() {
        double free = getHeight() - TimelinePainter.AXIS_HEIGHT - KEY - BAR;
        int loads = model.timeline().get().map(shown -> shown.loads().size()).orElse(0);
        int rows = model.rows().size();
        loadsShown =
                (int) Math.max(0, Math.min(loads, Math.max(LOAD_SHARE * free, free - rows * LEAST_ROW) / LOAD_ROW));
        free -= loadsShown * LOAD_ROW;
        rowHeight = Math.max(LEAST_ROW, Math.min(MOST_ROW, Math.floor(free / Math.max(1, rows))));
        rowsShown = (int) Math.max(1, Math.min(rows, free / rowHeight));
        ScheduleViewModel.Window window = model.window().get();
        arranging = true;
        fit(down, rowsShown, rows);
        fit(loadsDown, loadsShown, loadsShown == 0 ? 0 : loads);
        fit(across, window.length(), model.length());
        across.setUnitIncrement(window.length() / 10);
        across.setValue(window.from());
        arranging = false;
        down.resizeRelocate(getWidth() - BAR, TimelinePainter.AXIS_HEIGHT, BAR, rowsShown * rowHeight);
        loadsDown.resizeRelocate(getWidth() - BAR, loadsTop(), BAR, loadsShown * LOAD_ROW);
        across.resizeRelocate(axis(0, 0).left(), loadsTop() - BAR, axis(0, 0).width(), BAR);
        canvas.setWidth(Math.floor(getWidth()));
        canvas.setHeight(Math.floor(getHeight()));
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        model.timeline().get().ifPresent(this::draw);
    }

    private static void fit(ScrollBar bar, double shown, double all) {
        bar.setVisible(shown < all);
        bar.setMax(Math.max(0, all - shown));
        bar.setVisibleAmount(all == 0 ? 0 : bar.getMax() * shown / all);
        bar.setBlockIncrement(shown);
        bar.setValue(Math.min(bar.getValue(), bar.getMax()));
    }

    private void draw(Timeline timeline) {
        Graphics2D g = CanvasGraphics.of(canvas);
        TimelinePainter painter = new TimelinePainter(timeline, chart.theme());
        painter.drawAxis(g, axis(0, TimelinePainter.AXIS_HEIGHT));
        List<Timeline.Row> rows = model.rows();
        for (int i = 0; i < rowsShown && first(down) + i < rows.size(); i++) {
            painter.drawRow(
                    g,
                    rows.get(first(down) + i),
                    model.grouping().get(),
                    axis(TimelinePainter.AXIS_HEIGHT + i * rowHeight, rowHeight),
                    model.step().get());
        }
        for (int i = 0; i < loadsShown; i++) {
            painter.drawLoad(g, timeline.loads().get(first(loadsDown) + i), axis(loadsTop() + i * LOAD_ROW, LOAD_ROW));
        }
        painter.drawKey(g, axis(getHeight() - KEY, KEY).area());
    }

    private static int first(ScrollBar bar) {
        return (int) Math.round(bar.getValue());
    }

    private double loadsTop() {
        return TimelinePainter.AXIS_HEIGHT + rowsShown * rowHeight + BAR;
    }

    private TimeAxis axis(double top, double height) {
        ScheduleViewModel.Window window = model.window().get();
        return new TimeAxis(
                window.from(),
                window.from() + window.length(),
                new Rectangle2D.Double(MARGIN, top, Math.max(0, getWidth() - MARGIN - BAR - 4), height));
    }

    /** -1 outside the rows. */
    private int rowAt(double y) {
        double place = (y - TimelinePainter.AXIS_HEIGHT) / rowHeight;
        return place < 0 || place >= Math.min(rowsShown, model.rows().size()) ? -1 : first(down) + (int) place;
    }

    private Optional<ScheduledStep> stepAt(MouseEvent event) {
        int row = rowAt(event.getY());
        return model.timeline()
                .get()
                .filter(any -> row >= 0)
                .flatMap(shown -> shown.stepAt(model.rows().get(row), axis(0, 0), event.getX()));
    }

    private void reveal() {
        setAccessibleText(model.headline() + " " + model.explanation());
        if (model.row() >= 0) {
            down.setMax(Math.max(0, model.rows().size() - rowsShown));
            down.setValue(Math.max(model.row() - rowsShown + 1, Math.min(model.row(), first(down))));
        }
    }

    private void hover(MouseEvent event) {
        int row = rowAt(event.getY());
        Optional<ScheduledStep> step = stepAt(event);
        setCursor(step.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        Optional<String> text = step.map(model::describe)
                .or(() -> row < 0 || event.getX() > axis(0, 0).left()
                        ? Optional.empty()
                        : Optional.of(model.rows().get(row).label()));
        if (text.isPresent()) {
            tip.setText(text.get());
            Tooltip.install(canvas, tip);
        } else {
            tip.hide();
            Tooltip.uninstall(canvas, tip);
        }
    }

    private void scrolled(ScrollEvent event) {
        if (event.isShortcutDown()) {
            model.zoom(
                    Math.pow(ZOOM_STEP, Math.max(-2, Math.min(2, event.getDeltaY() / 80))),
                    axis(0, 0).time(event.getX()));
        } else {
            ScrollBar bar = event.getY() > loadsTop() ? loadsDown : down;
            bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() - event.getDeltaY() / rowHeight)));
            model.scrollTo(axis(0, 0).time(axis(0, 0).left() - event.getDeltaX()));
        }
        event.consume();
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> model.move(-1, 0);
            case RIGHT -> model.move(1, 0);
            case UP -> model.move(0, -1);
            case DOWN -> model.move(0, 1);
            case PAGE_UP -> model.move(0, -rowsShown);
            case PAGE_DOWN -> model.move(0, rowsShown);
            case PLUS, ADD, EQUALS -> model.zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> model.zoom(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> model.showAll();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
