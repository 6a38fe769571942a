package org.pitstop.model;

/** One way in which a plan is not feasible. Components and subsystems are given by their numbers in the instance. */
public sealed interface Violation {
    /** Somebody works longer than they may. */
    record Overtime(Person person, WorkTime load, WorkTime limit) implements Violation {}

    /** Only so many of the subsystem's members work. */
    record CannotStart(int subsystem, int working) implements Violation {}

    record MandatoryLeftOut(int component) implements Violation {}

    record ActionNotAllowed(int component) implements Violation {}

    record SupplyExceeded(Supply supply, Amount used) implements Violation {}

    /**
     * A step that cannot be done as it is scheduled.
     *
     * @param other the task that it clashes with; its own where there is none
     */
    record BadStep(Task task, int place, Fault fault, Task other) implements Violation {}

    enum Fault {
        /** The schedule lacks it, or has a step that the plan's work does not. */
        NOT_THE_WORK,
        /** Its team has the wrong number of some trade, somebody twice, or somebody who lacks their seat's trade. */
        WRONG_TEAM,
        /** It does not end within the break. */
        TOO_LATE,
        /** With its team's shifts, it does not end when the schedule says. */
        WRONG_END,
        /** It pauses, and must be unbroken. */
        PAUSED,
        /** It starts before the step before it, or the other task, has ended. */
        TOO_EARLY,
        /** One of its team is in the other task then. */
        DOUBLE_BOOKED
    }
}
