package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pay;
import org.pitstop.solver.Problem;
import org.pitstop.solver.SupplyLimit;

/**
 * The linking constraints, and cuts for crews whose jobs are long against the break: two 7-hour jobs never share a
 * 12-hour person.
 */
public final class Constraints {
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
        long[] lengths = new long[jobsByLength.size()];
        double[] counts = new double[lengths.length];
        int kinds = 0;
        for (Map.Entry<Long, Double> entry : jobsByLength.entrySet()) {
            lengths[kinds] = entry.getKey();
            counts[kinds++] = entry.getValue();
        }
        DualFeasibleFunction sharpest = null;
        double most = people;
        for (DualFeasibleFunction function : DualFeasibleFunction.candidates(capacity, jobsByLength.keySet())) {
            double needed = function.peopleFor(lengths, counts);
            if (needed > most) {
                most = needed;
                sharpest = function;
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
}
