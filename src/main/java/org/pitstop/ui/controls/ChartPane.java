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
    private ChartCanvas canvas = blankCanvas();
    private Supplier<Optional<JFreeChart>> source = Optional::empty;
    private boolean stale;

    public ChartPane() {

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

    private static ChartCanvas blankCanvas() {
        ChartCanvas blank = new ChartCanvas(null);
        blank.setManaged(false);
        blank.setMouseTransparent(true);
        return blank;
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
            // A canvas that has drawn once believes that its last font is still set, and draws the ticks too large.
            int place = getChildren().indexOf(canvas);
            canvas = blankCanvas();
            getChildren().set(place, canvas);
            canvas.setWidth(width);
            canvas.setHeight(height);
            canvas.setChart(source.get().orElse(null));
        }
    }
}
