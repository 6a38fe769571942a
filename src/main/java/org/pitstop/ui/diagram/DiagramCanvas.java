package org.pitstop.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.pitstop.report.chart.ChartTheme;

/** A window on the diagram, which zooms, wraps and scrolls. */
final class DiagramCanvas extends Region {
    private static final double LEAST_ZOOM = 0.04;
    private static final double LEAST_READABLE_ZOOM = 0.8;
    private static final double MOST_FITTED_ZOOM = 1.2;
    private static final double MOST_ZOOM = 2.5;
    private static final double BAR = 10;

    private final Canvas canvas = new Canvas();
    private final ScrollBar bar = new ScrollBar();
    private final ObservableValue<Boolean> dark;
    private DiagramContent content;
    private Outline outline;
    private final Folds folds;

    /** What the layout was made for; it is made again only when that changes. */
    private List<Double> laidOutFor = List.of();

    private DiagramLayout layout = new DiagramLayout(new int[0], 0);
    private Predicate<Spot> selected = spot -> false;
    private double zoom = 1;
    /** While the zoom follows the size of the window, how far out it may go; else NaN. */
    private double fitDownTo = LEAST_READABLE_ZOOM;

    private @Nullable Spot toReveal;
    private @Nullable Spot dragged;
    private Point2D pointer = Point2D.ZERO;

    DiagramCanvas(DiagramContent content, ObservableValue<Boolean> dark) {
        this.content = content;
        this.dark = dark;
        outline = Outline.of(content);
        folds = new Folds(content);
        bar.setOrientation(Orientation.VERTICAL);
        bar.setUnitIncrement(Frame.PITCH);
        bar.valueProperty().subscribe(this::requestLayout);
        dark.subscribe(this::requestLayout);
        canvas.setManaged(false);
        getChildren().addAll(canvas, bar);
        setMinSize(0, 0);
        setPrefSize(600, 240);
        setOnScroll(event -> {
            if (event.isShortcutDown()) {
                zoomBy(Math.pow(1.004, event.getDeltaY()));
            } else {
                scrollBy(-event.getDeltaY());
            }
            event.consume();
        });
        setOnZoom(event -> zoomBy(event.getZoomFactor()));
    }

    DiagramContent content() {
        return content;
    }

    void show(DiagramContent shown) {
        content = shown;
        outline = Outline.of(shown);
        folds.show(shown, outline);
        laidOutFor = List.of();
        arrange();
        requestLayout();
    }

    void highlight(Predicate<Spot> spots) {
        selected = spots;
        requestLayout();
    }

    boolean isSelected(Spot spot) {
        return selected.test(spot);
    }

    /** Folds the subsystem, or opens it. */
    void fold(int subsystem) {
        folds.toggle(subsystem);
        laidOutFor = List.of();
        requestLayout();
    }

    void forgetFolds() {
        folds.clear();
        laidOutFor = List.of();
    }

    /** Whether the point is on the mark that folds this subsystem. */
    boolean isOnFold(Spot spot, double x, double y) {
        Rectangle2D area = layout.bounds(spot);
        return folds.areOffered()
                && !spot.isComponent()
                && new Rectangle2D(area.getMinX(), area.getMinY(), 20, 24).contains(inDiagram(x, y));
    }

    void reveal(Spot spot) {
        if (has(spot) && folds.openTo(spot)) {
            laidOutFor = List.of();
        }
        toReveal = spot;
        requestLayout();
    }

    /** Draws a block at the pointer, and marks the subsystem that it would drop into. Null ends the drag. */
    void drag(@Nullable Spot spot, double x, double y) {
        dragged = spot;
        pointer = new Point2D(x, y);
        requestLayout();
    }

    void zoomBy(double factor) {
        fitDownTo = Double.NaN;
        double share = (bar.getValue() + getHeight() / zoom / 2) / Math.max(1, layout.height());
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        arrange();
        scrollTo(share * layout.height() - getHeight() / zoom / 2);
        requestLayout();
    }

