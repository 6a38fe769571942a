package org.pitstop.analysis.whatif;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pitstop.analysis.RiskProfile;
import org.pitstop.analysis.schedule.Replay;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.model.Change;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.model.Scenario;
import org.pitstop.model.Schedule;
import org.pitstop.model.Target;
import org.pitstop.model.Task;
import org.pitstop.model.Violation;
import org.pitstop.model.WorkCalendar;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/**
 * What becomes of a plan if the data is wrong, and whether the budget would then be better spent on another.
 *
 * @param results those worked out so far, in the order of their kinds
 */
public record Setbacks(Plan plan, double budget, List<Result> results) {
    /** One way of being wrong. */
    public enum Kind {
        SHORTER_LIVES(Change.Quantity.SCALE, 0.8),
        HALF_LIVES(Change.Quantity.SCALE, 0.5),
        LONGER_JOBS(Change.Quantity.DURATIONS, 1.2),
        /** Of the working component on which the mission hangs most, preferring one that has no job. */
        ONE_MORE_FAILURE(Change.Quantity.WORKING, 0),
        LONGER_MISSION(Change.Quantity.MISSION_LENGTH, 1.2);

        private final Change.Quantity quantity;
        private final double factor;

        Kind(Change.Quantity quantity, double factor) {
            this.quantity = quantity;
            this.factor = factor;
        }
    }

    /**
     * One setback.
     *
     * @param subject the component that is found failed; otherwise empty
     * @param same the plan's jobs, done by the same people in the same order
     * @param faults why they cannot be, if they cannot
     * @param best for the budget
     */
    public record Result(Kind kind, String subject, Plan same, List<Violation> faults, Level best) {}

    /** The time limit is for all the solves together. {@code soFar} hears of each as it ends, on any thread. */
    public static Setbacks run(
            Plan plan, double budget, Solver solver, SolveOptions options, Monitor monitor, Consumer<Setbacks> soFar) {
        Batch batch = new Batch(solver, options, monitor, Kind.values().length);
        SortedMap<Kind, Result> results = new TreeMap<>();
        batch.sideBySide(List.of(Kind.values()), kind -> {
            Optional<Result> result = change(kind, plan).flatMap(change -> solve(kind, change, plan, budget, batch));
            synchronized (results) {
                result.ifPresent(one -> results.put(kind, one));
                soFar.accept(new Setbacks(plan, budget, List.copyOf(results.values())));
            }
            return kind;
        });
        return new Setbacks(plan, budget, List.copyOf(results.values()));
    }

    /** Whether the plan can still be carried out within the budget. */
    public boolean stillFits(Result result) {
        return result.faults().isEmpty() && result.same().cost() <= budget;
    }

    /** Whether a plan was found that the manager would take in its place. */
    public boolean wouldChooseAnother(Result result) {
        return result.best()
                .best()
                .filter(other -> !stillFits(result)
                        || Reliability.better(
                                other.logReliability(), result.same().logReliability()))
                .isPresent();
    }

    private static Optional<Change> change(Kind kind, Plan plan) {
        if (kind != Kind.ONE_MORE_FAILURE) {
            return Optional.of(new Change(kind.quantity, Change.Operation.MULTIPLY, kind.factor));
        }
        Instance instance = plan.instance();
        return RiskProfile.of(plan, new Evaluator(instance)).components().stream()
                .map(RiskProfile.Importance::component)
                .filter(c -> instance.components().get(c).working())
                .min(Comparator.comparing(c -> plan.action(c) != null))
                .map(instance::nameOf)
                .map(name -> new Change(
                        kind.quantity,
                        Change.Operation.REMOVE,
                        0,
                        List.of(Target.component(name.subsystem(), name.component()))));
    }

    private static Optional<Result> solve(Kind kind, Change change, Plan plan, double budget, Batch batch) {
        Instance changed;
        try {
            changed = new Scenario("", change).applyTo(plan.instance());
        } catch (Scenario.Inapplicable outOfRange) {
            return Optional.empty();
        }
        Evaluator evaluator = new Evaluator(changed);
        Plan same = carry(plan, evaluator, kind == Kind.LONGER_JOBS);
        List<Violation> faults = evaluator.violations(same);
        Optional<Plan> usable = Optional.of(same).filter(own -> faults.isEmpty() && own.cost() <= budget);
        Outcome outcome = batch.beside(
                changed, new Goal.Budget(budget), Front.of(usable.stream().toList()));
        String subject = change.only().stream().map(Target::label).findFirst().orElse("");
        return Optional.of(new Result(
                kind, subject, same, faults, Level.of(outcome, budget).atLeast(usable)));
    }

    /** A job that was meant for a working component is of no use once it has failed. */
    private static Plan carry(Plan plan, Evaluator evaluator, boolean timesDiffer) {
        Instance changed = evaluator.instance();
        int[] actions = plan.actionIndices();
        for (int c = 0; c < actions.length; c++) {
            if (changed.components().get(c).state()
                    != plan.instance().components().get(c).state()) {
                actions[c] = Plan.NOTHING;
            }
        }
        Set<Task> tasks = new HashSet<>(evaluator
                .plan(actions, changed.timed() ? Schedule.EMPTY : plan.schedule())
                .tasks());
        Plan same = evaluator.plan(
                actions,
                new Schedule(plan.schedule().steps().stream()
                        .filter(step -> tasks.contains(step.task()))
                        .toList()));
        if (!timesDiffer || !changed.timed()) {
            return same;
        }
        StepNetwork network = new StepNetwork(same);
        Replay replay = new Replay(network, changed);
        long finish = replay.run(
                IntStream.range(0, network.size()).mapToLong(replay::planned).toArray());
        return finish == WorkCalendar.NEVER ? same : evaluator.plan(actions, replay.schedule());
    }
}
