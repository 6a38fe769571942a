package org.pitstop.ui.controls;

import javafx.scene.canvas.Canvas;
import org.jfree.fx.FXGraphics2D;
import org.jfree.fx.FXHints;

/** Lets the drawings of the package report, which also go on paper, be made on a canvas. */
public final class CanvasGraphics {
    private CanvasGraphics() {}

    public static FXGraphics2D of(Canvas canvas) {
        FXGraphics2D g = new FXGraphics2D(canvas.getGraphicsContext2D());
        g.setRenderingHint(FXHints.KEY_USE_FX_FONT_METRICS, true);
        return g;
    }
}
