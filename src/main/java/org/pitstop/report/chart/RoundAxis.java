package org.pitstop.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;

/** An axis with a few round ticks, all written with the same decimals in the user's locale. */
public final class RoundAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final double LEAST_RISK = 1e-30;

    /** What the values on the axis are. */
    public enum Scale {
        PLAIN,
        /** From 0 to 1, written as percentages. */
        CHANCE,
        /** See {@link RoundAxis#nines}. Written as the risk. */
        NINES
    }

    private final Scale scale;
    private final Locale locale;

    public RoundAxis(String title, Scale scale, Locale locale) {
        super(title);
        this.scale = scale;
        this.locale = locale;
        setAutoRangeIncludesZero(false);
    }

    /** A risk of 0.001 is three nines. */
    static double nines(double risk) {
        return -Math.log10(Math.max(risk, LEAST_RISK));
    }

    /** The step of 1, 2 or 5 times a power of ten that cuts a length into at most this many parts. */
    static double step(double length, double parts) {
        double rough = length / Math.max(1, parts);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }

    @Override
    public List<Tick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double parts = across ? Math.max(2, area.getWidth() / 70) : Math.max(3, area.getHeight() / 30);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<Tick> ticks = new ArrayList<>();
        BiConsumer<Double, String> add = (value, label) -> {
            boolean cutOff = across
                    && valueToJava2D(value, area, edge)
                                    + g.getFontMetrics(getTickLabelFont()).stringWidth(label) / 2.0
                            > area.getMaxX() + ChartTheme.RIGHT_MARGIN;
            if (getRange().contains(value) && !cutOff) {
                ticks.add(new NumberTick(value, label, anchor, anchor, 0));
            }
        };
        if (scale == Scale.NINES && getRange().getLength() > 1) {
            decades(parts, add);
        } else if (scale == Scale.NINES) {
            evenly(
                    Math.pow(10, -getUpperBound()),
                    Math.pow(10, -getLowerBound()),
                    parts / 1.5,
                    (risk, label) -> add.accept(nines(risk), label));
        } else {
            evenly(getLowerBound(), getUpperBound(), parts, add);
        }
        return ticks;
    }

    private void evenly(double from, double to, double parts, BiConsumer<Double, String> add) {
        double step = step(to - from, parts);
        for (int i = 0; i <= parts + 1; i++) {
            double value = (Math.ceil(from / step) + i) * step + 0.0;
            if (scale == Scale.PLAIN || (value >= 0 && value <= 1 + step / 2)) {
                add.accept(value, label(value, step));
            }
        }
    }

    private void decades(double parts, BiConsumer<Double, String> add) {
        double length = getRange().getLength();
        int[] multiples = 3 * length <= parts + 1 ? new int[] {1, 2, 5} : new int[] {1};
        int stride = (int) Math.ceil(length / parts);
        for (int decade = 0; decade <= Math.min(getUpperBound() + 1, nines(0)); decade += stride) {
            double unit = Math.pow(10, -decade);
            for (int multiple : multiples) {
                if (multiple * unit <= 1) {
                    add.accept(nines(multiple * unit), label(multiple * unit, unit));
                }
            }
        }
    }

    private String label(double value, double step) {
        double factor = scale == Scale.PLAIN ? 1 : 100;
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(factor * step) - 1e-9));
        String number = decimals > 7 && factor * Math.abs(value) < 1e-6
                ? String.format(
                        locale,
                        "%." + (int) Math.max(0, Math.log10(Math.abs(value) / step) + 1e-9) + "e",
                        factor * value)
                : new Figures(locale, Units.NONE).decimals(factor * value, decimals, decimals);
        return scale == Scale.PLAIN ? number : number + "%";
    }
}
