package org.pitstop.model;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/**
 * A row that a {@link Change} is limited to, by name.
 *
 * @param parent the action set of an action or the subsystem of a component; otherwise empty
 */
public record Target(Kind kind, String parent, String name) {
    /** An action is the failed and the working one of that name. For a lifetime, an action set is its components. */
    public enum Kind {
        CREW,
        ACTION_SET,
        ACTION,
        SUBSYSTEM,
        COMPONENT,
        SUPPLY
    }

    public static Target crew(String name) {
        return new Target(Kind.CREW, "", name);
    }

    public static Target actionSet(String name) {
        return new Target(Kind.ACTION_SET, "", name);
    }

    public static Target action(String set, String name) {
        return new Target(Kind.ACTION, set, name);
    }

    public static Target subsystem(String name) {
        return new Target(Kind.SUBSYSTEM, "", name);
    }

    public static Target component(String subsystem, String name) {
        return new Target(Kind.COMPONENT, subsystem, name);
    }

    public static Target supply(String name) {
        return new Target(Kind.SUPPLY, "", name);
    }

    /** Every row of the instance, each parent before its children. */
    public static Set<Target> allOf(Instance instance) {
        Set<Target> all = new LinkedHashSet<>();
        instance.crew().forEach(crew -> all.add(crew(crew.name())));
        for (ActionSet set : instance.actionSets()) {
            all.add(actionSet(set.name()));
            set.actions().forEach(action -> all.add(action(set.name(), action.name())));
        }
        for (Subsystem subsystem : instance.subsystems()) {
            all.add(subsystem(subsystem.name()));
            subsystem.components().forEach(component -> all.add(component(subsystem.name(), component.name())));
        }
        instance.supplies().forEach(supply -> all.add(supply(supply.name())));
        return all;
    }

    /** "S1 / E12", or the bare name. */
    public String label() {
        return parent.isEmpty() ? name : parent + " / " + name;
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + label();
    }
}
