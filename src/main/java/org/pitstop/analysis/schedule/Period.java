package org.pitstop.analysis.schedule;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.model.Instance;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.WorkCalendar;

/** A stretch of the break, in ticks. */
public record Period(long from, long to) {
    /** The parts of a stretch that lie within a calendar's working periods. */
    public static List<Period> within(WorkCalendar calendar, long from, long to) {
        List<Period> parts = new ArrayList<>();
        for (int i = 0; i < calendar.periods() && calendar.from(i) < to; i++) {
            if (calendar.to(i) > from && to > from) {
                parts.add(new Period(Math.max(from, calendar.from(i)), Math.min(to, calendar.to(i))));
            }
        }
        return parts;
    }

    /** When the step advances. Between these periods it pauses. */
    public static List<Period> worked(Instance instance, ScheduledStep step) {
        return instance.timed()
                ? within(instance.calendarOf(step.team()), step.startTicks(), step.endTicks())
                : List.of(new Period(step.startTicks(), step.endTicks()));
    }

    public long length() {
        return to - from;
    }
}
