package org.pitstop.model;

import java.util.Objects;

/**
 * One action on one component.
 *
 * @param index the component's place in {@link Instance#components()}
 * @param person who does it. In a timed plan that is the first of its people, or {@link Person#NOBODY} if it is all waiting
 * @param duration the time that its steps take, without pauses
 */
public record Job(
        int index, Subsystem subsystem, Component component, Action action, Person person, WorkTime duration) {
    /** Done whole by one qualified person. */
    public Job(int index, Subsystem subsystem, Component component, Action action, Person person) {
        this(index, subsystem, component, action, person, Objects.requireNonNull(action.duration(person.crew())));
    }
}
