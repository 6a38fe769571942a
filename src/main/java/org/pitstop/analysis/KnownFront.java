package org.pitstop.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Status;

/**
 * The plans found so far, and what is known about how good they are.
 *
 * @param exact whether the whole front is proved
 * @param provedBest plans that were proved one at a time
 */
public record KnownFront(Front front, boolean exact, Ceiling ceiling, List<Plan> provedBest) {
    public static final KnownFront NONE = new KnownFront(Front.EMPTY, false, Ceiling.NONE, List.of());

    /** From a solve of the whole front. */
    public static KnownFront of(Outcome outcome) {
        return new KnownFront(outcome.front(), outcome.status() == Status.PROVED, outcome.ceiling(), List.of());
    }

    /** Takes in another solve of the same problem. A plan that it only equals is kept. */
    public KnownFront with(Outcome outcome, Goal goal) {
        Front merged = with(outcome.front().plans()).front;
        if (exact || (outcome.status() == Status.PROVED && goal instanceof Goal.WholeFront)) {
            return new KnownFront(merged, true, Ceiling.NONE, List.of());
        }
        if (outcome.status() != Status.PROVED) {
            return new KnownFront(merged, false, lower(ceiling, outcome.ceiling()), provedBest);
        }
        Plan best = outcome.front().get(0);
        double upTo = goal instanceof Goal.Budget budget ? budget.cost() : best.cost();
        // One step alone would be drawn as a ceiling over all the cheaper plans, where nothing else is known.
        Ceiling step = ceiling.isEmpty() ? ceiling : new Ceiling(List.of(new Ceiling.Step(upTo, best.reliability())));
        return new KnownFront(
                merged,
                false,
                lower(ceiling, step),
                Stream.concat(provedBest.stream(), Stream.of(best)).toList());
    }

    /** Takes in feasible plans of the same problem. */
    public KnownFront with(List<Plan> plans) {
        return new KnownFront(
                Front.of(Stream.concat(front.plans().stream(), plans.stream()).toList()), exact, ceiling, provedBest);
    }

    /** Whether it is proved that no plan beats this feasible one. */
    public boolean proves(Plan plan) {
        return exact
                ? front.bestWithin(plan.cost()).filter(plan::covers).isPresent()
                : provedBest.stream().anyMatch(plan::covers);
    }

    /** The most that any plan can reach at this cost, if the ceiling goes that far. */
    public OptionalDouble ceilingAt(double cost) {
        List<Ceiling.Step> steps = ceiling.steps();
        return steps.isEmpty() || steps.get(steps.size() - 1).cost() < cost
                ? OptionalDouble.empty()
                : OptionalDouble.of(ceiling.at(cost));
    }

    private static Ceiling lower(Ceiling one, Ceiling other) {
        return new Ceiling(Stream.concat(one.steps().stream(), other.steps().stream())
                .mapToDouble(Ceiling.Step::cost)
                .sorted()
                .distinct()
                .mapToObj(cost -> new Ceiling.Step(cost, Math.min(one.at(cost), other.at(cost))))
                .toList());
    }
}
