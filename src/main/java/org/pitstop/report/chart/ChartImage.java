package org.pitstop.report.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jfree.chart.ui.Drawable;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;

/** A chart as a picture, at twice its size on screen, so that it stays sharp on a slide. */
public final class ChartImage {
    private static final int SCALE = 2;
    private static final int WIDTH = 960;
    private static final int HEIGHT = 540;

    private ChartImage() {}

    public static BufferedImage of(Drawable chart) {
        BufferedImage image = new BufferedImage(SCALE * WIDTH, SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.scale(SCALE, SCALE);
        chart.draw(g, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
        g.dispose();
        return image;
    }

    public static void write(BufferedImage image, Path file) throws FileException {
        SafeFiles.write(file, out -> ImageIO.write(image, "png", out));
    }
}
