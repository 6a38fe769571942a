package org.pitstop.solver.schedule;

import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.model.Component;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.Task;
import org.pitstop.solver.Obstacles;
import org.pitstop.solver.Problem;

/** Schedules a plan of a timed instance again after a change by hand, and polishes the plan that the user picks. */
public final class Rescheduler {
    /** Tries at making room by moving a few other tasks, before everything is scheduled afresh. */
    private static final int LOCAL_TRIES = 300;

    private static final int FRESH_TRIES = 30;
    private static final double EXACT_SECONDS = 3;

    /** Of the time for polishing, local search gets at least this share. */
    private static final double LOCAL_SHARE = 0.3;

    /** A plan, or why there is none, in the user's terms. The plan may still break a rule or leave a subsystem down. */
    public record Result(@Nullable Plan plan, String reason) {}

    private final @Nullable Scheduling scheduling;
    private final ExactScheduler exact;

    public Rescheduler(Instance instance, ExactScheduler exact) {
        this.exact = exact;
        scheduling = Problem.compile(instance).map(Scheduling::new).orElse(null);
    }

    /**
     * Keeps as much of the hint as it can.
     *
     * @param actions for each component, a place in {@link Instance#actionsOf} or {@link Plan#NOTHING}
     * @param hint it may be partial, or of other work, or no longer feasible
     */
    public Result reschedule(int[] actions, Schedule hint) {
        return reschedule(actions, hint, Plan.NOTHING, Plan.NOTHING);
    }

    /** The same, with this person first in the first team of the component's job. */
    public Result reschedule(int[] actions, Schedule hint, int component, int leader) {
        if (scheduling == null) {
            return new Result(null, Problem.TOO_LARGE);
        }
        Problem problem = scheduling.problem;
        Optional<String> obstacle = obstacle(problem, actions);
        if (obstacle.isPresent()) {
            return new Result(null, obstacle.get());
        }
        int led = leader == Plan.NOTHING ? Plan.NOTHING : component;
        Plan kept = new HintedSchedule(emptyMoves(scheduling, led, leader), actions, hint, led).complete(LOCAL_TRIES);
        if (kept != null) {
            return new Result(kept, "");
        }
        ScheduleMoves moves = emptyMoves(scheduling, led, leader);
        long deadline = System.nanoTime() + (long) (EXACT_SECONDS * 1e9);
        if (moves.build(actions, FRESH_TRIES, () -> System.nanoTime() > deadline)) {
            return new Result(moves.timetable.plan(), "");
        }
        return lastResort(problem, actions, leader, moves.timetable.graph.task(Math.max(0, moves.scheduler.stuck())));
    }

    private static ScheduleMoves emptyMoves(Scheduling scheduling, int component, int leader) {
        ScheduleMoves moves = new ScheduleMoves(scheduling, new Timetable(scheduling.problem), new SplittableRandom(1));
        moves.scheduler.lead(component, leader);
        return moves;
    }

    private static Optional<String> obstacle(Problem problem, int[] actions) {
        Instance instance = problem.instance();
        for (int c = 0; c < actions.length; c++) {
            if (actions[c] != Plan.NOTHING && problem.choiceOf(c, actions[c]) < 0) {
                Action action = instance.actionsOf(c).get(actions[c]);
                Component component = instance.components().get(c);
                return Optional.of(
                        component.allows(action)
                                ? "It cannot be done: " + Obstacles.of(problem, c, action) + "."
                                : "The rules of " + component.name() + " do not allow " + action.name() + ".");
            }
        }
        return problem.evaluator().plan(actions, Schedule.EMPTY).supplies().entrySet().stream()
                .filter(use -> !use.getKey().allows(use.getValue()))
                .map(use -> "The jobs use " + use.getValue() + " of "
                        + use.getKey().name() + "; " + Obstacles.inStock(use.getKey()) + ".")
                .findFirst();
    }

    private Result lastResort(Problem problem, int[] actions, int leader, Task stuck) {
        Instance instance = problem.instance();
        boolean proved = false;
        if (IntStream.range(0, actions.length).allMatch(c -> problem.choiceOf(c, actions[c]) >= 0)) {
            WorkChoices work = WorkChoices.fixed(problem, c -> problem.choiceOf(c, actions[c]));
            ExactScheduler.Answer answer = leader != Plan.NOTHING
                    ? ExactScheduler.Answer.NOTHING
                    : exact.cheapest(
                            new ExactScheduler.Question(
                                    problem, work, Double.POSITIVE_INFINITY, problem.dearest(), null),
                            EXACT_SECONDS,
                            2,
                            () -> false);
            Plan found = answer.plan();
            if (found != null) {
                return new Result(LeftShift.of(problem, found), "");
            }
            proved = answer.leastCost() > problem.dearest();
        }
        String what = switch (stuck.kind()) {
            case JOB -> "the job on ";
            case OPEN -> "opening ";
            case CLOSE -> "closing ";
        };
        return new Result(
                null,
                (proved ? "No schedule holds this work" : "No schedule was found for this work")
                        + (leader == Plan.NOTHING
                                ? ""
                                : " with " + instance.people().get(leader).label() + " leading")
                        + ": the crews have no room for " + what + stuck.place(instance) + " within "
                        + Obstacles.time(instance, instance.horizon().ticks())
                        + ". Drop or lighten another job, add people or shifts, or lengthen the break.");
    }

    /** The same jobs in a schedule that costs no more, and at equal cost finishes no later. The plan must be feasible. */
    public Plan polish(Plan plan, Duration time, BooleanSupplier stop) {
        if (scheduling == null
                || !plan.instance().timed()
                || !scheduling.problem.evaluator().violations(plan).isEmpty()) {
            return plan;
        }
        Problem problem = scheduling.problem;
        long started = System.nanoTime();
        DoubleSupplier left = () -> (double) (time.toNanos() - (System.nanoTime() - started)) / 1e9;
        double seconds = left.getAsDouble();
        Plan best = Descent.from(
                scheduling,
                Timetable.of(problem, plan),
                40L * plan.tasks().size(),
                () -> stop.getAsBoolean() || left.getAsDouble() < (1 - LOCAL_SHARE) * seconds);
        WorkChoices work = WorkChoices.fixed(problem, c -> problem.choiceOf(c, plan.actionIndex(c)));
        ExactScheduler.Question question =
                new ExactScheduler.Question(problem, work, Double.POSITIVE_INFINITY, problem.costOf(best) - 1, best);
        ExactScheduler.Answer answer = exact.cheapest(
                question,
                left.getAsDouble() - LOCAL_SHARE * seconds,
                Runtime.getRuntime().availableProcessors(),
                stop);
        Plan found = answer.plan();
        best = Descent.from(
                scheduling,
                Timetable.of(problem, found == null ? best : found),
                400L * plan.tasks().size(),
                () -> stop.getAsBoolean() || left.getAsDouble() <= 0);
        return problem.evaluator().violations(best).isEmpty() && best.cost() <= plan.cost() ? best : plan;
    }
}
