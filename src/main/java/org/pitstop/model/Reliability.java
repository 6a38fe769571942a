package org.pitstop.model;

/** The arithmetic of reliabilities. They are compared as logarithms, which keep their accuracy near 0 and near 1. */
public final class Reliability {
    /** Two reliabilities are equal when their logarithms agree to this, relatively. */
    public static final double TOLERANCE = 1e-11;

    /** Reliabilities whose logarithm is this or less are too small for a double, and all count as equal. */
    public static final double LOG_ZERO = -708;

    /** Stands for the logarithm of 0, so that sums stay finite. */
    public static final double LOG_FLOOR = -750;

    private Reliability() {}

    /** Whether the first log reliability is higher than the second by more than rounding noise. */
    public static boolean better(double log, double than) {
        return log > LOG_ZERO && log > than * (1 - TOLERANCE);
    }

    /** The lowest log reliability that meets a target: one that equals it, or that a double cannot tell from it. */
    public static double leastLog(double target) {
        // Near 1, a printed reliability may be a whole last digit above the true one.
        return Math.log(target) + Math.min(Math.log(target) * TOLERANCE, -0x1p-53);
    }

    /** The logarithm of a chance, taken from whichever of it and its complement is the more accurate. */
    public static double log(double survives, double fails) {
        return fails < 0.5 ? Math.log1p(-fails) + 0.0 : Math.max(Math.log(survives), LOG_FLOOR);
    }

    /** The chance that at least {@code required} of the components survive, in time proportional to n min(k, n - k). */
    public static Survival atLeast(int required, Survival[] components) {
        int spare = components.length - required;
        if (required <= 0) {
            return new Survival(1, 0);
        }
        if (spare < 0) {
            return Survival.NONE;
        }
        // Count whichever settles the matter sooner: failures up to the spares, or survivors up to the need.
        boolean countFailures = spare < required;
        int most = countFailures ? spare : required - 1;
        double[] exactly = new double[most + 1];
        exactly[0] = 1;
        double more = 0;
        for (Survival component : components) {
            double counts = countFailures ? component.fails() : component.survives();
            double stays = countFailures ? component.survives() : component.fails();
            more += exactly[most] * counts;
            KOutOfN.addMember(exactly, stays, counts);
        }
        double within = 0;
        for (double chance : exactly) {
            within += chance;
        }
        return countFailures ? new Survival(within, more) : new Survival(more, within);
    }
}
