package org.pitstop.solver.schedule;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.network.Activity;

/**
 * The serial schedule generation scheme (Kolisch, 1996), on a timetable that may be partly filled: it takes the pending
 * tasks by priority, and gives each step its best slot. A placed task that would then start too early is placed again.
 */
public final class SerialScheduler {
    public final TeamFinder teams;

    private final Timetable timetable;
    private final IntList stack = new IntList();
    private final IntList linked = new IntList();
    private int ledTask = Plan.NOTHING;
    private int leader = Plan.NOTHING;
    private int stuck = Plan.NOTHING;

    public SerialScheduler(Timetable timetable) {
        this.timetable = timetable;
        teams = new TeamFinder(timetable);
    }

    /** From now on, this person leads the first step of work on the component. */
    void lead(int component, int person) {
        ledTask = component;
        leader = person;
    }

    /** The task that found no room, after a failure. */
    int stuck() {
        return stuck;
    }

    /** Places every pending task, the lowest priority first. After a failure the timetable must be rolled back. */
    public boolean placePending(IntToDoubleFunction priority) {
        for (int[] tasks = timetable.takePending(); tasks.length > 0; tasks = timetable.takePending()) {
            double[] keys = new double[tasks.length];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = priority.applyAsDouble(tasks[i]);
            }
            for (int i : Sorting.order(keys)) {
                if (!placeAfterItsPredecessors(tasks[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean placeAfterItsPredecessors(int wanted) {
        stack.clear();
        stack.add(wanted);
        while (!stack.isEmpty()) {
            int task = stack.removeLast();
            if (!timetable.isPending(task)) {
                continue;
            }
            long release = timetable.release(task, linked);
            int before = stack.size();
            stack.add(task);
            for (int i = 0; i < linked.size(); i++) {
                if (timetable.isPending(linked.get(i))) {
                    stack.add(linked.get(i));
                }
            }
            if (stack.size() == before + 1 && !place(stack.removeLast(), release)) {
                stuck = task;
                return false;
            }
        }
        return true;
    }

    private boolean place(int task, long release) {
        List<Activity> activities = timetable.activities(task);
        ScheduledStep[] steps = new ScheduledStep[activities.size()];
        long[] lengths = new long[steps.length];
        List<Seat> team = List.of();
        int done = 0;
        for (; done < steps.length; done++) {
            TeamFinder.Slot slot = teams.find(
                    activities.get(done), release, team, task == ledTask && team.isEmpty() ? leader : Plan.NOTHING);
            if (slot == null) {
                break;
            }
            steps[done] = new ScheduledStep(timetable.graph.task(task), done, slot.start(), slot.end(), slot.team());
            lengths[done] = slot.length();
            // Booked at once, since the pay for the next step depends on it.
            timetable.bookStep(task, steps[done], slot.length(), 1);
            release = slot.end();
            team = slot.team().isEmpty() ? team : slot.team();
        }
        for (int i = 0; i < done; i++) {
            timetable.bookStep(task, steps[i], lengths[i], -1);
        }
        if (done == steps.length) {
            timetable.place(task, new Timetable.Placed(steps, lengths));
            displaceSuccessors(task, release);
        }
        return done == steps.length;
    }

    private void displaceSuccessors(int task, long end) {
        linked.clear();
        timetable.graph.neighbours(task, true, linked);
        for (int i = 0; i < linked.size(); i++) {
            Timetable.Placed later = timetable.placed(linked.get(i));
            if (later != null && later.start() < end) {
                timetable.unplace(linked.get(i));
            }
        }
    }
}
