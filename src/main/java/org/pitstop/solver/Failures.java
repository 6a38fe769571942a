package org.pitstop.solver;

import org.pitstop.model.Reliability;
import org.pitstop.model.Survival;

/**
 * The distribution of the number of failures among some components of a subsystem, up to its number of spares. Each
 * tail is kept from both sides, so that it is accurate whether it is near 0 or near 1.
 */
public final class Failures {
    /** The same components in another order differ by about this much, which must not keep both alive. */
    private static final double NOISE = 1 + 2e-15;

    /** At 2j the chance of at most j failures, and at 2j + 1 of more than j. */
    private final double[] tails;

    private Failures(double[] tails) {
        this.tails = tails;
    }

    public static Failures none(int spare) {
        double[] tails = new double[2 * (spare + 1)];
        for (int j = 0; j < tails.length; j += 2) {
            tails[j] = 1;
        }
        return new Failures(tails);
    }

    public Failures with(Survival component) {
        double survives = component.survives();
        double fails = component.fails();
        double[] next = new double[tails.length];
        next[0] = tails[0] * survives;
        next[1] = tails[1] * survives + fails;
        for (int j = 2; j < next.length; j++) {
            next[j] = tails[j] * survives + tails[j - 2] * fails;
        }
        return new Failures(next);
    }

    /** Stochastic dominance: whatever the {@code others} components do, these leave the subsystem as reliable. */
    public boolean noWorseThan(Failures other, int others) {
        for (int j = tails.length - 2; j >= Math.max(0, tails.length - 2 - 2 * others); j -= 2) {
            if (tails[j] < 0.5 ? tails[j] * NOISE < other.tails[j] : tails[j + 1] > other.tails[j + 1] * NOISE) {
                return false;
            }
        }
        return true;
    }

    /** Of the subsystem, if no other component fails. */
    public double logReliability() {
        return Reliability.log(tails[tails.length - 2], tails[tails.length - 1]);
    }
}
