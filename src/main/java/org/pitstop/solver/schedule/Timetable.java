package org.pitstop.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Structure;
import org.pitstop.model.Task;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Workload;
import org.pitstop.solver.network.Activity;

/**
 * A schedule under change: the work that is chosen, and the steps of those tasks that have been placed. Tasks are
 * numbered as in {@link TaskGraph}. Whoever places them keeps their order; this keeps the books, and can roll back.
 */
public final class Timetable {
    /** The steps of one task, and the time that each takes without pauses. Immutable. */
    @SuppressWarnings("ArrayRecordComponent")
    record Placed(ScheduledStep[] steps, long[] lengths) {
        long start() {
            return steps[0].startTicks();
        }

        long end() {
            return steps[steps.length - 1].endTicks();
        }
    }

    /** A whole schedule, cheap to keep. */
    public static final class Snapshot {
        private final int[] actions;
        private final @Nullable Placed[] placed;

        private Snapshot(int[] actions, @Nullable Placed[] placed) {
            this.actions = actions;
            this.placed = placed;
        }
    }

    final Problem problem;
    final TaskGraph graph;
    final Workload workload;

    private final Instance instance;
    private final int[] actions;
    private final int[] jobsInside;
    private final @Nullable Placed[] placed;
    private final Timeline[] timelines;

    /** Tasks that have been added or taken off since they were last placed. Some may no longer be part of the work. */
    private final IntList pending = new IntList();

    private final List<Runnable> undo = new ArrayList<>();

    /** With no work. */
    public Timetable(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        int[] chosen = new int[problem.components()];
        Arrays.fill(chosen, Plan.NOTHING);
        actions = chosen;
        graph = new TaskGraph(problem, c -> chosen[c] != Plan.NOTHING);
        workload = new Workload(problem);
        jobsInside = new int[problem.subsystems()];
        placed = new Placed[graph.size()];
        timelines = new Timeline[instance.people().size()];
        Arrays.setAll(timelines, p -> new Timeline());
    }

    /** Of a feasible plan. */
    public static Timetable of(Problem problem, Plan plan) {
        Timetable timetable = new Timetable(problem);
        for (int c = 0; c < problem.components(); c++) {
            timetable.setAction(c, plan.actionIndex(c));
        }
        for (Task task : plan.tasks()) {
            ScheduledStep[] steps = plan.schedule().stepsOf(task).toArray(new ScheduledStep[0]);
            long[] lengths = new long[steps.length];
            Arrays.setAll(lengths, i -> plan.length(steps[i]).ticks());
            timetable.place(timetable.graph.number(task), new Placed(steps, lengths));
        }
        timetable.commit();
        return timetable;
    }

    public static Timetable of(Problem problem, Snapshot snapshot) {
        Timetable timetable = new Timetable(problem);
        for (int c = 0; c < problem.components(); c++) {
            timetable.setAction(c, snapshot.actions[c]);
        }
        for (int task = 0; task < snapshot.placed.length; task++) {
            timetable.place(task, snapshot.placed[task]);
        }
        timetable.commit();
        return timetable;
    }

    public int action(int component) {
        return actions[component];
    }

    /**
     * The action must be among the component's {@link Problem#choices}, or be nothing. Its job, and any opening and closing
     * that it needs, are then pending. Returns false if there are not the supplies for it.
     */
    public boolean setAction(int component, int action) {
        int old = actions[component];
        if (old == action) {
            return true;
        }
        unplace(component);
        book(component, Plan.NOTHING);
        boolean supplied = action == Plan.NOTHING || workload.hasSupplies(jobType(component, action));
        book(component, action);
        undo.add(() -> book(component, old));
        pending.add(component);
        for (int s = instance.subsystemOf(component);
                s != Structure.SYSTEM;
                s = instance.structure().parent(s)) {
            if (jobsInside[s] == 0) {
                unplace(graph.opening(s));
                unplace(graph.closing(s));
            } else if (old == Plan.NOTHING && jobsInside[s] == 1) {
                pending.add(graph.opening(s));
                pending.add(graph.closing(s));
            }
        }
        return supplied;
    }

    private int jobType(int component, int action) {
        return problem.choices(component)[problem.choiceOf(component, action)].jobType();
    }

