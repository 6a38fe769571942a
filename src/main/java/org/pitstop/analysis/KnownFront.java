package org.pitstop.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Status;

/**
 * The plans found so far, and what is known about how good they are.
 *
 * @param exact whether the whole front is proved
 * @param provedBest plans that were proved one at a time
 * @param provedGoals the budgets and the targets whose best plan is proved
 * @param reserve all of this speaks only of the plans that keep it
 */
public record KnownFront(
        Front front,
        boolean exact,
        Ceiling ceiling,
        List<Plan> provedBest,
        Set<Goal> provedGoals,
        List<Floor> floors,
        TimeReserve reserve) {
    public static final KnownFront NONE = new KnownFront(Front.EMPTY, false, Ceiling.NONE, List.of());

    /** A saving below this would print as nothing. */
    private static final double LEAST_SAVING = 0.005;

    /** No plan whose log reliability is this or more costs less. */
    public record Floor(double logReliability, double cost) {}

    public KnownFront(Front front, boolean exact, Ceiling ceiling, List<Plan> provedBest) {
        this(front, exact, ceiling, provedBest, Set.of(), List.of(), TimeReserve.NONE);
    }

    /** From a solve of the whole front. */
    public static KnownFront of(Outcome outcome) {
        return NONE.with(outcome, Goal.WHOLE_FRONT);
    }

    /** Nothing yet, of the plans that keep a reserve. */
    public static KnownFront none(TimeReserve reserve) {
        return new KnownFront(Front.EMPTY, false, Ceiling.NONE, List.of(), Set.of(), List.of(), reserve);
    }

    /** Takes in another solve of the same problem. A plan that it only equals is kept. */
    public KnownFront with(Outcome outcome, Goal goal) {
        Front merged = merged(outcome.front().plans());
        if (exact || (outcome.status() == Status.PROVED && goal instanceof Goal.WholeFront)) {
            return new KnownFront(merged, true, Ceiling.NONE, List.of(), Set.of(), List.of(), reserve);
        }
        if (outcome.status() != Status.PROVED) {
            return new KnownFront(
                    merged,
                    false,
                    lower(ceiling, outcome.ceiling()),
                    provedBest,
                    provedGoals,
                    Stream.concat(floors.stream(), floorOf(outcome, goal)).toList(),
                    reserve);
        }
        Plan best = outcome.front().get(0);
        double upTo = goal instanceof Goal.Budget budget ? budget.cost() : best.cost();
        // One step alone would be drawn as a ceiling over all the cheaper plans, where nothing else is known.
        Ceiling step = ceiling.isEmpty() ? ceiling : new Ceiling(List.of(new Ceiling.Step(upTo, best.reliability())));
        return new KnownFront(
                merged,
                false,
                lower(ceiling, step),
                Stream.concat(provedBest.stream(), Stream.of(best)).toList(),
                Stream.concat(provedGoals.stream(), Stream.of(goal)).collect(Collectors.toUnmodifiableSet()),
                floors,
                reserve);
    }

    /** Takes in feasible plans of the same problem, if they keep the reserve. */
    public KnownFront with(List<Plan> plans) {
        return new KnownFront(
                merged(plans.stream().filter(reserve::isKeptBy).toList()),
                exact,
                ceiling,
                provedBest,
                provedGoals,
                floors,
                reserve);
    }

    /** Takes in a feasible plan in the place of any that it equals, as a tighter schedule of the same jobs does. */
    public KnownFront preferring(Plan plan) {
        return new KnownFront(
                Front.of(Stream.concat(Stream.of(plan), front.plans().stream()).toList()),
                exact,
                ceiling,
                provedBest,
                provedGoals,
                floors,
                reserve);
    }

    /** Whether it is proved that no plan beats this feasible one. */
    public boolean proves(Plan plan) {
        return (exact
                        ? front.bestWithin(plan.cost()).filter(plan::covers).isPresent()
                        : provedBest.stream().anyMatch(plan::covers))
                && reserve.isKeptBy(plan);
    }

    /** Whether the front's answer to a budget or a target is proved to be the best. */
    public boolean settles(Goal goal) {
        return exact || provedGoals.contains(goal);
    }

    /** The most that any plan can reach at this cost, if the ceiling goes that far. */
    public OptionalDouble ceilingAt(double cost) {
        List<Ceiling.Step> steps = ceiling.steps();
        return steps.isEmpty() || steps.get(steps.size() - 1).cost() < cost
                ? OptionalDouble.empty()
                : OptionalDouble.of(ceiling.at(cost));
    }

    /** The least that a plan as reliable as this one can cost, by the floors and by the ceiling. */
    public double costFloor(Plan plan) {
        return DoubleStream.concat(
                        floors.stream()
                                .filter(floor -> !Reliability.better(floor.logReliability(), plan.logReliability()))
                                .mapToDouble(Floor::cost),
                        ceiling.steps().stream()
                                .filter(step -> isBelow(step, plan))
                                .mapToDouble(Ceiling.Step::cost))
                .reduce(0, Math::max);
    }

    /**
     * Whether a plan's cost is in more doubt than its reliability: by the share of its cost that might be saved, against
     * the share of its risk, or of its reliability if that is less, that might be gained.
     */
    public boolean doubtsCostMore(Plan plan, double gap) {
        return !floors.isEmpty()
                && plan.cost() - costFloor(plan) >= LEAST_SAVING
                && (plan.cost() - costFloor(plan)) / plan.cost() * Math.min(plan.risk(), plan.reliability()) > gap;
    }

    /** Near 1, the logarithm of a step that only touches the plan can come out lower than the plan's own. */
    private static boolean isBelow(Ceiling.Step step, Plan plan) {
        return step.reliability() < plan.reliability()
                && Reliability.better(plan.logReliability(), Math.log(step.reliability()));
    }

    private Front merged(List<Plan> plans) {
        return Front.of(Stream.concat(front.plans().stream(), plans.stream()).toList());
    }

    private static Stream<Floor> floorOf(Outcome outcome, Goal goal) {
        return outcome.costFloor().stream()
                .filter(cost -> !outcome.front().isEmpty())
                .mapToObj(cost -> new Floor(
                        goal instanceof Goal.Target target
                                ? Math.log(target.reliability())
                                : outcome.front().get(0).logReliability(),
                        cost));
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
