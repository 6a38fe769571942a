package org.pitstop.ui.controls;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;

/** A chart that fills the room it is given. It is built and drawn once for each layout, however often it is set. */
public class ChartPane extends Region {
    private final ChartCanvas canvas = new ChartCanvas(null);
    private Supplier<Optional<JFreeChart>> source = Optional::empty;
    private boolean stale;

    public ChartPane() {
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        getChildren().add(canvas);
        setMinSize(0, 0);
        setPrefSize(200, 140);
        VBox.setVgrow(this, Priority.ALWAYS);
        HBox.setHgrow(this, Priority.ALWAYS);
    }

    public final void show(Supplier<Optional<JFreeChart>> chart) {
        source = chart;
        stale = true;
        requestLayout();
    }

    /** The area inside the axes, once the chart is drawn. */
    protected final Optional<Rectangle2D> dataArea() {
        return Optional.ofNullable(canvas.getChart() == null ? null : canvas.getRenderingInfo())
                .map(info -> info.getPlotInfo().getDataArea())
                .filter(area -> !area.isEmpty());
    }

    @Override
    protected void layoutChildren() {
        double width = Math.floor(getWidth());
        double height = Math.floor(getHeight());
        if (stale || width != canvas.getWidth() || height != canvas.getHeight()) {
            stale = false;
            canvas.setChart(null);
            canvas.setWidth(width);
            canvas.setHeight(height);
            canvas.setChart(source.get().orElse(null));
        }
    }
}
