package org.pitstop.solver;

import java.util.Arrays;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Survival;

/**
 * The distribution of the number of failures among some components of a subsystem, up to its number of spares. Each
 * tail is kept from both sides, so that it is accurate whether it is near 0 or near 1.
 */
public final class Failures {
    /** The same components in another order differ by about this much, which must not keep both alive. */
    private static final double NOISE = 1 + 2e-15;

    /** The chances of at most 0, 1, 2... failures, and then those of more than 0, 1, 2... */
    private final double[] tails;

    private Failures(double[] tails) {
        this.tails = tails;
    }

    public static Failures none(int spare) {
        double[] tails = new double[2 * (spare + 1)];
        Arrays.fill(tails, 0, spare + 1, 1);
        return new Failures(tails);
    }

    public Failures with(Survival component) {
        int half = tails.length / 2;
        double[] next = new double[tails.length];
        KOutOfN.addMember(tails, 0, 0, component.survives(), component.fails(), 1, next, 0, half - 1);
        KOutOfN.addMember(tails, half, 1, component.survives(), component.fails(), 1, next, half, half - 1);
        return new Failures(next);
    }

    /** Stochastic dominance: whatever the {@code others} components do, these leave the subsystem as reliable. */
    public boolean noWorseThan(Failures other, int others) {
        int half = tails.length / 2;
        for (int j = half - 1; j >= Math.max(0, half - 1 - others); j--) {
            if (tails[j] < 0.5 ? tails[j] * NOISE < other.tails[j] : tails[half + j] > other.tails[half + j] * NOISE) {
                return false;
            }
        }
        return true;
    }

    /** Of the subsystem, if no other component fails. */
    public double logReliability() {
        return survival().log();
    }

    Survival survival() {
        return new Survival(tails[tails.length / 2 - 1], tails[tails.length - 1]);
    }
}
