package org.pitstop.solver.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;
import org.pitstop.model.Violation;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Problem;

/** Keeps the tasks of an earlier schedule that are still sound, and fits the others in around them. */
final class HintedSchedule {
    private final ScheduleMoves moves;
    private final Timetable timetable;
    private final int[] missing;

    /** The job on component {@code afresh}, unless that is {@link Plan#NOTHING}, is not kept. */
    HintedSchedule(ScheduleMoves moves, int[] actions, Schedule hint, int afresh) {
        this.moves = moves;
        timetable = moves.timetable;
        Problem problem = timetable.problem;
        Instance instance = problem.instance();
        for (int c = 0; c < actions.length; c++) {
            timetable.setAction(c, actions[c]);
        }
        Schedule known = new Schedule(hint.steps().stream()
                .filter(step -> step.task().index()
                        < (step.task().kind() == Task.Kind.JOB ? problem.components() : problem.subsystems()))
                .filter(step -> step.startTicks() >= 0
                        && step.team().stream()
                                .allMatch(seat -> seat.person() >= 0
                                        && seat.person() < instance.people().size()))
                .toList());
        Plan old = problem.evaluator().plan(actions, known);
        Set<Task> unsound = new HashSet<>(Set.of(Task.job(afresh)));
        for (Violation violation : problem.evaluator().violations(old)) {
            // Order and double booking are looked at below, as the tasks go in.
            if (violation instanceof Violation.BadStep bad
                    && (bad.other().equals(bad.task()) || bad.fault() == Violation.Fault.NOT_THE_WORK)) {
                unsound.add(bad.task());
            }
        }
        List<Task> tasks = new ArrayList<>(old.tasks());
        tasks.removeAll(unsound);
        tasks.sort(Comparator.comparingLong(task -> known.stepsOf(task).get(0).startTicks()));
        tasks.forEach(task -> keep(old, task));
        IntList scratch = new IntList();
        for (Task task : tasks) {
            int number = timetable.graph.number(task);
            if (known.stepsOf(task).get(0).startTicks() < timetable.release(number, scratch)) {
                timetable.unplace(number);
            }
        }
        timetable.commit();
        missing = IntStream.range(0, timetable.graph.size())
                .filter(timetable::isPending)
                .toArray();
    }

    private void keep(Plan old, Task task) {
        Problem problem = timetable.problem;
        ScheduledStep[] steps = old.schedule().stepsOf(task).toArray(new ScheduledStep[0]);
        long[] lengths = new long[steps.length];
        Map<Integer, Long> added = new HashMap<>();
        for (int i = 0; i < steps.length; i++) {
            lengths[i] = old.length(steps[i]).ticks();
            for (Seat seat : steps[i].team()) {
                int crew = problem.crewOf(seat.person());
                long load = timetable.workload.load(seat.person())
                        + added.merge(
                                seat.person(), lengths[i] / problem.times().unit(crew), Long::sum);
                if (load > problem.capacity(crew)
                        || !timetable.timeline(seat.person()).isFree(steps[i].startTicks(), steps[i].endTicks())) {
                    return;
                }
            }
        }
        timetable.place(timetable.graph.number(task), new Timetable.Placed(steps, lengths));
    }

    /** First without moving anything that need not move, then moving a few more tasks each time. Null if all tries fail. */
    @Nullable
    Plan complete(int tries) {
        // With much to place, each try is nearly a whole schedule.
        for (int attempt = 0; attempt < 2 + tries / (1 + missing.length / 8); attempt++) {
            for (int task : missing) {
                timetable.addPending(task);
            }
            for (int i = 0; attempt > 1 && i <= 4 * attempt / tries; i++) {
                moves.ruin(moves.scheduler.stuck());
            }
            if (attempt == 0 ? moves.scheduler.placePending(task -> -moves.size(task)) : moves.recreate()) {
                return timetable.plan();
            }
            timetable.rollBack();
        }
        return null;
    }
}
