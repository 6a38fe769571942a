package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Lengths that fit the capacity together still do so when they and the capacity are rounded by this. The families are
 * those of Fekete and Schepers (2001) and of Carlier, Clautiaux and Moukrim (2007).
 */
public record DualFeasibleFunction(Family family, long capacity, long k) {
    private static final int MOST_THRESHOLDS = 16;
    private static final int MOST_FRACTIONS = 8;

    enum Family {
        /** Counts the whole parts of length k in a short job, and those that a long job leaves no room for. */
        WHOLE_PARTS,
        /** Ignores jobs shorter than k, and lets a job that leaves less than k fill the person. */
        EXTREMES,
        /** Rounds down to whole (k + 1)ths of the capacity, and counts each as a kth. */
        FRACTIONS
    }

    /** Those worth trying on jobs of these lengths. */
    public static List<DualFeasibleFunction> candidates(long capacity, Collection<Long> lengths) {
        List<DualFeasibleFunction> functions = new ArrayList<>();
        int every = 1 + lengths.size() / MOST_THRESHOLDS;
        int seen = 0;
        for (long length : lengths) {
            long threshold = 2 * length > capacity ? capacity - length + 1 : length;
            if (seen++ % every == 0 && 2 * threshold <= capacity) {
                functions.add(new DualFeasibleFunction(Family.WHOLE_PARTS, capacity, threshold));
                functions.add(new DualFeasibleFunction(Family.EXTREMES, capacity, threshold));
            }
        }
        for (int k = 1; k <= MOST_FRACTIONS; k++) {
            functions.add(new DualFeasibleFunction(Family.FRACTIONS, capacity, k));
        }
        return functions;
    }

    /** A lower bound on the people for so many jobs of each length. */
    double peopleFor(long[] lengths, double[] counts) {
        double weight = 0;
        for (int i = 0; i < lengths.length; i++) {
            weight += (double) of(lengths[i]) * counts[i];
        }
        return weight / (double) of(capacity);
    }

    public long of(long length) {
        return switch (family) {
            case WHOLE_PARTS ->
                2 * length == capacity
                        ? capacity / k
                        : 2 * (2 * length < capacity ? length / k : capacity / k - (capacity - length) / k);
            case EXTREMES -> length < k ? 0 : length > capacity - k ? capacity : length;
            case FRACTIONS -> (k + 1) * length % capacity == 0 ? k * length : (k + 1) * length / capacity * capacity;
        };
    }
}
