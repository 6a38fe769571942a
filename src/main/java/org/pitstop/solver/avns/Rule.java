package org.pitstop.solver.avns;

import java.util.SplittableRandom;

/** The three ways in which an operator decides. */
enum Rule {
    GREEDY,
    PSEUDO_RANDOM,
    RANDOM;

    /**
     * Picks one of the first {@code count} merits: the greatest, one with a chance in proportion to merit to the power
     * of {@code greed}, or any. It may overwrite the merits.
     */
    int pick(double[] merits, int count, double greed, SplittableRandom random) {
        int best = 0;
        for (int i = 1; i < count; i++) {
            best = merits[i] > merits[best] ? i : best;
        }
        double greatest = merits[best];
        if (this == RANDOM || greatest <= 0) {
            return random.nextInt(count);
        }
        if (this == GREEDY) {
            return best;
        }
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += greed == 1 ? merits[i] / greatest : StrictMath.pow(merits[i] / greatest, greed);
            merits[i] = total;
        }
        double drawn = random.nextDouble() * total;
        int picked = 0;
        while (picked < count - 1 && merits[picked] <= drawn) {
            picked++;
        }
        return picked;
    }
}
