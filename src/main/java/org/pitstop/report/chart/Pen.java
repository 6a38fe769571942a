package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** Small shapes and single lines of text. */
final class Pen {
    static final BasicStroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

    private Pen() {}

    static Ellipse2D dot(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    static Path2D diamond(double x, double y, double radius) {
        Path2D path = new Path2D.Double();
        path.moveTo(x - radius, y);
        path.lineTo(x, y - radius);
        path.lineTo(x + radius, y);
        path.lineTo(x, y + radius);
        path.closePath();
        return path;
    }

    static Path2D cross(double x, double y, double radius) {
        Path2D path = new Path2D.Double(new Line2D.Double(x - radius, y - radius, x + radius, y + radius));
        path.append(new Line2D.Double(x - radius, y + radius, x + radius, y - radius), false);
        return path;
    }

    static double width(Graphics2D g, String text) {
        return g.getFontMetrics().stringWidth(text);
    }

    /** From the left, centred on a height. What the font lacks is asked of the system's fonts. */
    static void write(Graphics2D g, String text, double left, double middle) {
        Font font = g.getFont();
        float baseline = (float) (middle + 0.36 * font.getSize2D());
        if (text.isEmpty()) {
            return;
        }
        if (font.canDisplayUpTo(text) < 0 || font.getName().equals(Font.DIALOG)) {
            g.drawString(text, (float) left, baseline);
        } else {
            g.fill(new TextLayout(Fonts.styled(text, font).getIterator(), g.getFontRenderContext())
                    .getOutline(AffineTransform.getTranslateInstance(left, baseline)));
        }
    }

    static void writeLeftOf(Graphics2D g, String text, double right, double middle) {
        write(g, text, right - width(g, text), middle);
    }

    /** The text, cut short with an ellipsis if need be, or nothing if too little would be left. */
    static String fit(Graphics2D g, String text, double room) {
        if (width(g, text) <= room) {
            return text;
        }
        for (int kept = Math.min(text.codePointCount(0, text.length()), (int) (room / 3)); kept >= 4; kept--) {
            String cut = text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
            if (width(g, cut) <= room) {
                return cut;
            }
        }
        return "";
    }

    /** As {@link #fit}, but a number at the end stays, since it tells one of a crew from the next. */
    static String fitKeepingEnd(Graphics2D g, String text, double room) {
        String stem = text.replaceFirst(" [0-9]{1,4}$", "");
        String end = text.substring(stem.length());
        return fit(g, stem, room - width(g, end)) + end;
    }
}
