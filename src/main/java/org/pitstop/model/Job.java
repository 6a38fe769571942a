package org.pitstop.model;

import java.util.Objects;

/**
 * One action on one component, done whole by one person.
 *
 * @param index the component's place in {@link Instance#components()}
 */
public record Job(int index, Subsystem subsystem, Component component, Action action, Person person) {
    public WorkTime duration() {
        return Objects.requireNonNull(action.duration(person.crew()));
    }
}
