package org.pitstop.solver.schedule;

import java.util.function.IntPredicate;
import org.pitstop.model.Instance;
import org.pitstop.model.Structure;
import org.pitstop.model.Task;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Problem;
import org.pitstop.solver.network.ActivityNetwork;

/** Numbers the tasks of a timed problem, and says which wait for which, given the components that have a job. */
final class TaskGraph {
    private final Instance instance;
    private final ActivityNetwork network;
    private final Structure structure;
    private final int components;
    private final int subsystems;
    private final IntPredicate hasJob;
    private final int[] visited;
    private final IntList open = new IntList();
    private int visit;

    TaskGraph(Problem problem, IntPredicate hasJob) {
        this.hasJob = hasJob;
        instance = problem.instance();
        network = problem.network();
        structure = instance.structure();
        components = problem.components();
        subsystems = problem.subsystems();
        visited = new int[components];
    }

    /** The jobs by component, then the openings, then the closings. */
    int size() {
        return components + 2 * subsystems;
    }

    int opening(int subsystem) {
        return components + subsystem;
    }

    int closing(int subsystem) {
        return components + subsystems + subsystem;
    }

    int number(Task task) {
        return switch (task.kind()) {
            case JOB -> task.index();
            case OPEN -> opening(task.index());
            case CLOSE -> closing(task.index());
        };
    }

    Task task(int number) {
        return number < components
                ? Task.job(number)
                : number < closing(0) ? Task.opening(number - components) : Task.closing(number - closing(0));
    }

    /** The tasks that must end before this one starts, or with {@code later} that start after it. Some may not be done. */
    void neighbours(int task, boolean later, IntList into) {
        int own = task < components ? Structure.SYSTEM : (task - components) % subsystems;
        int around = task < components ? instance.subsystemOf(task) : structure.parent(own);
        for (int s = around; s != Structure.SYSTEM; s = structure.parent(s)) {
            into.add(later ? closing(s) : opening(s));
        }
        if (task < components) {
            addLinkedJobs(task, later, into);
        } else if (later == (task < closing(0))) {
            addInside(own, into);
        }
    }

    private void addInside(int subsystem, IntList into) {
        for (Structure.Member member : structure.members(subsystem)) {
            if (member.isComponent()) {
                into.add(member.index());
            } else {
                into.add(opening(member.index()));
                into.add(closing(member.index()));
                addInside(member.index(), into);
            }
        }
    }

    /** A link passes through components that have no job. */
    private void addLinkedJobs(int component, boolean later, IntList into) {
        visit++;
        open.add(component);
        while (!open.isEmpty()) {
            int c = open.removeLast();
            for (int other :
                    later ? network.successors(c) : instance.precedence().predecessors(c)) {
                if (visited[other] != visit) {
                    visited[other] = visit;
                    (hasJob.test(other) ? into : open).add(other);
                }
            }
        }
    }
}
