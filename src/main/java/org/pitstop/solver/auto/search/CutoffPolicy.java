package org.pitstop.solver.auto.search;

import org.jspecify.annotations.Nullable;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Goal;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.primal.IncumbentArchive;

/** Turns the goal and the front so far into the cutoff that new plans must beat. The cutoff never falls. */
final class CutoffPolicy {
    private final Decomposition decomposition;
    private final IncumbentArchive archive;
    private final Goal goal;
    private final long budget;

    CutoffPolicy(Decomposition decomposition, IncumbentArchive archive, Goal goal) {
        this.decomposition = decomposition;
        this.archive = archive;
        this.goal = goal;
        budget = goal instanceof Goal.Budget limit
                ? decomposition.problem.costWithin(limit.cost())
                : decomposition.problem.dearest();
    }

    boolean isWholeFront() {
        return goal instanceof Goal.WholeFront;
    }

    boolean isOneBudget() {
        return goal instanceof Goal.Budget;
    }

    /** The best answer so far to a budget or a target. */
    @Nullable
    Incumbent answer() {
        if (goal instanceof Goal.Target target) {
            for (int i = 0; i < archive.size(); i++) {
                if (archive.get(i).reaches(decomposition.problem, target.reliability())) {
                    return archive.get(i);
                }
            }
        }
        int best = isOneBudget() ? archive.within(budget) : -1;
        return best < 0 ? null : archive.get(best);
    }

    /** No dearer plan is of interest. */
    long mostCost() {
        Incumbent answer = goal instanceof Goal.Target ? answer() : null;
        return answer == null ? budget : answer.cost;
    }

    /** Below this cost any plan at all would improve the front, whatever its reliability. */
    long firstCutoffCost() {
        double floor = floor();
        if (floor > decomposition.bottom() && floor > Reliability.LOG_ZERO) {
            return 0;
        }
        return archive.size() == 0 ? budget + 1 : Math.min(archive.get(0).cost, budget + 1);
    }

    /** The level that the goal sets at every cost. A plan as good as a budget's answer improves on it if it is cheaper. */
    private double floor() {
        if (goal instanceof Goal.Target target) {
            return Math.nextDown(Reliability.leastLog(target.reliability()) * (1 + decomposition.rounding()));
        }
        Incumbent answer = answer();
        return answer == null
                ? Double.NEGATIVE_INFINITY
                : Math.nextDown(answer.logReliability * (1 + Reliability.TOLERANCE));
    }

    /** Where local search in the node may start. */
    @Nullable
    Incumbent nearby(Node node) {
        return archive.near(
                node.seeksCheapest ? 0 : isOneBudget() ? node.high : node.high - (node.high - node.low) / 2);
    }

    Cutoff cutoffFor(Node node) {
        return node.seeksCheapest ? Cutoff.anyPlanWithin(firstCutoffCost() - 1) : cutoff(node.low, node.high);
    }

    /** For costs from {@link #firstCutoffCost} on. */
    Cutoff cutoff(long low, long high) {
        Cutoff cutoff = new Cutoff(low, Math.min(high, mostCost()), Math.max(floor(), Reliability.LOG_ZERO));
        for (int i = Math.max(0, archive.within(low));
                i < archive.size() && archive.get(i).cost <= cutoff.high();
                i++) {
            cutoff.raise(archive.get(i).cost, archive.get(i).logReliability);
        }
        return cutoff;
    }
}
