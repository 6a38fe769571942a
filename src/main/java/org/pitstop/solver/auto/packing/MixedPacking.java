package org.pitstop.solver.auto.packing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Shares jobs at least cost among people who differ in pay and hours: a branch and bound that fills one person after
 * another. The {@link HiringCurve} of those still to come bounds each branch, and says which load to try first.
 */
final class MixedPacking {
    /** A search that finds nothing is stuck below an early choice, so it starts again with the jobs in another order. */
    private static final int RESTARTS = 4;

    private final HiringCurve curve;

    /** The different lengths, longest first at the start, and how many jobs of each have no person yet. */
    private final int[] length;

    private final int[] left;

    /** By person, then place in {@link #length}. */
    private final int[][] taken;

    /** Of the best sharing: for each job, its length and then its person. */
    private final IntList best = new IntList();

    private final int total;
    private long bestCost = Long.MAX_VALUE;
    private long steps;
    private long mostSteps;

    MixedPacking(long[] lengths, HiringCurve curve) {
        this.curve = curve;
        length = Arrays.stream(lengths)
                .mapToInt(each -> (int) -each)
                .distinct()
                .sorted()
                .map(each -> -each)
                .toArray();
        left = new int[length.length];
        Arrays.setAll(left, k ->
                (int) Arrays.stream(lengths).filter(each -> each == length[k]).count());
        taken = new int[curve.people()][length.length];
        total = (int) Arrays.stream(lengths).sum();
    }

    /** Returns whether the search was complete, so that the best sharing, or that there is none, is proved. */
    boolean search(long allowed) {
        SplittableRandom random = new SplittableRandom(total);
        for (int round = 0; round < RESTARTS; round++) {
            mostSteps = steps + (round == 0 ? allowed : allowed / RESTARTS);
            if (total > curve.capacityFrom(0) || fill(0, total, 0)) {
                return true;
            }
            for (int k = 0; k + 1 < length.length; k++) {
                if (random.nextBoolean()) {
                    swap(length, k);
                    swap(left, k);
                }
            }
        }
        return false;
    }

    private static void swap(int[] values, int at) {
        int first = values[at];
        values[at] = values[at + 1];
        values[at + 1] = first;
    }

    boolean found() {
        return bestCost < Long.MAX_VALUE;
    }

    long cost() {
        return bestCost;
    }

    long steps() {
        return steps;
    }

    /** Fills in the person of each job. It must have {@link #found} a sharing. */
    void write(long[] lengths, int[] person) {
        int[] longestFirst = Sorting.order(
                Arrays.stream(lengths).mapToDouble(each -> (double) -each).toArray());
        int[] places = Sorting.order(IntStream.range(0, lengths.length)
                .mapToDouble(at -> -best.get(2 * at))
                .toArray());
        for (int i = 0; i < lengths.length; i++) {
            person[longestFirst[i]] = best.get(2 * places[i] + 1);
        }
    }

    /** Shares the {@code work} that is left among this person and later ones. Returns false if the steps ran out. */
    private boolean fill(int person, int work, long cost) {
        if (work == 0) {
            keep(person, cost);
            return true;
        }
        steps += length.length;
        Cancellation.check();
        if (steps > mostSteps) {
            return false;
        }
        if (!longestFits(person)) {
            return true;
        }
        int most = Math.min(work, curve.capacity(person));
        BigInteger[] sums = subsetSums(most);
        long[] bounds = new long[most + 1];
        IntList loads = new IntList();
        for (int load = most; load >= Math.max(0, work - curve.capacityFrom(person + 1)); load--) {
            bounds[load] = cost + curve.pay(person, load) + curve.costFrom(person + 1, work - load);
            if (bounds[load] < bestCost && sums[0].testBit(load)) {
                loads.add(load);
            }
        }
        int[] order = loads.toArray();
        Sorting.sort(order, 0, order.length, bounds, new int[order.length]);
        for (int load : order) {
            Branch branch = new Branch(person, sums, work - load, cost + curve.pay(person, load), bounds[load]);
            if (bounds[load] < bestCost && !branch.choose(0, load)) {
                return false;
            }
        }
        return true;
    }

    private boolean longestFits(int person) {
        int most = 0;
        for (int p = person; p < curve.people(); p++) {
            most = Math.max(most, curve.capacity(p));
        }
        for (int k = 0; k < length.length; k++) {
            if (left[k] > 0 && length[k] > most) {
                return false;
            }
        }
        return true;
    }

    /** For each place, the loads that the jobs left from there on can make, as bits. Those above {@code most} may lack. */
    private BigInteger[] subsetSums(int most) {
        BigInteger mask = BigInteger.ONE.shiftLeft(most + 1).subtract(BigInteger.ONE);
        BigInteger[] sums = new BigInteger[length.length + 1];
        sums[length.length] = BigInteger.ONE;
        for (int k = length.length - 1; k >= 0; k--) {
            sums[k] = sums[k + 1];
            for (int count = Math.min(left[k], most / length[k]); count > 0; count--) {
                sums[k] = sums[k].or(sums[k].shiftLeft(length[k])).and(mask);
            }
        }
        return sums;
    }

    private void keep(int people, long cost) {
        bestCost = cost;
        best.clear();
        for (int p = 0; p < people; p++) {
            for (int k = 0; k < length.length; k++) {
                for (int count = taken[p][k]; count > 0; count--) {
                    best.add(length[k]);
                    best.add(p);
                }
            }
        }
    }

    /** One load for one person. */
    private final class Branch {
        private final int person;
        private final BigInteger[] sums;
        private final int workAfter;
        private final long costAfter;
        private final long bound;

        Branch(int person, BigInteger[] sums, int workAfter, long costAfter, long bound) {
            this.person = person;
            this.sums = sums;
            this.workAfter = workAfter;
            this.costAfter = costAfter;
            this.bound = bound;
        }

        /** Tries each way to make up the load from place {@code k} on, long jobs first, as short ones fit anywhere. */
        boolean choose(int k, int load) {
            if (load == 0) {
                return fill(person + 1, workAfter, costAfter);
            }
            boolean complete = true;
            for (int count = Math.min(left[k], load / length[k]); count >= 0 && complete && bound < bestCost; count--) {
                if (sums[k + 1].testBit(load - count * length[k])) {
                    taken[person][k] = count;
                    left[k] -= count;
                    complete = choose(k + 1, load - count * length[k]);
                    left[k] += count;
                    taken[person][k] = 0;
                }
            }
            return complete;
        }
    }
}
