package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** The colours and the font of every chart, on screen and on paper. They match the window's light and dark themes. */
public record ChartTheme(
        Color background, Color text, Color muted, Color grid, Color accent, Color danger, Font font, boolean dark) {
    /** Beyond the axes, for half of the last label. */
    static final double RIGHT_MARGIN = 14;

    /** On a JavaFX canvas this family becomes the font of the window. */
    private static final Font SANS = new Font(Font.DIALOG, Font.PLAIN, 12);

    public static final ChartTheme LIGHT = new ChartTheme(
            Color.WHITE,
            new Color(0x24292f),
            new Color(0x57606a),
            new Color(0xe6eaef),
            new Color(0x0969da),
            new Color(0xcf222e),
            SANS,
            false);
    public static final ChartTheme DARK = new ChartTheme(
            new Color(0x0d1117),
            new Color(0xc9d1d9),
            new Color(0x8b949e),
            new Color(0x21262d),
            new Color(0x58a6ff),
            new Color(0xf85149),
            SANS,
            true);

    /** From the palette of Okabe and Ito, which people with any colour vision can tell apart. */
    private static final int[] SERIES = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x999999};

    public static ChartTheme of(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    public ChartTheme withFont(Font other) {
        return new ChartTheme(background, text, muted, grid, accent, danger, other, dark);
    }

    /** For the lines of a chart that compares things. The colours repeat after seven. */
    public Color series(int index) {
        return new Color(SERIES[index % SERIES.length]);
    }

    /** For a quantity from least (0) to most (1), such as the size of the crew. */
    public Color ramp(double share) {
        return dark
                ? Colors.along(share, 0xffd27a, 0xf7788f, 0x9a6cf0)
                : Colors.along(share, 0xf2a33c, 0xd6456f, 0x542a9c);
    }

    public Font smallFont() {
        return font.deriveFont(font.getSize2D() * 11 / 12);
    }

    /** A chart of the plot, with no title and no legend. */
    public JFreeChart chart(XYPlot plot) {
        JFreeChart chart = new JFreeChart(null, font, plot, false) {
            private static final long serialVersionUID = 1;

            @Override
            public void draw(
                    Graphics2D g, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
                // A JavaFX canvas goes back to black between drawings, unknown to its Graphics2D, which skips a paint
                // that it has set already. After a drawing too small for more than its background, that would stay
                // black.
                g.setPaint(text);
                super.draw(g, area, anchor, info);
            }
        };
        chart.setBackgroundPaint(background);
        chart.setPadding(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(background);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 4, 2, RIGHT_MARGIN));
        plot.setDomainGridlinePaint(grid);
        plot.setRangeGridlinePaint(grid);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        style(plot.getDomainAxis());
        style(plot.getRangeAxis());
        return chart;
    }

    /** A dashed upright line, with its label at its foot. */
    ValueMarker marker(double at, String label, boolean labelOnLeft) {
        ValueMarker marker = new ValueMarker(at, muted, Pen.DASHED);
        marker.setLabel(label);
        marker.setLabelFont(smallFont());
        marker.setLabelPaint(muted);
        marker.setLabelBackgroundColor(Colors.faded(background, 0));
        marker.setLabelOffset(new RectangleInsets(5, 5, 5, 5));
        marker.setLabelAnchor(labelOnLeft ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.BOTTOM_RIGHT);
        marker.setLabelTextAnchor(labelOnLeft ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_LEFT);
        return marker;
    }

    private void style(ValueAxis axis) {
        axis.setLabelFont(font);
        axis.setLabelPaint(muted);
        axis.setTickLabelFont(smallFont());
        axis.setTickLabelPaint(muted);
        axis.setTickMarksVisible(false);
        axis.setAxisLinePaint(Colors.faded(muted, 0.5));
    }
}
