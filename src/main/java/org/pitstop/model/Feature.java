package org.pitstop.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What an instance may use beyond a series of k-out-of-n groups whose jobs are each done whole by one person. */
public enum Feature {
    NESTING("nested subsystems"),
    CAPACITIES("capacities"),
    STANDBY("standby"),
    TRADES("trades"),
    MINIMUM_TIME("a minimum paid time"),
    OVERTIME("overtime"),
    OVERRUN("an overrun of the break"),
    SUPPLIES("supplies"),
    ACCESS("access costs"),
    STEPS("steps"),
    TEAMS("teams"),
    SHIFTS("shifts"),
    PRECEDENCE("jobs that wait for others");

    public static final Set<Feature> STRUCTURE = Set.of(NESTING, CAPACITIES, STANDBY);
    public static final Set<Feature> TERMS = Set.of(TRADES, MINIMUM_TIME, OVERTIME, OVERRUN, SUPPLIES, ACCESS);

    /** Structure and terms together. */
    public static final Set<Feature> UNTIMED = Collections.unmodifiableSet(EnumSet.range(NESTING, ACCESS));

    /** With any of these, a plan is a schedule. */
    public static final Set<Feature> TIMED = Set.of(STEPS, TEAMS, SHIFTS, PRECEDENCE);

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    /** As a message names it. */
    public String label() {
        return label;
    }

    static Set<Feature> usedBy(Instance instance) {
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        OVERRUN.addIf(instance.overrun().allowed(), used);
        SUPPLIES.addIf(!instance.supplies().isEmpty(), used);
        for (Crew crew : instance.crew()) {
            TRADES.addIf(!crew.trades().equals(List.of(crew.name())), used);
            MINIMUM_TIME.addIf(crew.minimumTime().ticks() > 0, used);
            OVERTIME.addIf(crew.regularTime() != null, used);
            SHIFTS.addIf(crew.shifts() != null, used);
        }
        for (ActionSet set : instance.actionSets()) {
            for (Action action : set.actions()) {
                STEPS.addIf(!action.steps().isEmpty(), used);
                TEAMS.addIf(action.people() > 1 || !action.with().isEmpty(), used);
            }
        }
        for (Subsystem subsystem : instance.subsystems()) {
            NESTING.addIf(subsystem.parent() != null, used);
            CAPACITIES.addIf(!subsystem.capacity().equals(Amount.ONE), used);
            STANDBY.addIf(subsystem.standby(), used);
            ACCESS.addIf(subsystem.access() != null, used);
            STEPS.addIf(subsystem.access() != null && subsystem.access().hasSteps(), used);
        }
        for (Component component : instance.components()) {
            CAPACITIES.addIf(!component.capacity().equals(Amount.ONE), used);
            PRECEDENCE.addIf(!component.after().isEmpty(), used);
        }
        return Collections.unmodifiableSet(used);
    }

    private void addIf(boolean present, Set<Feature> used) {
        if (present) {
            used.add(this);
        }
    }
}