    private void book(int component, int action) {
        count(component, -1);
        actions[component] = action;
        count(component, 1);
    }

    private void count(int component, int sign) {
        if (actions[component] == Plan.NOTHING) {
            return;
        }
        workload.book(jobType(component, actions[component]), problem.nobody(), sign);
        workload.bookAccess(component, sign, jobsInside);
    }

    /** None if the task is not part of the work. */
    List<Activity> activities(int number) {
        Task task = graph.task(number);
        if (task.kind() == Task.Kind.JOB) {
            return problem.network().of(task, actions[number]);
        }
        return jobsInside[task.index()] == 0 ? List.of() : problem.network().of(task, Plan.NOTHING);
    }

    @Nullable
    Placed placed(int task) {
        return placed[task];
    }

    boolean isPending(int task) {
        return placed[task] == null && !activities(task).isEmpty();
    }

    void addPending(int task) {
        pending.add(task);
    }

    /** Hands over the tasks that may be pending. */
    int[] takePending() {
        int[] tasks = pending.toArray();
        pending.clear();
        return tasks;
    }

    Timeline timeline(int person) {
        return timelines[person];
    }

    /** Its people must be free. Null takes it off. */
    void place(int task, @Nullable Placed steps) {
        Placed old = placed[task];
        swap(task, steps);
        undo.add(() -> swap(task, old));
    }

    /** It is then pending. */
    void unplace(int task) {
        if (placed[task] != null) {
            place(task, null);
            pending.add(task);
        }
    }

    private void swap(int task, @Nullable Placed steps) {
        bookAll(task, -1);
        placed[task] = steps;
        bookAll(task, 1);
    }

    private void bookAll(int task, int sign) {
        Placed own = placed[task];
        for (int i = 0; own != null && i < own.steps.length; i++) {
            bookStep(task, own.steps[i], own.lengths[i], sign);
        }
    }

    /** Takes (sign 1) or frees (sign -1) the step's people, without a record for rolling back. */
    void bookStep(int task, ScheduledStep step, long length, int sign) {
        for (int i = 0; i < step.team().size(); i++) {
            int person = step.team().get(i).person();
            workload.bookSeat(person, length / problem.times().unit(problem.crewOf(person)), sign);
            if (length > 0 && sign > 0) {
                timelines[person].add(step.startTicks(), step.endTicks(), task);
            } else if (length > 0) {
                timelines[person].remove(step.startTicks());
            }
        }
    }

    /** When all that the task waits for, and is placed, has ended. */
    long release(int task, IntList scratch) {
        scratch.clear();
        graph.neighbours(task, false, scratch);
        long release = 0;
        for (int i = 0; i < scratch.size(); i++) {
            Placed earlier = placed[scratch.get(i)];
            release = earlier == null ? release : Math.max(release, earlier.end());
        }
        return release;
    }

    public long finish() {
        long finish = 0;
        for (Placed own : placed) {
            finish = own == null ? finish : Math.max(finish, own.end());
        }
        return finish;
    }

    /** In the problem's unit. */
    public long cost() {
        long overrun = problem.overrunCost() == 0 ? 0 : problem.times().overrunAt(finish());
        return workload.costWithoutOverrun() + overrun * problem.overrunCost();
    }

    /** The crews' time that is used, at a price for a unit of each. */
    public double timeUsed(double[] price) {
        double sum = 0;
        for (int p = 0; p < timelines.length; p++) {
            sum += price[problem.crewOf(p)] * (double) workload.load(p);
        }
        return sum;
    }

    /** Nothing may be pending. */
    public void commit() {
        undo.clear();
        pending.clear();
    }

    public void rollBack() {
        for (int i = undo.size() - 1; i >= 0; i--) {
            undo.get(i).run();
        }
        commit();
    }

    public Snapshot snapshot() {
        return new Snapshot(actions.clone(), placed.clone());
    }

    public Plan plan() {
        List<ScheduledStep> steps = new ArrayList<>();
        for (Placed own : placed) {
            if (own != null) {
                Collections.addAll(steps, own.steps);
            }
        }
        return problem.evaluator().plan(actions, new Schedule(steps));
    }
}
