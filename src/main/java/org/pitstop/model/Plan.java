package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An action and a person for each component, with the cost and reliability that follow. Made by an {@link Evaluator}.
 * It takes three bytes for each component, because a front holds thousands of plans for thousands of components.
 */
public final class Plan {
    /** The action, and the person, of a component that is left alone. */
    public static final int NOTHING = -1;

    private final Instance instance;
    private final byte[] actions;
    private final short[] people;
    private final Cost breakdown;
    private final double cost;
    private final double logReliability;
    private final int headCount;
    private final WorkTime finish;

    /** Null unless the instance is timed. */
    private final @Nullable Schedule schedule;

    Plan(
            Instance instance,
            byte[] actions,
            short[] people,
            Cost breakdown,
            double logReliability,
            int headCount,
            WorkTime finish,
            @Nullable Schedule schedule) {
        this.instance = instance;
        this.actions = actions;
        this.people = people;
        this.breakdown = breakdown;
        this.cost = breakdown.total().amount();
        this.logReliability = logReliability;
        this.headCount = headCount;
        this.finish = finish;
        this.schedule = schedule;
    }

    public Instance instance() {
        return instance;
    }

    public double cost() {
        return cost;
    }

    public Cost breakdown() {
        return breakdown;
    }

    public double logReliability() {
        return logReliability;
    }

    public double reliability() {
        return Math.exp(logReliability);
    }

    /** The chance that the mission fails, accurate when the reliability is near 1. */
    public double risk() {
        return 0.0 - Math.expm1(logReliability);
    }

    /** Whether it is at least this reliable, but for rounding noise. */
    public boolean reaches(double target) {
        return logReliability >= Reliability.leastLog(target);
    }

    /** When the last step ends. In an untimed plan, that is when the busiest person finishes. */
    public WorkTime finish() {
        return finish;
    }

    /** An untimed plan's is made on each call: everybody does their jobs one after another, from the start. */
    public Schedule schedule() {
        return schedule != null ? schedule : Schedule.backToBack(this);
    }

    /** Every supply of the instance in order, with how much the plan uses. */
    public Map<Supply, Amount> supplies() {
        return Costing.supplies(instance, this::actionIndex);
    }

    /** The subsystems whose access is paid for, in order. */
    public List<Integer> opened() {
        return Costing.opened(instance, this::actionIndex);
    }

    /** The jobs, and those openings and closings that have steps. */
    public List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        for (int c = 0; c < actions.length; c++) {
            tasks.add(Task.job(c));
        }
        for (int s : opened()) {
            tasks.add(Task.opening(s));
            tasks.add(Task.closing(s));
        }
        tasks.removeIf(task -> task.work(instance, this::actionIndex).isEmpty());
        return tasks;
    }

    /** What a step of the {@link #schedule} is. */
    public Step step(ScheduledStep scheduled) {
        return scheduled.task().work(instance, this::actionIndex).get(scheduled.place());
    }

    /** The time that a step takes, without pauses. Its team must be one that can do it. */
    public WorkTime length(ScheduledStep scheduled) {
        return Objects.requireNonNull(step(scheduled).length(scheduled.team()));
    }

    /** Whether the component works when the mission starts. */
    public boolean starts(int component) {
        return actions[component] != NOTHING
                || instance.components().get(component).working();
    }

    /** A copy of every {@link #actionIndex}. */
    public int[] actionIndices() {
        int[] copy = new int[actions.length];
        Arrays.setAll(copy, this::actionIndex);
        return copy;
    }

    public int jobCount() {
        int count = 0;
        for (byte action : actions) {
            count += action == NOTHING ? 0 : 1;
        }
        return count;
    }

    /** How many people have a job. */
    public int headCount() {
        return headCount;
    }

    /** The place of the component's action in {@link Instance#actionsOf}, or {@link #NOTHING}. */
    public int actionIndex(int component) {
        return actions[component];
    }

    /** The place of the component's repairperson in {@link Instance#people()}, or {@link #NOTHING}. */
    public int personIndex(int component) {
        return people[component];
    }

    /** The component's action, or null if it is left alone. */
    public @Nullable Action action(int component) {
        return actions[component] == NOTHING
                ? null
                : instance.actionsOf(component).get(actions[component]);
    }

    /** The component's job, or null if it is left alone. */
    public @Nullable Job job(int component) {
        Action action = action(component);
        if (action == null) {
            return null;
        }
        Subsystem subsystem = instance.subsystems().get(instance.subsystemOf(component));
        Person person =
                people[component] == NOTHING ? Person.NOBODY : instance.people().get(people[component]);
        if (schedule == null) {
            return new Job(component, subsystem, instance.components().get(component), action, person);
        }
        WorkTime duration = WorkTime.ZERO;
        List<Step> work = instance.workOf(component, actions[component]);
        for (ScheduledStep step : schedule.stepsOf(Task.job(component))) {
            WorkTime length =
                    step.place() < work.size() ? work.get(step.place()).length(step.team()) : null;
            duration = length == null ? duration : duration.plus(length);
        }
        return new Job(component, subsystem, instance.components().get(component), action, person, duration);
    }

    /** In the order of the components. */
    public List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (int c = 0; c < actions.length; c++) {
            Job job = job(c);
            if (job != null) {
                jobs.add(job);
            }
        }
        return jobs;
    }

    /** The time worked by each person who has a job, in the order of {@link Instance#people()}. */
    public Map<Person, WorkTime> loads() {
        return (schedule == null
                        ? Loads.of(instance, actions, people)
                        : Loads.of(instance, this::actionIndex, schedule))
                .byPerson();
    }

    /** Whether this plan is no dearer and no less reliable than the other. */
    public boolean covers(Plan other) {
        return cost <= other.cost && !Reliability.better(other.logReliability, logReliability);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan that
                && cost == that.cost
                && logReliability == that.logReliability
                && Arrays.equals(actions, that.actions)
                && Arrays.equals(people, that.people)
                && Objects.equals(schedule, that.schedule);
    }

    @Override
    public int hashCode() {
        return Objects.hash(cost, logReliability);
    }

    @Override
    public String toString() {
        return "Plan[cost " + cost + ", reliability " + reliability() + "]";
    }
}
