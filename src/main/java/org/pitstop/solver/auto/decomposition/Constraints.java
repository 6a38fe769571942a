package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pay;
import org.pitstop.solver.Problem;
import org.pitstop.solver.SupplyLimit;

/**
 * The linking constraints, and cuts for crews whose jobs are long against the break: two 7-hour jobs never share a
 * 12-hour person. The cuts are the dual feasible functions of Fekete and Schepers (2001) and of Carlier, Clautiaux and
 * Moukrim (2007).
 */
public final class Constraints {
    private static final int MOST_THRESHOLDS = 16;
    private static final int MOST_FRACTIONS = 8;

    /** Keeps sums of weights far from overflow. */
    private static final long LONGEST = 1L << 40;

    private final List<Constraint> basic = new ArrayList<>();

    private final CrewPools pools;

    Constraints(Problem problem, CrewPools pools) {
        this.pools = pools;

        for (int r = 0; r < problem.crews(); r++) {
            long[] weight = new long[problem.jobTypes()];
            for (int t = 0; t < weight.length; t++) {
                weight[t] = Math.max(0, problem.duration(t, r));
            }
            basic.add(new Constraint(r, pools.isMixed(r) ? 1 : problem.capacity(r), weight));
        }
        for (int r = 0; r < problem.crews(); r++) {
            // A mixed crew's rises are in its hiring curve.
            for (Pay.Rise rise :
                    pools.isMixed(r) ? List.<Pay.Rise>of() : problem.pay(r).rises()) {
                basic.add(new Constraint(r, rise.from(), 0, rise.rate(), basic.get(r).weight));
            }
        }
        for (SupplyLimit supply : problem.supplies()) {
            basic.add(new Constraint(Constraint.EVERY_CREW, 0, supply.limit(), supply.extraCost(), supply.use()));
        }
    }

    /** Each crew's time with all of the overrun, in the order of the crews; then each rise in pay; then each supply. */
    public List<Constraint> basic() {
        return basic;
    }

    public Constraint time(int crew, long capacity) {
        return new Constraint(crew, pools.isMixed(crew) ? 1 : capacity, basic.get(crew).weight);
    }

    /** The cut by which these numbers of jobs, by type, need the most people, if that is more than {@code people}. */
    @Nullable
    public Constraint sharpest(int crew, long capacity, double[] jobs, double people) {
        if (capacity == 0 || capacity > LONGEST) {
            return null;
        }
        long[] time = basic.get(crew).weight;
        TreeMap<Long, Double> jobsByLength = new TreeMap<>();
        for (int t = 0; t < jobs.length; t++) {
            if (jobs[t] > 0 && time[t] > 0) {
                jobsByLength.put(time[t], jobsByLength.getOrDefault(time[t], 0.0) + jobs[t]);
            }
        }
        Rounding sharpest = null;
        double most = people;
        for (Rounding rounding : roundings(capacity, jobsByLength.keySet())) {
            double weight = 0;
            for (Map.Entry<Long, Double> entry : jobsByLength.entrySet()) {
                weight += rounding.of(entry.getKey()) * entry.getValue();
            }
            if (weight / rounding.of(capacity) > most) {
                most = weight / rounding.of(capacity);
                sharpest = rounding;
            }
        }
        if (sharpest == null) {
            return null;
        }
        long[] weight = new long[time.length];
        for (int t = 0; t < weight.length; t++) {
            weight[t] = sharpest.of(Math.min(capacity, time[t]));
        }
        return new Constraint(crew, sharpest.of(capacity), weight);
    }

    public static List<Rounding> roundings(long capacity, Collection<Long> lengths) {
        List<Rounding> roundings = new ArrayList<>();
        int every = 1 + lengths.size() / MOST_THRESHOLDS;
        int seen = 0;
        for (long length : lengths) {
            long threshold = 2 * length > capacity ? capacity - length + 1 : length;
            if (seen++ % every == 0 && 2 * threshold <= capacity) {
                roundings.add(new Rounding(Family.WHOLE_PARTS, capacity, threshold));
                roundings.add(new Rounding(Family.EXTREMES, capacity, threshold));
            }
        }
        for (int k = 1; k <= MOST_FRACTIONS; k++) {
            roundings.add(new Rounding(Family.FRACTIONS, capacity, k));
        }
        return roundings;
    }

    enum Family {
        /** Counts the whole parts of length k in a short job, and those that a long job leaves no room for. */
        WHOLE_PARTS,
        /** Ignores jobs shorter than k, and lets a job that leaves less than k fill the person. */
        EXTREMES,
        /** Rounds down to whole (k + 1)ths of the capacity, and counts each as a kth. */
        FRACTIONS
    }

    /** Lengths that fit the capacity together still do so when they and the capacity are rounded by this. */
    public record Rounding(Family family, long capacity, long k) {
        public long of(long length) {
            return switch (family) {
                case WHOLE_PARTS ->
                    2 * length == capacity
                            ? capacity / k
                            : 2 * (2 * length < capacity ? length / k : capacity / k - (capacity - length) / k);
                case EXTREMES -> length < k ? 0 : length > capacity - k ? capacity : length;
                case FRACTIONS ->
                    (k + 1) * length % capacity == 0 ? k * length : (k + 1) * length / capacity * capacity;
            };
        }
    }
}
