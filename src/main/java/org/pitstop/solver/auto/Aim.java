package org.pitstop.solver.auto;

import org.jspecify.annotations.Nullable;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Goal;

/** Turns the goal and the front so far into the bar that new plans must clear. The bar never falls. */
final class Aim {
    private final Plant plant;
    private final Archive archive;
    private final Goal goal;
    private final long budget;

    Aim(Plant plant, Archive archive, Goal goal) {
        this.plant = plant;
        this.archive = archive;
        this.goal = goal;
        budget = goal instanceof Goal.Budget limit ? plant.problem.costWithin(limit.cost()) : plant.problem.dearest();
    }

    boolean isWholeFront() {
        return goal instanceof Goal.WholeFront;
    }

    boolean isOneBudget() {
        return goal instanceof Goal.Budget;
    }

    /** The best answer so far to a budget or a target. */
    @Nullable
    Draft answer() {
        if (goal instanceof Goal.Target target) {
            double least = Reliability.leastLog(target.reliability());
            for (int i = 0; i < archive.size(); i++) {
                if (archive.get(i).logReliability >= least) {
                    return archive.get(i);
                }
            }
        }
        int best = isOneBudget() ? archive.within(budget) : -1;
        return best < 0 ? null : archive.get(best);
    }

    /** No dearer plan is of interest. */
    long mostCost() {
        Draft answer = goal instanceof Goal.Target ? answer() : null;
        return answer == null ? budget : answer.cost;
    }

    /** Below this cost any plan at all would be news, whatever its reliability. */
    long firstBarredCost() {
        double floor = floor();
        if (floor > plant.bottom() && floor > Reliability.LOG_ZERO) {
            return 0;
        }
        return archive.size() == 0 ? budget + 1 : Math.min(archive.get(0).cost, budget + 1);
    }

    /** The level that the goal sets at every cost. A plan as good as a budget's answer is news if it is cheaper. */
    private double floor() {
        if (goal instanceof Goal.Target target) {
            return Math.nextDown(Reliability.leastLog(target.reliability()));
        }
        Draft answer = answer();
        return answer == null
                ? Double.NEGATIVE_INFINITY
                : Math.nextDown(answer.logReliability * (1 + Reliability.TOLERANCE));
    }

    Bar barFor(Node node) {
        return node.seeksCheapest ? Bar.anyPlanWithin(firstBarredCost() - 1) : bar(node.low, node.high);
    }

    /** For costs from {@link #firstBarredCost} on. */
    Bar bar(long low, long high) {
        Bar bar = new Bar(low, Math.min(high, mostCost()), Math.max(floor(), Reliability.LOG_ZERO));
        for (int i = Math.max(0, archive.within(low)); i < archive.size() && archive.get(i).cost <= bar.high(); i++) {
            bar.raise(archive.get(i).cost, archive.get(i).logReliability);
        }
        return bar;
    }
}
