package org.pitstop.solver.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.WorkCalendar;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Problem;

/** Removes needless idle time: each step keeps its team, and starts as early as it can. No step starts later for it. */
public final class LeftShift {
    private LeftShift() {}

    /** A feasible plan without its needless idle time. */
    public static Plan of(Problem problem, Plan plan) {
        Timetable timetable = Timetable.of(problem, plan);
        apply(timetable);
        return timetable.plan();
    }

    static void apply(Timetable timetable) {
        List<ScheduledStep> steps = new ArrayList<>();
        for (int task = 0; task < timetable.graph.size(); task++) {
            Timetable.Placed placed = timetable.placed(task);
            if (placed != null) {
                Collections.addAll(steps, placed.steps());
            }
        }
        steps.sort(Comparator.comparingLong(ScheduledStep::startTicks).thenComparingLong(ScheduledStep::endTicks));
        IntList scratch = new IntList();
        for (boolean moved = true; moved; ) {
            moved = false;
            for (ScheduledStep step : steps) {
                moved |= shift(timetable, timetable.graph.number(step.task()), step.place(), scratch);
            }
        }
        timetable.commit();
    }

    private static boolean shift(Timetable timetable, int task, int place, IntList scratch) {
        Timetable.Placed placed = Objects.requireNonNull(timetable.placed(task));
        ScheduledStep step = placed.steps()[place];
        long release = place == 0 ? timetable.release(task, scratch) : placed.steps()[place - 1].endTicks();
        if (release == step.startTicks()) {
            return false;
        }
        long length = placed.lengths()[place];
        boolean unbroken = timetable.activities(task).get(place).step().unbroken();
        WorkCalendar calendar = timetable.problem.instance().calendarOf(step.team());
        timetable.bookStep(task, step, length, -1);
        long start = release;
        for (long tried = -1; tried != start; ) {
            tried = start;
            for (Seat seat : step.team()) {
                start = timetable.timeline(seat.person()).earliestStart(calendar, length, unbroken, start);
            }
        }
        timetable.bookStep(task, step, length, 1);
        if (start >= step.startTicks()) {
            return false;
        }
        ScheduledStep[] steps = placed.steps().clone();
        steps[place] = new ScheduledStep(step.task(), place, start, calendar.endOf(start, length), step.team());
        timetable.place(task, new Timetable.Placed(steps, placed.lengths()));
        return true;
    }
}
