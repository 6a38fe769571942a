package org.pitstop.ui.plans;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.fx.FXGraphics2D;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.analysis.Criteria;
import org.pitstop.model.Plan;
import org.pitstop.model.Supply;
import org.pitstop.report.chart.FrontChart;
import org.pitstop.report.chart.Mark;
import org.pitstop.report.chart.Projection;
import org.pitstop.ui.controls.CanvasGraphics;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;

/** The chart of the front. Hover and selection are drawn on a layer of their own, so they never redraw the chart. */
public final class FrontPlot extends Region {
    private static final Messages TEXT = PlansScreen.TEXT;
    private static final double REACH = 28;
    private static final double MARK_REACH = 5;

    /** In a lower chart the upright axis has a one-word title. */
    private static final double LEAST_FOR_TITLE = 220;

    private static final double ZOOM_STEP = 1.5;

    private final PlansViewModel plans;
    private final ChartViewModel model;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Canvas overlay = new Canvas();
    private Optional<Projection> view = Optional.empty();
    private Optional<Plan> hovered = Optional.empty();
    private Optional<Projection> viewAtPress = Optional.empty();
    private Point2D pressedAt = Point2D.ZERO;
    private boolean stale;

    FrontPlot(PlansViewModel plans, ChartViewModel model) {
        this.plans = plans;
        this.model = model;
        setId("front-plot");
        getStyleClass().add("first-focus");
        setFocusTraversable(true);
        setPickOnBounds(true);
        setMinSize(0, 0);
        setPrefSize(400, 200);
        setAccessibleHelp(TEXT.get("plot.help"));
        canvas.setMouseTransparent(true);
        overlay.setMouseTransparent(true);
        getChildren().addAll(canvas, overlay);
        Parts.follow(
                this::redraw,
                plans.fronts().board(),
                plans.criteria(),
                plans.figures(),
                plans.pinned(),
                plans.decisions(),
                model.colouredBy(),
                model.logRisk(),
                model.zoom(),
                model.dark());
        plans.selection().subscribe(this::selected);
        setOnMouseMoved(event -> hover(nearest(event)));
        setOnMouseExited(event -> hover(Optional.empty()));
        setOnMousePressed(event -> {
            requestFocus();
            viewAtPress = view;
            pressedAt = new Point2D(event.getX(), event.getY());
        });
        setOnMouseDragged(this::dragged);
        setOnMouseClicked(this::clicked);
        setOnScroll(event -> zoom(
                Math.pow(ZOOM_STEP, Math.max(-2, Math.min(2, event.getDeltaY() / 80))), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnKeyPressed(this::pressed);
    }

    /** Where a plan is drawn on the screen. */
    public Point2D locate(Plan plan) {
        Projection shown = view.orElseThrow();
        return localToScreen(shown.x(plan.cost()), shown.y(plan));
    }

    /** The plan under the pointer. */
    public Optional<Plan> hovered() {
        return hovered;
    }

    Node tools(PlanCommands commands) {

        Button reset = Commands.iconButton(
                new Command(Command.Group.VIEW, TEXT.get("plot.reset"), model::resetZoom)
                        .enabledWhen(model.zoom().map(Optional::isPresent)),
                Feather.MAXIMIZE);
        reset.setId("reset-zoom");
        Button zoomIn = Commands.iconButton(
                new Command(Command.Group.VIEW, TEXT.get("plot.zoom"), () -> zoomOnSelection(ZOOM_STEP * ZOOM_STEP)),
                Feather.ZOOM_IN);
        zoomIn.setId("zoom-in");
        MenuButton picture = new MenuButton(
                "",
                new FontIcon(Feather.IMAGE),
                commands.pictures.stream().map(Commands::item).toArray(MenuItem[]::new));
        picture.setId("picture");
        picture.setAccessibleText(TEXT.get("plot.picture"));
        Tips.set(picture, TEXT.get("plot.picture"));
        picture.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
        HBox tools = new HBox(display(), zoomIn, reset, picture);
        tools.getStyleClass().add("plot-tools");
        tools.setMinWidth(USE_PREF_SIZE);
        return tools;
    }

    /** The scale of the upright axis, and where there are supplies, what the colours stand for. */
    private Node display() {
        CheckMenuItem spread = new CheckMenuItem(TEXT.get("plot.log"));
        spread.setId("log-risk");
        spread.setOnAction(event -> model.setLogRisk(spread.isSelected()));
        model.logRisk().subscribe(spread::setSelected);
        MenuButton menu = new MenuButton("", new FontIcon(Feather.SLIDERS));
        menu.setId("chart-display");
        menu.setAccessibleText(TEXT.get("plot.display"));
        Tips.set(menu, TEXT.get("plot.display"));
        menu.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
        plans.fronts().board().map(board -> model.supplies()).subscribe(supplies -> {
            menu.getItems().setAll(spread);
            if (!supplies.isEmpty()) {
                Stream.concat(Stream.of(""), supplies.stream().map(Supply::name))
                        .map(this::colourItem)
                        .forEach(menu.getItems()::add);
            }
        });
        menu.setOnShowing(event -> menu.getItems().forEach(item -> {
            if (item instanceof CheckMenuItem check && item.getUserData() instanceof String supply) {
                check.setSelected(supply.equals(model.colouredBy().get()));
            }
        }));
        return menu;
    }

    private MenuItem colourItem(String supply) {
        CheckMenuItem item =
                new CheckMenuItem(TEXT.get("plot.colourBy", supply.isEmpty() ? TEXT.get("column.people") : supply));
        item.setMnemonicParsing(false);
        item.setUserData(supply);
        item.setOnAction(event -> model.colouredBy().set(supply));
        return item;
    }

    @Override
    protected void layoutChildren() {
        double width = Math.floor(getWidth());
        double height = Math.floor(getHeight());
        if (!stale && width == overlay.getWidth() && height == overlay.getHeight()) {
            return;
        }
        stale = false;
        // Without a chart while it is resized, the canvas draws once and not three times.
        canvas.setChart(null);
        for (Canvas layer : List.of(canvas, overlay)) {
            layer.setWidth(width);
            layer.setHeight(height);
        }
        FrontChart chart = model.chart(model.marks());
        if (height < LEAST_FOR_TITLE) {
            chart.chart()
                    .getXYPlot()
                    .getRangeAxis()
                    .setLabel(TEXT.get(model.logRisk().getValue() ? "tab.risk" : "column.chance"));
        }
        canvas.setChart(chart.chart());
        view = Optional.ofNullable(canvas.getRenderingInfo())
                .map(info -> info.getPlotInfo().getDataArea())
                .filter(area -> !area.isEmpty())
                .map(chart::projection);
        drawMarks();
    }

    private void redraw() {
        stale = true;
        hovered = hovered.filter(plans.fronts().front().plans()::contains);
        requestLayout();
    }

    private void selected(Optional<Selection> was, Optional<Selection> now) {
        setAccessibleText(now.map(shown -> TEXT.get("plot.spoken", plans.text().point(shown.plan())))
                .orElse(""));
        if (now.filter(shown -> was.isEmpty() || !was.get().plan().equals(shown.plan()))
                .isPresent()) {
            model.reveal(now.get().plan());
        }
        // A plan that is off the front can widen the axes.
        if (Stream.of(was, now)
                .flatMap(Optional::stream)
                .anyMatch(shown ->
                        shown.source() == Selection.Source.ADJUSTED || shown.source() == Selection.Source.CHOSEN)) {
            redraw();
        }
        drawMarks();
    }

    private void drawMarks() {
        GraphicsContext context = overlay.getGraphicsContext2D();
        context.clearRect(0, 0, overlay.getWidth(), overlay.getHeight());
        view.ifPresent(shown -> {
            FXGraphics2D g = CanvasGraphics.of(overlay);
            Stream.concat(model.marks().stream(), hovered.map(model::hover).stream())
                    .forEach(mark -> mark.draw(g, shown, model.theme()));
        });
    }

    private Optional<Plan> nearest(MouseEvent event) {
        return view.flatMap(shown -> saved().filter(plan ->
                        Math.hypot(shown.x(plan.cost()) - event.getX(), shown.y(plan) - event.getY()) < MARK_REACH)
                .findFirst()
                .or(() -> shown.nearest(event.getX(), event.getY(), REACH)));
    }

    /** The adjusted and the chosen plan, which need not be on the front. */
    private Stream<Plan> saved() {
        return model.marks().stream()
                .filter(mark -> !mark.label().isEmpty() && mark.kind() != Mark.Kind.PINNED)
                .map(Mark::plan);
    }

    private void hover(Optional<Plan> plan) {
        setCursor(plan.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (!plan.equals(hovered)) {
            hovered = plan;
            drawMarks();
        }
    }

    private boolean isDrag(MouseEvent event) {
        return pressedAt.distance(event.getX(), event.getY()) > 4;
    }

    private void dragged(MouseEvent event) {
        if (isDrag(event)) {
            hovered = Optional.empty();
            setCursor(Cursor.CLOSED_HAND);
            viewAtPress.ifPresent(
                    from -> model.pan(from, event.getX() - pressedAt.getX(), event.getY() - pressedAt.getY()));
        }
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY && !isDrag(event)) {
            nearest(event).ifPresentOrElse(plans::select, () -> {
                if (event.getClickCount() == 2) {
                    model.resetZoom();
                }
            });
        }
    }

    private void zoom(double factor, double x, double y) {
        layout();
        view.ifPresent(shown -> model.zoomBy(factor, shown, x, y));
    }

    private void zoomOnSelection(double factor) {
        view.ifPresent(shown -> {
            Rectangle2D area = shown.area();
            Point2D centre = plans.selection()
                    .get()
                    .map(selection -> new Point2D(shown.x(selection.plan().cost()), shown.y(selection.plan())))
                    .filter(point -> area.contains(point.getX(), point.getY()))
                    .orElse(new Point2D(area.getCenterX(), area.getCenterY()));
            zoom(factor, centre.getX(), centre.getY());
        });
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int size = plans.fronts().front().size();
        switch (event.getCode()) {
            case LEFT, DOWN -> plans.step(-1);
            case RIGHT, UP -> plans.step(1);
            case PAGE_DOWN -> plans.step(-1 - size / 20);
            case PAGE_UP -> plans.step(1 + size / 20);
            case HOME -> plans.step(-size);
            case END -> plans.step(size);
            case K -> plans.pick(plans.criteria().get(), Criteria.Aim.KNEE);
            case PLUS, ADD, EQUALS -> zoomOnSelection(ZOOM_STEP);
            case MINUS, SUBTRACT -> zoomOnSelection(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> model.resetZoom();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
