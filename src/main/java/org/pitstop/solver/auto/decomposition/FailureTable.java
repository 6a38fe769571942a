package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Dynamic programming over the components of a wide block, by the price spent, rounded down to buckets. A pattern's
 * worth is the logarithm of its reliability times exp(-price), so what the rounding leaves of a price counts as one
 * more chance of losing the block. A bucket holds two labels, each with the chances of that loss or of more than 0, 1,
 * 2... failures. The ideal one takes the least of each chance over all that arrive, so it bounds every pattern. The real
 * one is the best to arrive, as judged with the rest of a guide pattern.
 */
final class FailureTable {
    /** Caps the table of a very wide block, for each bucket that a component is meant to have. */
    private static final int CELLS_PER_UNIT = 250_000;

    private static final int MOST_PATTERNS = 256;

    private final Problem problem;
    private final Block block;
    private final JobPrices prices;
    private final int spare;
    private final int buckets;
    private final double bucketPrice;

    /** By component and bucket, the real label's choice. */
    private final byte[][] chosen;

    private Labels ideal;
    private Labels real;

    FailureTable(
            Problem problem, Block block, JobPrices prices, double mostSpent, Pattern guide, int bucketsPerComponent) {
        this.problem = problem;
        this.block = block;
        this.prices = prices;
        spare = block.spare();
        int depth = Math.min(spare + 1, block.size() - spare);
        buckets = Math.max(2, bucketsPerComponent * Math.min(block.size(), CELLS_PER_UNIT / (block.size() * depth)));
        bucketPrice = Math.max(mostSpent / (buckets - 1), Double.MIN_NORMAL);
        chosen = new byte[block.size()][buckets];
        ideal = new Labels();
        real = new Labels();
        ideal.reached[0] = true;
        real.reached[0] = true;
        double[][] rest = block.failuresOfRest(guide.choices());
        for (int i = 0; i < block.size(); i++) {
            Cancellation.check();
            add(i, rest[i + 1]);
        }
    }

    /** No pattern that spends at most {@code mostSpent} is worth more. */
    double bound() {
        double bound = Double.NEGATIVE_INFINITY;
        for (int b = 0; b < buckets; b++) {
            bound = Math.max(bound, profit(ideal, b));
        }
        return bound;
    }

    /** The real labels of greatest profit, of those that can start. */
    List<Pattern> patterns() {
        double[] keys = new double[buckets];
        Arrays.setAll(keys, b -> -profit(real, b));
        List<Pattern> patterns = new ArrayList<>();
        for (int last : Sorting.order(keys)) {
            if (!real.reached[last] || patterns.size() == MOST_PATTERNS) {
                break;
            }
            byte[] choices = new byte[block.size()];
            for (int i = choices.length - 1, b = last; i >= 0; i--) {
                choices[i] = chosen[i][b];
                b -= (int) steps(block.choices(i)[choices[i]]);
            }
            if (block.subtree().starts(choices)) {
                patterns.add(block.pattern(choices));
            }
        }
        return patterns;
    }

    /** Shaded up by more than the rounding errors of the table. */
    private double profit(Labels labels, int bucket) {
        return labels.reached[bucket]
                ? Math.log1p(-labels.more[bucket * (spare + 1) + spare] * (1 - 1e-12))
                        - bucket * bucketPrice * (1 - 1e-12)
                : Double.NEGATIVE_INFINITY;
    }

    private double steps(Choice choice) {
        return Math.floor(prices.of(choice) / bucketPrice);
    }

    private void add(int i, double[] rest) {
        Labels nextIdeal = new Labels();
        Labels nextReal = new Labels();
        double[] merit = new double[buckets];
        double[] more = new double[spare + 1];
        // With fewer failures than this the rest cannot bring the block down, and there cannot be more than i + 1.
        int from = Math.max(0, spare - (block.size() - 1 - i));
        int to = Math.min(spare, i + 1);
        double[] weight = new double[spare + 1];
        for (int j = from; j <= spare; j++) {
            weight[Math.min(j, to)] += rest[spare - j];
        }
        for (int index : Patterns.usefulChoices(problem, block.subtree().component(i))) {
            Choice choice = block.choices(i)[index];
            double steps = steps(choice);
            double lost = -Math.expm1(-Math.max(0, prices.of(choice) - steps * bucketPrice));
            for (int b = 0; b + steps < buckets; b++) {
                if (!ideal.reached[b]) {
                    continue;
                }
                int target = b + (int) steps;
                int at = target * (spare + 1);
                boolean first = !nextIdeal.reached[target];
                nextIdeal.reached[target] = true;
                ideal.extend(b, i, choice.survival(), lost, from, more);
                for (int j = from; j <= to; j++) {
                    nextIdeal.more[at + j] =
                            first || more[j] < nextIdeal.more[at + j] ? more[j] : nextIdeal.more[at + j];
                }

                real.extend(b, i, choice.survival(), lost, from, more);
                double risk = 0;
                for (int j = from; j <= to; j++) {
                    risk += weight[j] * more[j];
                }
                if (first || -risk > merit[target]) {
                    merit[target] = -risk;
                    chosen[i][target] = (byte) index;
                    nextReal.reached[target] = true;
                    System.arraycopy(more, from, nextReal.more, at + from, to - from + 1);
                }
            }
        }
        ideal = nextIdeal;
        real = nextReal;
    }

    private final class Labels {
        final boolean[] reached = new boolean[buckets];

        /** By bucket, then j: the chance of a loss to the price, or of more than j failures. */
        final double[] more = new double[buckets * (spare + 1)];

        /** Adds a component to the {@code done} so far. All chances from j = done on are equal, so just that is kept. */
        void extend(int bucket, int done, Survival survival, double lost, int from, double[] into) {
            int at = bucket * (spare + 1);
            int last = Math.min(spare, done + 1);
            more[at + last] = more[at + Math.min(last, done)];
            double below = from == 0 ? 1 : more[at + from - 1];
            KOutOfN.addMember(
                    more,
                    at + from,
                    below,
                    (1 - lost) * survival.survives(),
                    (1 - lost) * survival.fails(),
                    1,
                    into,
                    from,
                    last - from);
            for (int j = from; j <= last; j++) {
                into[j] += lost;
            }
        }
    }
}
