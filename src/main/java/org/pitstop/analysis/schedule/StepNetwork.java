package org.pitstop.analysis.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Structure;
import org.pitstop.model.Task;
import org.pitstop.model.TopologicalOrder;
import org.pitstop.model.WorkCalendar;

/** A feasible plan's steps as an activity-on-node network. Steps are numbered as {@link Schedule#steps()} lists them. */
public final class StepNetwork {
    /** Why one step must end before another starts. */
    public enum Cause {
        /** It is the step before, in the same job. */
        SEQUENCE,
        /** It ends a job that this one comes after. */
        PRECEDENCE,
        /** It opens a subsystem that this is work inside of. */
        OPENING,
        /** It is work inside the subsystem that this closes. */
        WORK_INSIDE,
        /** One of the team does it just before. */
        PERSON
    }

    /**
     * A finish-to-start link from an earlier step.
     *
     * @param person the one who is in both, for {@link Cause#PERSON}
     */
    public record Link(int from, Cause cause, int person) {}

    private final Plan plan;
    private final Schedule schedule;
    private final Map<ScheduledStep, Integer> numbers = new HashMap<>();
    private final List<List<Link>> links = new ArrayList<>();
    private final int[] order;

    public StepNetwork(Plan plan) {
        this.plan = plan;
        schedule = plan.schedule();
        for (ScheduledStep step : schedule.steps()) {
            numbers.put(step, links.size());
            links.add(new ArrayList<>());
        }
        for (int i = 0; i < size(); i++) {
            if (step(i).place() > 0) {
                links.get(i).add(new Link(i - 1, Cause.SEQUENCE, Plan.NOTHING));
            } else {
                linkTask(step(i).task());
            }
        }
        schedule.byPerson().forEach(this::linkPerson);
        order = TopologicalOrder.of(links.stream()
                .map(into -> into.stream().mapToInt(Link::from).toArray())
                .toArray(int[][]::new));
    }

    public Plan plan() {
        return plan;
    }

    public int size() {
        return links.size();
    }

    public ScheduledStep step(int number) {
        return schedule.steps().get(number);
    }

    public int numberOf(ScheduledStep step) {
        return Objects.requireNonNull(numbers.get(step));
    }

    /** The time that the step takes, without pauses. */
    public long work(int number) {
        return plan.length(step(number)).ticks();
    }

    public boolean unbroken(int number) {
        return plan.step(step(number)).unbroken();
    }

    public List<Link> predecessors(int number) {
        return Collections.unmodifiableList(links.get(number));
    }

    /** Every step, each after its predecessors. Read only. */
    int[] order() {
        return order;
    }

    /** By step, when its team is on shift in an instance with the same people. Teams of the same crews share one. */
    WorkCalendar[] calendars(Instance instance) {
        Map<Set<Integer>, WorkCalendar> shared = new HashMap<>();
        return schedule.steps().stream()
                .map(step -> shared.computeIfAbsent(
                        step.team().stream()
                                .map(seat -> instance.crewOf(seat.person()))
                                .collect(Collectors.toSet()),
                        crews -> instance.calendarOf(step.team())))
                .toArray(WorkCalendar[]::new);
    }

    private void linkTask(Task task) {
        Instance instance = plan.instance();
        for (int s = task.inside(instance);
                s != Structure.SYSTEM;
                s = instance.structure().parent(s)) {
            link(Task.opening(s), task, Cause.OPENING);
            link(task, Task.closing(s), Cause.WORK_INSIDE);
        }
        if (task.kind() == Task.Kind.JOB) {
            for (int earlier : instance.precedence().jobsBefore(task.index(), c -> plan.action(c) != null)) {
                link(Task.job(earlier), task, Cause.PRECEDENCE);
            }
        }
    }

    private void link(Task earlier, Task later, Cause cause) {
        List<ScheduledStep> first = schedule.stepsOf(earlier);
        List<ScheduledStep> second = schedule.stepsOf(later);
        if (!first.isEmpty() && !second.isEmpty()) {
            links.get(numberOf(second.get(0)))
                    .add(new Link(numberOf(first.get(first.size() - 1)), cause, Plan.NOTHING));
        }
    }

    /** A step of no length takes nobody's time. */
    private void linkPerson(int person, List<ScheduledStep> theirs) {
        int before = -1;
        for (ScheduledStep step : theirs) {
            if (step.endTicks() > step.startTicks()) {
                if (before >= 0) {
                    links.get(numberOf(step)).add(new Link(before, Cause.PERSON, person));
                }
                before = numberOf(step);
            }
        }
    }
}
