package org.pitstop.analysis.whatif;

import java.util.Comparator;

/** What a change does to the best reliability at one budget. */
public record Effect(Level before, Level after) {
    /** The greatest effects first, whichever their sign, and those that leave no plan last. */
    public static final Comparator<Effect> BY_SIZE = Comparator.<Effect, Boolean>comparing(
                    effect -> effect.after.best().isEmpty())
            .thenComparingDouble(effect -> -Math.abs(effect.change()));

    public double change() {
        return after.above(before);
    }

    /** How far {@link #change} may be from the truth, because a solve was not proved. */
    public double doubt() {
        return before.gap() + after.gap();
    }

    /** Whether the change is too small to be told from the gaps. */
    public boolean undecided() {
        return doubt() > 0 && Math.abs(change()) <= doubt();
    }
}
