package org.pitstop.analysis.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;

/**
 * One person's work on one of their days. A day begins after their crew's longest rest, so a night shift is one day.
 *
 * @param number counts from 1, from the crew's first day
 */
public record WorkDay(Person person, long number, List<Stint> stints) {
    /**
     * The part of a step that falls on the day.
     *
     * @param work the time worked in it, without pauses
     */
    public record Stint(ScheduledStep step, Period period, long work) {}

    /**
     * By person, then by day.
     *
     * @param day the length of a day, in ticks
     * @param midnight any time at which a day begins for those who have no shifts
     */
    public static List<WorkDay> of(Plan plan, long day, long midnight) {
        Instance instance = plan.instance();
        List<WorkDay> days = new ArrayList<>();
        plan.schedule().byPerson().forEach((person, steps) -> {
            WorkCalendar calendar = instance.calendar(instance.crewOf(person));
            long dawn = dawn(calendar, day, midnight);
            SortedMap<Long, List<Stint>> stints = new TreeMap<>();
            for (ScheduledStep step : steps) {
                split(instance, step, day, dawn)
                        .forEach((number, stint) -> stints.computeIfAbsent(number, any -> new ArrayList<>())
                                .add(stint));
            }
            long first = Math.min(
                    stints.firstKey(), Math.floorDiv((calendar.periods() == 0 ? 0 : calendar.from(0)) - dawn, day));
            stints.forEach((number, theirs) ->
                    days.add(new WorkDay(instance.people().get(person), number - first + 1, theirs)));
        });
        return days;
    }

    public WorkTime work() {
        return new WorkTime(stints.stream().mapToLong(Stint::work).sum());
    }

    private static SortedMap<Long, Stint> split(Instance instance, ScheduledStep step, long day, long dawn) {
        SortedMap<Long, Stint> stints = new TreeMap<>();
        for (Period period : Period.worked(instance, step)) {
            for (long from = period.from(); from < period.to(); ) {
                long number = Math.floorDiv(from - dawn, day);
                long to = Math.min(period.to(), dawn + (number + 1) * day);
                stints.merge(
                        number,
                        new Stint(step, new Period(from, to), to - from),
                        (one, next) -> new Stint(
                                step,
                                new Period(one.period().from(), next.period().to()),
                                one.work() + next.work()));
                from = to;
            }
        }
        if (stints.isEmpty()) {
            stints.put(
                    Math.floorDiv(step.startTicks() - dawn, day),
                    new Stint(step, new Period(step.startTicks(), step.endTicks()), 0));
        }
        return stints;
    }

    /** Halfway through the longest rest in the crew's first day, which lasts until the same time on the next. */
    private static long dawn(WorkCalendar calendar, long day, long midnight) {
        long dawn = midnight;
        long longest = 0;
        for (int i = 0; i < calendar.periods() && calendar.from(i) < calendar.from(0) + day; i++) {
            long next = i + 1 < calendar.periods() ? calendar.from(i + 1) : Long.MAX_VALUE;
            long rest = Math.min(next, calendar.from(0) + day) - calendar.to(i);
            if (rest > longest) {
                longest = rest;
                dawn = calendar.to(i) + rest / 2;
            }
        }
        return dawn;
    }
}
