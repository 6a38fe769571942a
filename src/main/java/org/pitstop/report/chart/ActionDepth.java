package org.pitstop.report.chart;

import java.awt.Color;

/**
 * The one scale for how deep an action goes, from sand (minimal repair) through green to deep teal (as new). It darkens
 * all the way, so it reads in grey and with any colour vision, and it serves both themes.
 */
public final class ActionDepth {
    private ActionDepth() {}

    public static Color fill(double ageFactor) {
        // Most actions are deep ones, so that end of the scale is stretched.
        return Colors.along(Math.pow(1 - ageFactor, 1.25), 0xf7e08b, 0xa8dba8, 0x62bcb4, 0x17658a);
    }

    /** For text written on the {@link #fill}. */
    public static Color text(double ageFactor) {
        return ageFactor < 0.125 ? Color.WHITE : new Color(0x0b1418);
    }
}
