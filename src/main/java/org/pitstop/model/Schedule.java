package org.pitstop.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The time and the team of every step of a plan. {@link Evaluator#violations} says whether it can be worked to. */
public final class Schedule {
    public static final Schedule EMPTY = new Schedule(List.of());

    private final List<ScheduledStep> steps;
    private final long finish;

    public Schedule(Collection<ScheduledStep> steps) {
        List<ScheduledStep> sorted = new ArrayList<>(steps);
        sorted.sort(Comparator.comparing(ScheduledStep::task).thenComparingInt(ScheduledStep::place));
        this.steps = List.copyOf(sorted);
        long last = 0;
        for (ScheduledStep step : sorted) {
            last = Math.max(last, step.endTicks());
        }
        finish = last;
    }

    /** For an untimed plan, whose order is free: each person does their jobs one after another, as the file lists them. */
    static Schedule backToBack(Plan plan) {
        long[] clock = new long[plan.instance().people().size()];
        List<ScheduledStep> steps = new ArrayList<>();
        for (Job job : plan.jobs()) {
            int person = job.person().index();
            Seat seat = new Seat(
                    person,
                    Objects.requireNonNull(
                            job.action().quickestTrade(job.person().crew())));
            long start = clock[person];
            clock[person] += job.duration().ticks();
            steps.add(new ScheduledStep(Task.job(job.index()), 0, start, clock[person], List.of(seat)));
        }
        return new Schedule(steps);
    }

    /** The openings, the jobs and the closings, each in the file's order and step by step. */
    public List<ScheduledStep> steps() {
        return steps;
    }

    /** In order; none if the task is not done. */
    public List<ScheduledStep> stepsOf(Task task) {
        int low = 0;
        int high = steps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).task().compareTo(task) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        while (high < steps.size() && steps.get(high).task().equals(task)) {
            high++;
        }
        return steps.subList(low, high);
    }

    /** For each person with a step, by their place in {@link Instance#people()}, their steps in order of time. */
    public SortedMap<Integer, List<ScheduledStep>> byPerson() {
        SortedMap<Integer, List<ScheduledStep>> byPerson = new TreeMap<>();
        for (ScheduledStep step : steps) {
            for (Seat seat : step.team()) {
                byPerson.computeIfAbsent(seat.person(), person -> new ArrayList<>())
                        .add(step);
            }
        }
        for (List<ScheduledStep> theirs : byPerson.values()) {
            theirs.sort(Comparator.comparingLong(ScheduledStep::startTicks).thenComparingLong(ScheduledStep::endTicks));
        }
        return byPerson;
    }

    public WorkTime finish() {
        return new WorkTime(finish);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return steps.hashCode();
    }
}
