package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Step;
import org.pitstop.model.Structure;
import org.pitstop.model.Task;
import org.pitstop.model.Violation;
import org.pitstop.model.WorkCalendar;

/**
 * The exact front of a tiny timed instance: all work, every order of its steps and every team, each step as early as that
 * order allows. It shares nothing with any solver, and leaves the rules to the evaluator.
 */
public final class ExhaustiveSchedules {
    private final Instance instance;
    private final Evaluator evaluator;
    private final int[] actions;
    private final List<ScheduledStep> done = new ArrayList<>();
    private final List<Plan> best = new ArrayList<>();
    private List<Task> tasks = List.of();

    private ExhaustiveSchedules(Instance instance) {
        this.instance = instance;
        evaluator = new Evaluator(instance);
        actions = new int[instance.components().size()];
    }

    public static Front front(Instance instance) {
        ExhaustiveSchedules search = new ExhaustiveSchedules(instance);
        search.chooseWork(0);
        return Front.of(search.best);
    }

    private void chooseWork(int c) {
        if (c < actions.length) {
            for (actions[c] = Plan.NOTHING; actions[c] < instance.actionsOf(c).size(); actions[c]++) {
                chooseWork(c + 1);
            }
            return;
        }
        Plan bare = evaluator.plan(actions, Schedule.EMPTY);
        if (evaluator.violations(bare).stream().allMatch(Violation.BadStep.class::isInstance)) {
            tasks = bare.tasks();
            extend(0);
        }
    }

    private void extend(long lastStart) {
        // More steps never make a plan cheaper.
        Plan plan = evaluator.plan(actions, new Schedule(done));
        if (best.stream().anyMatch(other -> other.covers(plan))) {
            return;
        }
        if (tasks.stream().allMatch(this::isDone) && evaluator.violations(plan).isEmpty()) {
            best.add(plan);
        }
        for (Task task : tasks) {
            if (!isDone(task) && tasks.stream().allMatch(other -> !precedes(other, task) || isDone(other))) {
                Step step = work(task).get(stepsDone(task));
                teams(step).forEach(team -> tryTeam(task, step, team, lastStart));
            }
        }
    }

    private void tryTeam(Task task, Step step, List<Seat> team, long lastStart) {
        long length = step.length(team).ticks();
        long ready = 0;
        for (ScheduledStep other : done) {
            boolean shares = other.team().stream()
                    .anyMatch(seat -> team.stream().anyMatch(own -> own.person() == seat.person()));
            if (other.task().equals(task)
                    || precedes(other.task(), task)
                    || (shares && length > 0 && other.endTicks() > other.startTicks())) {
                ready = Math.max(ready, other.endTicks());
            }
        }
        WorkCalendar calendar = instance.calendarOf(team);
        long start = calendar.earliestStart(ready, length, step.unbroken());
        if (start != WorkCalendar.NEVER && start >= lastStart && calendar.endOf(start, length) != WorkCalendar.NEVER) {
            done.add(new ScheduledStep(task, stepsDone(task), start, calendar.endOf(start, length), team));
            extend(start);
            done.remove(done.size() - 1);
        }
    }

    private List<List<Seat>> teams(Step step) {
        List<List<Seat>> all = new ArrayList<>(step.isWait() ? List.of(List.of()) : List.of());
        for (String lead : step.durations().keySet()) {
            List<String> seats = new ArrayList<>();
            step.seats(lead).forEach((trade, count) -> seats.addAll(Collections.nCopies(count, trade)));
            fill(seats, List.of(), all);
        }
        return all;
    }

    private void fill(List<String> seats, List<Seat> team, List<List<Seat>> all) {
        if (team.size() == seats.size()) {
            all.add(team);
            return;
        }
        for (Person person : instance.people()) {
            if (person.crew().trades().contains(seats.get(team.size()))
                    && team.stream().noneMatch(seat -> seat.person() == person.index())) {
                fill(
                        seats,
                        Stream.concat(team.stream(), Stream.of(new Seat(person.index(), seats.get(team.size()))))
                                .toList(),
                        all);
            }
        }
    }

    private boolean precedes(Task earlier, Task later) {
        if (earlier.kind() == Task.Kind.JOB && later.kind() == Task.Kind.JOB) {
            return waitsFor(later.index(), earlier.index());
        }
        return (earlier.kind() == Task.Kind.OPEN && isInside(later, earlier.index()))
                || (later.kind() == Task.Kind.CLOSE && isInside(earlier, later.index()));
    }

    private boolean waitsFor(int later, int earlier) {
        return Arrays.stream(instance.precedence().predecessors(later))
                .anyMatch(c -> c == earlier || waitsFor(c, earlier));
    }

    private boolean isInside(Task task, int subsystem) {
        return IntStream.iterate(task.inside(instance), s -> s != Structure.SYSTEM, instance.structure()::parent)
                .anyMatch(s -> s == subsystem);
    }

    private List<Step> work(Task task) {
        return task.work(instance, c -> actions[c]);
    }

    private int stepsDone(Task task) {
        return (int) done.stream().filter(step -> step.task().equals(task)).count();
    }

    private boolean isDone(Task task) {
        return stepsDone(task) == work(task).size();
    }
}
