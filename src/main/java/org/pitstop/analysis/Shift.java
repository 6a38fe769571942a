package org.pitstop.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.model.WorkTime;

/** One person's part of the plan's {@link Schedule}: the steps of their jobs, and their load with any opening and closing. */
public record Shift(Person person, List<Slot> slots, WorkTime load, WorkTime limit) {
    /** A job, or one step of it. */
    public record Slot(Job job, WorkTime start, WorkTime end) {
        /** Without a pause. */
        public Slot(Job job, WorkTime start) {
            this(job, start, start.plus(job.duration()));
        }
    }

    /** For each person who is hired. */
    public static List<Shift> of(Plan plan) {
        Map<Integer, List<ScheduledStep>> steps = plan.schedule().byPerson();
        return plan.loads().entrySet().stream()
                .map(load -> new Shift(
                        load.getKey(),
                        steps.getOrDefault(load.getKey().index(), List.of()).stream()
                                .filter(step -> step.task().kind() == Task.Kind.JOB)
                                .map(step -> new Slot(
                                        Objects.requireNonNull(
                                                plan.job(step.task().index())),
                                        step.start(),
                                        step.end()))
                                .toList(),
                        load.getValue(),
                        limitOf(plan.instance(), load.getKey())))
                .toList();
    }

    /** The most that a person can work: their available time, or their time on shift if that is less. */
    public static WorkTime limitOf(Instance instance, Person person) {
        return new WorkTime(Math.min(
                instance.timeLimit(person).ticks(),
                instance.calendar(instance.crewOf(person.index())).total()));
    }

    /** Negative if they work longer than they may. */
    public WorkTime idle() {
        return limit.minus(load);
    }

    public boolean overruns() {
        return load.compareTo(limit) > 0;
    }

    /** The components that they work on, in the order in which they come to them. */
    public List<Integer> components() {
        return slots.stream().map(slot -> slot.job().index()).distinct().toList();
    }
}
