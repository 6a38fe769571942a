package org.pitstop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One ageing unit of a subsystem.
 *
 * @param mandatory whether doing nothing is forbidden
 * @param allowedActions the only action names allowed, or null for all; empty means leave it alone
 */
public record Component(
        String name,
        Weibull lifetime,
        double age,
        State state,
        String actionSet,
        boolean mandatory,
        @Nullable List<String> allowedActions) {
    public Component {
        allowedActions = allowedActions == null ? null : List.copyOf(allowedActions);
    }

    /** A component with no rules. */
    public Component(String name, Weibull lifetime, double age, State state, String actionSet) {
        this(name, lifetime, age, state, actionSet, false, null);
    }

    public boolean working() {
        return state == State.WORKING;
    }

    /** Whether the action suits this component's state and its rules. */
    public boolean allows(Action action) {
        return action.when() == state && (allowedActions == null || allowedActions.contains(action.name()));
    }

    /** The age at which the mission starts. A null action is doing nothing. */
    public double ageAfter(@Nullable Action action) {
        return action == null ? age : age * action.ageFactor();
    }

    /** The chance of lasting the mission. A null action is doing nothing. */
    public Survival survival(@Nullable Action action, double mission) {
        return action == null && !working()
                ? Survival.NONE
                : Survival.ofHazard(lifetime.missionHazard(ageAfter(action), mission));
    }
}
