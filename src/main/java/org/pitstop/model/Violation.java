package org.pitstop.model;

/** One way in which a plan is not feasible. Components and subsystems are given by their numbers in the instance. */
public sealed interface Violation {
    record Overtime(Person person, WorkTime load, WorkTime limit) implements Violation {}

    record CannotStart(int subsystem, int working) implements Violation {}

    record MandatoryLeftOut(int component) implements Violation {}

    record ActionNotAllowed(int component) implements Violation {}
}
