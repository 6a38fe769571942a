package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;

/** The patterns on offer for one block, laid flat for fast pricing. */
public final class PatternTable {
    public final List<Pattern> patterns;

    /** For each pattern, its cost if every job went to the cheapest crew. */
    public final long[] leastCost;

    private final double[] value;
    private final int[] firstJob;
    private final int[] jobs;

    private final long[] leastJobCost;

    /** The job types that occur in it. */
    private final BitSet types = new BitSet();

    /** Each pattern's number in the {@link JobSetTree}, or null if the table is priced job by job. */
    private final int @Nullable [] jobSet;

    public PatternTable(List<Pattern> patterns, long[] leastJobCost) {
        this(patterns, leastJobCost, null);
    }

    /** A table that is priced through the tree. */
    static PatternTable sharing(JobSetTree tree, List<Pattern> patterns, long[] leastJobCost) {
        int[] jobSet = new int[patterns.size()];
        for (int p = 0; p < jobSet.length; p++) {
            jobSet[p] = tree.number(JobSet.of(patterns.get(p).jobTypes()));
        }
        return new PatternTable(patterns, leastJobCost, jobSet);
    }

    private PatternTable(List<Pattern> patterns, long[] leastJobCost, int @Nullable [] jobSet) {
        this.patterns = patterns;
        this.jobSet = jobSet;
        this.leastJobCost = leastJobCost;
        leastCost = new long[patterns.size()];
        value = new double[patterns.size()];
        firstJob = new int[patterns.size() + 1];
        for (int p = 0; p < value.length; p++) {
            firstJob[p + 1] = firstJob[p] + patterns.get(p).jobTypes().length;
        }
        jobs = new int[firstJob[value.length]];

        for (int p = 0; p < value.length; p++) {
            value[p] = patterns.get(p).logReliability();
            int at = firstJob[p];
            for (int type : patterns.get(p).jobTypes()) {

                jobs[at++] = type;
                types.set(type);
                leastCost[p] += leastJobCost[type];
            }
        }
    }

    public static int longest(PatternTable[] tables) {
        int longest = 0;
        for (PatternTable table : tables) {
            longest = Math.max(longest, table.size());
        }
        return longest;
    }

    public int size() {
        return value.length;
    }

    public double logReliability(int pattern) {
        return value[pattern];
    }

    /** The pattern that these profits would favour if log reliability weighed {@code more}. */
    public int bestIfReweighted(double[] profits, double more) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < value.length; p++) {
            double profit = profits[p] + more * value[p];
            if (profit > most) {
                most = profit;
                best = p;
            }
        }
        return best;
    }

    /** The pattern's weighted log reliability, less the price of its jobs. */
    public double profit(int pattern, double weight, double[] jobPrice) {
        double profit = weight * value[pattern];
        for (int j = firstJob[pattern]; j < firstJob[pattern + 1]; j++) {
            profit -= jobPrice[jobs[j]];
        }
        return profit;
    }

    /** The same, given the {@link JobSetTree#price} of each multiset at those job prices. */
    public double profit(int pattern, double weight, double[] jobPrice, double[] setPrice) {
        return jobSet == null ? profit(pattern, weight, jobPrice) : weight * value[pattern] - setPrice[jobSet[pattern]];
    }

    /** Fills in each pattern's profit, or minus infinity if it cannot cost {@code affordable}. Returns the greatest. */
    public double profits(double weight, double[] jobPrice, long affordable, double[] profits) {
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < value.length; p++) {
            profits[p] = leastCost[p] <= affordable ? profit(p, weight, jobPrice) : Double.NEGATIVE_INFINITY;
            most = profits[p] > most ? profits[p] : most;
        }
        return most;
    }

    /** The same, given the price of each multiset. */
    public void profits(double weight, double[] jobPrice, double[] setPrice, long affordable, double[] profits) {
        int[] sets = jobSet;
        if (sets == null) {
            profits(weight, jobPrice, affordable, profits);
            return;
        }
        for (int p = 0; p < sets.length; p++) {
            profits[p] = leastCost[p] <= affordable ? weight * value[p] - setPrice[sets[p]] : Double.NEGATIVE_INFINITY;
        }
    }

    /** The pattern of greatest profit among those that can cost {@code affordable} or less; -1 if none can be staffed. */
    public int best(double weight, double[] jobPrice, long affordable) {
        double markup = leastMarkup(jobPrice);
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < value.length; p++) {
            // Most patterns fall short even at the least price that they could have, and need not be priced.
            if (weight * value[p] - markup * (double) leastCost[p] > most && leastCost[p] <= affordable) {
                double profit = profit(p, weight, jobPrice);
                if (profit > most) {
                    most = profit;
                    best = p;
                }
            }
        }
        return best;
    }

    /** No job of this table has a price under so many times its least cost, rounding errors included. Finite. */
    private double leastMarkup(double[] jobPrice) {
        double least = Double.POSITIVE_INFINITY;
        for (int t = types.nextSetBit(0); t >= 0; t = types.nextSetBit(t + 1)) {
            least = leastJobCost[t] > 0 ? Math.min(least, jobPrice[t] / (double) leastJobCost[t]) : least;
        }
        return Double.isFinite(least) ? least * (1 - 1e-9) : 0;
    }

    /** The {@link #best}, given the price of each multiset. The relaxation spends most of its time here. */
    public int best(double weight, double[] jobPrice, double[] setPrice, long affordable) {
        int[] sets = jobSet;
        if (sets == null) {
            return best(weight, jobPrice, affordable);
        }
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < sets.length; p++) {
            double profit = weight * value[p] - setPrice[sets[p]];
            if (profit > most && leastCost[p] <= affordable) {
                most = profit;
                best = p;
            }
        }
        return best;
    }

    /** Those that can cost this or less, and {@code besides}. */
    public PatternTable within(long affordable, @Nullable Pattern besides, long[] leastJobCost) {
        List<Pattern> kept = new ArrayList<>();
        for (int p = 0; p < size(); p++) {
            if (leastCost[p] <= affordable
                    || (besides != null
                            && Arrays.equals(besides.jobTypes(), patterns.get(p).jobTypes()))) {
                kept.add(patterns.get(p));
            }
        }
        return new PatternTable(kept, leastJobCost);
    }

    /** Those whose log reliability passes the test. */
    public PatternTable where(DoublePredicate test, long[] leastJobCost) {
        return new PatternTable(
                patterns.stream()
                        .filter(pattern -> test.test(pattern.logReliability()))
                        .toList(),
                leastJobCost);
    }
}
