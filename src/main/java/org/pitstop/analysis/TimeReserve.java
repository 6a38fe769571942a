package org.pitstop.analysis;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pitstop.analysis.schedule.Period;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Overrun;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.Solver;

/**
 * A share of everyone's time that plans leave free: the end of the break, the end of each crew's shifts, and as much of
 * their available time. A plan that keeps it costs the same with it and without it.
 */
public record TimeReserve(double share) {
    public static final TimeReserve NONE = new TimeReserve(0);

    public boolean isNone() {
        return share == 0;
    }

    /** The instance whose feasible plans are those that keep the reserve. */
    public Instance tighten(Instance instance) {
        if (isNone()) {
            return instance;
        }
        WorkTime horizon = instance.horizon().times(1 - share);
        WorkTime length = Collections.min(List.of(horizon, instance.breakLength()));
        return instance.withCrew(IntStream.range(0, instance.crew().size())
                        .mapToObj(row -> tighten(instance, row))
                        .toList())
                .withBreakLength(length)
                .withOverrun(
                        new Overrun(horizon.minus(length), instance.overrun().cost()));
    }

    /** Of a feasible plan. */
    public boolean isKeptBy(Plan plan) {
        Instance instance = plan.instance();
        return isNone()
                || (plan.finish().compareTo(instance.horizon().times(1 - share)) <= 0
                        && plan.loads().entrySet().stream()
                                .allMatch(load -> load.getValue()
                                                .compareTo(instance.timeLimit(load.getKey())
                                                        .times(1 - share))
                                        <= 0)
                        && plan.schedule().steps().stream().allMatch(step -> isKeptBy(step, instance)));
    }

    /** A solver whose plans all keep the reserve. What it proves, it proves of such plans. */
    public Solver around(Solver solver) {
        return isNone() ? solver : new ReservingSolver(solver, this);
    }

    private boolean isKeptBy(ScheduledStep step, Instance instance) {
        return step.endTicks() == step.startTicks()
                || step.team().stream()
                        .allMatch(
                                seat -> step.endTicks() <= lastWork(instance.calendar(instance.crewOf(seat.person()))));
    }

    private Crew tighten(Instance instance, int row) {
        Crew crew = instance.crew().get(row);
        Crew limited = crew.withAvailableTime(crew.timeLimit(instance.horizon()).times(1 - share));
        WorkCalendar calendar = instance.calendar(row);
        return crew.shifts() == null
                ? limited
                : limited.withShifts(new ShiftPattern(
                        Period.within(calendar, 0, lastWork(calendar)).stream()
                                .map(period ->
                                        new ShiftPattern.Span(new WorkTime(period.from()), new WorkTime(period.to())))
                                .toList(),
                        null));
    }

    private long lastWork(WorkCalendar calendar) {
        return calendar.endOf(0, new WorkTime(calendar.total()).times(1 - share).ticks());
    }
}
