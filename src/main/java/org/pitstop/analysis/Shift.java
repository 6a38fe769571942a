package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitstop.model.Job;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;

/** One person's break: their jobs, one after another from its start. The order is free, and is that of the components. */
public record Shift(Person person, List<Slot> slots, WorkTime load, WorkTime limit) {
    public record Slot(Job job, WorkTime start) {
        public WorkTime end() {
            return start.plus(job.duration());
        }
    }

    /** For each person who has a job. */
    public static List<Shift> of(Plan plan) {
        Map<Integer, List<Slot>> byPerson = new TreeMap<>();
        for (Job job : plan.jobs()) {
            List<Slot> slots = byPerson.computeIfAbsent(job.person().index(), person -> new ArrayList<>());
            slots.add(new Slot(
                    job,
                    slots.isEmpty()
                            ? WorkTime.ZERO
                            : slots.get(slots.size() - 1).end()));
        }
        return byPerson.values().stream()
                .map(slots -> {
                    Slot last = slots.get(slots.size() - 1);
                    Person person = last.job().person();
                    return new Shift(
                            person,
                            List.copyOf(slots),
                            last.end(),
                            plan.instance().timeLimit(person));
                })
                .toList();
    }

    /** Negative for overtime. */
    public WorkTime idle() {
        return limit.minus(load);
    }

    public boolean overruns() {
        return load.compareTo(limit) > 0;
    }
}
