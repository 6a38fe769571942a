package org.pitstop.report.chart;

import java.awt.Color;
import java.util.Locale;

/** Mixing and writing colours. */
public final class Colors {
    private Colors() {}

    /** The colour at a share of the way along evenly spaced stops. */
    static Color along(double share, int... stops) {
        double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int before = Math.min(stops.length - 2, (int) place);
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (stops[before] >> shift) & 0xff;
            int to = (stops[before + 1] >> shift) & 0xff;
            mixed |= (int) Math.round(from + (place - before) * (to - from)) << shift;
        }
        return new Color(mixed);
    }

    public static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(255 * opacity));
    }

    /** As a style sheet takes it: #rrggbb. */
    public static String web(Color color) {
        return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xffffff);
    }
}
