package org.pitstop.model;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A chain of steps in a schedule: the job on a component, or the opening or closing of a subsystem.
 *
 * @param index the component of a job; otherwise the subsystem
 */
public record Task(Kind kind, int index) implements Comparable<Task> {
    public enum Kind {
        OPEN,
        JOB,
        CLOSE
    }

    public static Task job(int component) {
        return new Task(Kind.JOB, component);
    }

    public static Task opening(int subsystem) {
        return new Task(Kind.OPEN, subsystem);
    }

    public static Task closing(int subsystem) {
        return new Task(Kind.CLOSE, subsystem);
    }

    /** The innermost subsystem that this is work inside of, or {@link Structure#SYSTEM}. */
    public int inside(Instance instance) {
        return kind == Kind.JOB
                ? instance.subsystemOf(index)
                : instance.structure().parent(index);
    }

    /** Its steps, given each component's place in its action set or {@link Plan#NOTHING}. */
    public List<Step> work(Instance instance, IntUnaryOperator actionOf) {
        if (kind == Kind.JOB) {
            int action = actionOf.applyAsInt(index);
            return action == Plan.NOTHING ? List.of() : instance.workOf(index, action);
        }
        Access access = instance.subsystems().get(index).access();
        return access == null ? List.of() : kind == Kind.OPEN ? access.open() : access.close();
    }

    /** The component's name, or the subsystem's. */
    public String place(Instance instance) {
        return kind == Kind.JOB
                ? instance.components().get(index).name()
                : instance.subsystems().get(index).name();
    }

    @Override
    public int compareTo(Task other) {
        return kind != other.kind ? kind.compareTo(other.kind) : Integer.compare(index, other.index);
    }
}
