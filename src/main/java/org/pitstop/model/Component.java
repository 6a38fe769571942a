package org.pitstop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One ageing unit of a subsystem.
 *
 * @param mandatory whether doing nothing is forbidden
 * @param allowedActions the only action names allowed, or null for all; empty means leave it alone
 * @param capacity what it gives its subsystem while it works
 * @param after the components whose jobs must end before its own starts
 */
public record Component(
        String name,
        Weibull lifetime,
        double age,
        State state,
        String actionSet,
        boolean mandatory,
        @Nullable List<String> allowedActions,
        Amount capacity,
        List<ComponentName> after) {
    public Component {
        allowedActions = allowedActions == null ? null : List.copyOf(allowedActions);
        after = List.copyOf(after);
    }

    /** A component of capacity 1, whose job waits for no other. */
    public Component(
            String name,
            Weibull lifetime,
            double age,
            State state,
            String actionSet,
            boolean mandatory,
            @Nullable List<String> allowedActions) {
        this(name, lifetime, age, state, actionSet, mandatory, allowedActions, Amount.ONE, List.of());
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

    public Component withLifetime(Weibull life) {
        return new Component(name, life, age, state, actionSet, mandatory, allowedActions, capacity, after);
    }

    public Component withCondition(double newAge, State newState) {
        return new Component(name, lifetime, newAge, newState, actionSet, mandatory, allowedActions, capacity, after);
    }

    public Component withRules(boolean compulsory, @Nullable List<String> allowed) {
        return new Component(name, lifetime, age, state, actionSet, compulsory, allowed, capacity, after);
    }

    public Component withCapacity(Amount given) {
        return new Component(name, lifetime, age, state, actionSet, mandatory, allowedActions, given, after);
    }

    public Component withAfter(List<ComponentName> earlier) {
        return new Component(name, lifetime, age, state, actionSet, mandatory, allowedActions, capacity, earlier);
    }
}
