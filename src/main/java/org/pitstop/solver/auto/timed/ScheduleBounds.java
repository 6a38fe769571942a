package org.pitstop.solver.auto.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.CeilingSteps;
import org.pitstop.solver.Goal;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.search.DualBounds;

/** What is proved of the schedules: by the pooled relaxation, and by the answers of the exact scheduler. */
final class ScheduleBounds implements CeilingSteps.Bounds {
    /** The relaxation and the evaluator add their logarithms in different orders. */
    private static final double ROUNDING = 0.01 * Reliability.TOLERANCE;

    /** Is there a plan with at most this loss, which is minus its log reliability, and at most this cost? */
    record Doubt(double mostLoss, long mostCost) {}

    private final DualBounds pooled;
    /** By a loss, the least that a plan with no more loss costs. */
    private final NavigableMap<Double, Long> floors;

    ScheduleBounds(DualBounds pooled, NavigableMap<Double, Long> floors) {
        this.pooled = pooled;
        this.floors = floors;
    }

    /** The doubts that stand between these plans and a proof. */
    List<Doubt> doubts(Problem problem, ParetoArchive<Plan> plans, Goal goal) {
        List<Doubt> all = new ArrayList<>();
        if (goal instanceof Goal.Budget limit) {
            long budget = problem.costWithin(limit.cost());
            int best = plans.lastWithin(budget);
            all.add(new Doubt(best < 0 ? Double.POSITIVE_INFINITY : toBeat(plans.logReliability(best)), budget));
            if (best >= 0) {
                all.add(new Doubt(toMatch(plans.logReliability(best)), plans.cost(best) - 1));
            }
        } else if (goal instanceof Goal.Target target) {
            int best = IntStream.range(0, plans.size())
                    .filter(i -> plans.item(i).reaches(target.reliability()))
                    .findFirst()
                    .orElse(-1);
            all.add(new Doubt(
                    -Reliability.leastLog(target.reliability()), best < 0 ? problem.dearest() : plans.cost(best) - 1));
            if (best >= 0) {
                all.add(new Doubt(toBeat(plans.logReliability(best)), plans.cost(best)));
            }
        } else {
            for (int i = 0; i <= plans.size(); i++) {
                all.add(new Doubt(
                        i == 0 ? Double.POSITIVE_INFINITY : toBeat(plans.logReliability(i - 1)),
                        i < plans.size() ? plans.cost(i) - 1 : problem.dearest()));
            }
        }
        all.sort(Comparator.comparingLong(Doubt::mostCost));
        double[] bounds = pooledAt(all.stream().mapToLong(Doubt::mostCost).toArray());
        NavigableMap<Double, Long> cheapest = monotoneFloors();
        return IntStream.range(0, all.size())
                .filter(i -> !isSettled(all.get(i), bounds[i], cheapest))
                .mapToObj(all::get)
                .toList();
    }

    /** Negative where nothing can. */
    private static double toBeat(double logReliability) {
        return logReliability == 0 ? -1 : -Math.max(logReliability * (1 - Reliability.TOLERANCE), Reliability.LOG_ZERO);
    }

    private static double toMatch(double logReliability) {
        return logReliability <= Reliability.LOG_ZERO
                ? Double.POSITIVE_INFINITY
                : 0.0 - logReliability * (1 + Reliability.TOLERANCE);
    }

    private static boolean isSettled(Doubt doubt, double bound, NavigableMap<Double, Long> cheapest) {
        Map.Entry<Double, Long> floor = cheapest.ceilingEntry(doubt.mostLoss);
        return doubt.mostLoss < 0
                || doubt.mostCost < 0
                || bound == Double.NEGATIVE_INFINITY
                || bound < -doubt.mostLoss * (1 - ROUNDING)
                || (floor != null && floor.getValue() > doubt.mostCost);
    }

    /** Without the floors that one for a greater loss implies, so that they fall as the loss rises. */
    private NavigableMap<Double, Long> monotoneFloors() {
        NavigableMap<Double, Long> kept = new TreeMap<>();
        long highest = -1;
        for (Map.Entry<Double, Long> floor : floors.descendingMap().entrySet()) {
            if (floor.getValue() > highest) {
                highest = floor.getValue();
                kept.put(floor.getKey(), highest);
            }
        }
        return kept;
    }

    /** For any rising budgets. Minus infinity where there is no plan at all. */
    private double[] pooledAt(long[] budgets) {
        long first = pooled.first();
        long cheapest = first == 0 ? 0 : pooled.costFloor(first);
        double[] bounds = first > pooled.last()
                ? new double[budgets.length]
                : pooled.at(Arrays.stream(budgets)
                        .map(budget -> Math.max(first, Math.min(budget, pooled.last())))
                        .toArray());
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = budgets[i] < cheapest
                    ? Double.NEGATIVE_INFINITY
                    : budgets[i] > pooled.last() ? top() : Math.min(top(), bounds[i]);
        }
        return bounds;
    }

    @Override
    public long first() {
        return 0;
    }

    @Override
    public long last() {
        return pooled.last();
    }

    @Override
    public double top() {
        return pooled.top();
    }

    @Override
    public double[] at(long[] budgets) {
        double[] bounds = pooledAt(budgets);
        Iterator<Map.Entry<Double, Long>> rising =
                monotoneFloors().descendingMap().entrySet().iterator();
        for (int i = 0; i < bounds.length && rising.hasNext(); ) {
            Map.Entry<Double, Long> floor = rising.next();
            for (; i < bounds.length && budgets[i] < floor.getValue(); i++) {
                bounds[i] = Math.min(bounds[i], -floor.getKey());
            }
        }
        return bounds;
    }

    /** No plan that is this reliable costs less. One is known at the cost {@code known}. */
    long costFloor(double logReliability, long known) {
        long low = 0;
        long high = known;
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (at(new long[] {middle})[0] < logReliability * (1 + Reliability.TOLERANCE / 2)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