    /** Shows all of it, or else as much as stays readable. */
    void fit(boolean all) {
        fitDownTo = all ? LEAST_ZOOM : LEAST_READABLE_ZOOM;
        scrollTo(0);
        requestLayout();
    }

    void scrollBy(double pixels) {
        scrollTo(bar.getValue() + pixels / zoom);
    }

    /** Folded away or not. */
    boolean has(Spot spot) {
        return spot.subsystem() >= 0
                && spot.subsystem() < outline.sizes().size()
                && spot.member() < outline.sizes().get(spot.subsystem());
    }

    Optional<Spot> at(double x, double y) {
        return layout.at(inDiagram(x, y));
    }

    /** The middle of a component, or of a subsystem's heading. */
    Point2D locate(Spot spot) {
        Rectangle2D area = layout.bounds(spot);
        return new Point2D(
                left() + zoom * (area.getMinX() + area.getWidth() / 2),
                zoom * (area.getMinY() + Frame.BLOCK_HEIGHT / 2 - top()));
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        bar.resizeRelocate(getWidth() - BAR, 0, BAR, getHeight());
        arrange();
        if (toReveal != null && layout.has(toReveal)) {
            Rectangle2D area = layout.bounds(toReveal);
            scrollTo(Math.min(
                    area.getMinY() - (toReveal.isComponent() ? Frame.HEAD + 8 : 8),
                    Math.max(bar.getValue(), area.getMaxY() + Frame.FOOT + 8 - getHeight() / zoom)));
        }
        toReveal = null;
        paint();
    }

    private void arrange() {
        double room = Math.max(1, getWidth() - BAR);
        if (!laidOutFor.equals(List.of(room, getHeight(), zoom, fitDownTo))) {
            zoom = Double.isNaN(fitDownTo) ? zoom : MOST_FITTED_ZOOM;
            layout = new DiagramLayout(outline, folds::isFolded, room / zoom);
            while (zoom > fitDownTo && (layout.height() * zoom > getHeight() || layout.width() * zoom > room + 1)) {
                // Halving the zoom leaves about a quarter of the height, so a large diagram takes long strides.
                zoom = Math.max(
                        fitDownTo, zoom * Math.min(0.96, 1.2 * Math.sqrt(getHeight() / zoom / layout.height())));
                layout = new DiagramLayout(outline, folds::isFolded, room / zoom);
            }
            laidOutFor = List.of(room, getHeight(), zoom, fitDownTo);
        }
        double inView = getHeight() / zoom;
        bar.setMax(Math.max(0, layout.height() - inView));
        bar.setVisibleAmount(bar.getMax() * inView / Math.max(1, layout.height()));
        bar.setBlockIncrement(inView);
        bar.setVisible(bar.getMax() > 0);
        scrollTo(bar.getValue());
    }

    private void scrollTo(double top) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), top)));
    }

    private double left() {
        return Math.max(0, (getWidth() - BAR - layout.width() * zoom) / 2);
    }

    private double top() {
        return bar.getValue() - Math.max(0, (getHeight() / zoom - layout.height()) / 2);
    }

    private Point2D inDiagram(double x, double y) {
        return new Point2D((x - left()) / zoom, y / zoom + top());
    }

    private void paint() {
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.setTransform(1, 0, 0, 1, 0, 0);
        g.clearRect(0, 0, getWidth(), getHeight());
        g.setTransform(zoom, 0, 0, zoom, left(), -top() * zoom);
        Optional<Spot> target = dragged == null
                ? Optional.empty()
                : at(pointer.getX(), pointer.getY()).map(spot -> Spot.ofSubsystem(spot.subsystem()));
        DiagramPainter painter = new DiagramPainter(
                g,
                content,
                ChartTheme.of(dark.getValue()),
                selected.or(spot -> target.equals(Optional.of(spot))),
                zoom,
                folds);
        painter.paint(layout, top(), top() + getHeight() / zoom);
        if (dragged != null && layout.has(dragged)) {
            painter.ghost(dragged, inDiagram(pointer.getX(), pointer.getY()));
        }
    }
}
