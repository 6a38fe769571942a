package org.pitstop.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Judges the times and the teams of a timed plan, whoever made it. */
final class ScheduleChecker {
    private final Plan plan;
    private final Instance instance;
    private final Schedule schedule;
    private final List<Violation> violations;

    /** Adds to {@code violations}. */
    ScheduleChecker(Plan plan, List<Violation> violations) {
        this.plan = plan;
        this.violations = violations;
        instance = plan.instance();
        schedule = plan.schedule();
    }

    void check() {
        Set<Task> tasks = new TreeSet<>(plan.tasks());
        for (ScheduledStep step : schedule.steps()) {
            if (!tasks.contains(step.task())) {
                report(step, Violation.Fault.NOT_THE_WORK, step.task());
            }
        }
        for (Task task : tasks) {
            checkChain(task);
            checkAccess(task);
        }
        checkPrecedence();
        for (List<ScheduledStep> theirs : schedule.byPerson().values()) {
            ScheduledStep busy = null;
            for (ScheduledStep step : theirs) {
                if (step.endTicks() > step.startTicks()) {
                    if (busy != null && busy.endTicks() > step.startTicks()) {
                        report(step, Violation.Fault.DOUBLE_BOOKED, busy.task());
                    }
                    busy = busy != null && busy.endTicks() > step.endTicks() ? busy : step;
                }
            }
        }
    }

    private void checkChain(Task task) {
        List<Step> work = task.work(instance, plan::actionIndex);
        List<ScheduledStep> done = schedule.stepsOf(task);
        long clock = 0;
        for (int i = 0; i < Math.max(work.size(), done.size()); i++) {
            if (i >= work.size() || i >= done.size() || done.get(i).place() != i) {
                violations.add(new Violation.BadStep(task, i, Violation.Fault.NOT_THE_WORK, task));
                return;
            }
            Violation.Fault fault =
                    done.get(i).startTicks() < clock ? Violation.Fault.TOO_EARLY : faultOf(work.get(i), done.get(i));
            if (fault != null) {
                report(done.get(i), fault, task);
            }
            clock = done.get(i).endTicks();
        }
    }

    private Violation.@Nullable Fault faultOf(Step step, ScheduledStep done) {
        WorkTime length = step.length(done.team());
        if (length == null || !isTheTeam(step, done.team())) {
            return Violation.Fault.WRONG_TEAM;
        }
        long end = instance.calendarOf(done.team()).endOf(done.startTicks(), length.ticks());
        if (end != done.endTicks() || end == WorkCalendar.NEVER) {
            return end == WorkCalendar.NEVER ? Violation.Fault.TOO_LATE : Violation.Fault.WRONG_END;
        }
        return step.unbroken() && end - done.startTicks() > length.ticks() ? Violation.Fault.PAUSED : null;
    }

    private boolean isTheTeam(Step step, List<Seat> team) {
        if (step.isWait()) {
            return team.isEmpty();
        }
        Map<String, Integer> seats = new HashMap<>();
        BitSet people = new BitSet();
        for (Seat seat : team) {
            if (people.get(seat.person())
                    || !instance.people().get(seat.person()).crew().trades().contains(seat.trade())) {
                return false;
            }
            people.set(seat.person());
            seats.merge(seat.trade(), 1, Integer::sum);
        }
        return seats.equals(step.seats(team.get(0).trade()));
    }

    private void checkAccess(Task task) {
        for (int s = task.inside(instance);
                s != Structure.SYSTEM;
                s = instance.structure().parent(s)) {
            checkOrder(Task.opening(s), task);
            checkOrder(task, Task.closing(s));
        }
    }

    /** Carries forward, for each component, the job before it that ends last, so that long chains take linear time. */
    private void checkPrecedence() {
        Precedence precedence = instance.precedence();
        int[] latest = new int[instance.components().size()];
        long[] end = new long[latest.length];
        for (int c : precedence.order()) {
            latest[c] = Plan.NOTHING;
            for (int earlier : precedence.predecessors(c)) {
                if (end[earlier] > end[c]) {
                    end[c] = end[earlier];
                    latest[c] = latest[earlier];
                }
            }
            List<ScheduledStep> own = schedule.stepsOf(Task.job(c));
            if (latest[c] != Plan.NOTHING) {
                checkOrder(Task.job(latest[c]), Task.job(c));
            }
            if (!own.isEmpty() && own.get(own.size() - 1).endTicks() > end[c]) {
                end[c] = own.get(own.size() - 1).endTicks();
                latest[c] = c;
            }
        }
    }

    private void checkOrder(Task earlier, Task later) {
        List<ScheduledStep> first = schedule.stepsOf(earlier);
        List<ScheduledStep> second = schedule.stepsOf(later);
        if (!first.isEmpty()
                && !second.isEmpty()
                && first.get(first.size() - 1).endTicks() > second.get(0).startTicks()) {
            report(second.get(0), Violation.Fault.TOO_EARLY, earlier);
        }
    }

    private void report(ScheduledStep step, Violation.Fault fault, Task other) {
        violations.add(new Violation.BadStep(step.task(), step.place(), fault, other));
    }
}
