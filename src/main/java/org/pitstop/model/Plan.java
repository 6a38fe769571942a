package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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

    Plan(Instance instance, byte[] actions, short[] people, Cost breakdown, double logReliability, int headCount) {
        this.instance = instance;
        this.actions = actions;
        this.people = people;
        this.breakdown = breakdown;
        this.cost = breakdown.total().amount();
        this.logReliability = logReliability;
        this.headCount = headCount;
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
        return action == null
                ? null
                : new Job(
                        component,
                        instance.subsystems().get(instance.subsystemOf(component)),
                        instance.components().get(component),
                        action,
                        instance.people().get(people[component]));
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
        Map<Person, WorkTime> loads = new TreeMap<>(Comparator.comparingInt(Person::index));
        for (Job job : jobs()) {
            loads.merge(job.person(), job.duration(), WorkTime::plus);
        }
        return loads;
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
                && Arrays.equals(people, that.people);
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
