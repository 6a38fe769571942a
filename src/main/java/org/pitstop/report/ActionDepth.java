package org.pitstop.report;

import java.awt.Color;

/**
 * The one scale for how deep an action goes, from sand (minimal repair) through green to deep teal (as new). It darkens
 * all the way, so it reads in grey and with any colour vision, and it serves both themes.
 */
public final class ActionDepth {
    private ActionDepth() {}

    public static Color fill(double ageFactor) {
        return Colors.along(1 - ageFactor, 0xf5dc82, 0x74c69d, 0x1b7086);
    }

    /** For text written on the {@link #fill}. */
    public static Color text(double ageFactor) {
        return ageFactor < 0.16 ? Color.WHITE : new Color(0x0b1418);
    }
}
