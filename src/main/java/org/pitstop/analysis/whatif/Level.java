package org.pitstop.analysis.whatif;

import java.util.List;
import java.util.Optional;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Outcome;

/**
 * The best that a budget buys.
 *
 * @param best empty if no plan was found within the budget, which counts as a reliability of 0
 * @param gap how much higher the true best may be; 0 when proved
 */
public record Level(Optional<Plan> best, double gap) {
    /** Whether the plan is proved to be the most reliable, or it is proved that there is none. */
    public boolean proved() {
        return gap == 0;
    }

    /** From a solve of the whole front, whose ceiling also holds beyond its last step. */
    static Level onFront(Outcome outcome, double budget) {
        List<Ceiling.Step> steps = outcome.ceiling().steps();
        return of(
                outcome,
                budget,
                steps.isEmpty()
                        ? budget
                        : Math.min(budget, steps.get(steps.size() - 1).cost()));
    }

    /** From a solve for this budget. */
    static Level of(Outcome outcome, double budget) {
        return of(outcome, budget, budget);
    }

    private static Level of(Outcome outcome, double budget, double ceilingAt) {
        Optional<Plan> best = outcome.front().bestWithin(budget);

        double reached = best.map(Plan::reliability).orElse(0.0);
        return new Level(
                best, Batch.settled(outcome) ? 0 : Math.max(0, outcome.ceiling().at(ceilingAt) - reached));
    }

    public double reliability() {
        return best.map(Plan::reliability).orElse(0.0);
    }

    /** Takes in a plan that is feasible here and within the budget. */
    Level atLeast(Optional<Plan> plan) {
        Level other = new Level(plan, 0);
        double rise = other.above(this);
        return rise > 0 ? new Level(plan, Math.max(0, gap - rise)) : this;
    }

    /** Accurate near 1, and exactly 0 where the two differ by rounding noise alone. */
    double above(Level other) {
        if (best.isEmpty() || other.best.isEmpty()) {
            return reliability() - other.reliability();
        }
        double mine = best.get().logReliability();
        double theirs = other.best.get().logReliability();
        return Reliability.better(mine, theirs) || Reliability.better(theirs, mine)
                ? Front.gain(other.best.get(), best.get())
                : 0;
    }
}
