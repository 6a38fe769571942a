package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A valid maintenance problem. Components are numbered through all subsystems in order, and people through all crews.
 * It is a class and not a record only so that it can keep those numberings.
 */
public final class Instance {
    private final String name;
    private final double missionLength;
    private final WorkTime breakLength;
    private final Units units;
    private final List<Crew> crew;
    private final List<ActionSet> actionSets;
    private final List<Subsystem> subsystems;

    private final List<Component> components;
    private final List<Person> people;
    private final int[] firstComponent;
    private final int[] firstPerson;
    private final int[] subsystemOf;
    private final ActionSet[] actionSetOf;

    public Instance(
            String name,
            double missionLength,
            WorkTime breakLength,
            Units units,
            List<Crew> crew,
            List<ActionSet> actionSets,
            List<Subsystem> subsystems) {
        this.name = name;
        this.missionLength = missionLength;
        this.breakLength = breakLength;
        this.units = units;
        this.crew = List.copyOf(crew);
        this.actionSets = List.copyOf(actionSets);
        this.subsystems = List.copyOf(subsystems);

        List<Component> allComponents = new ArrayList<>();
        firstComponent = new int[subsystems.size() + 1];
        for (int s = 0; s < subsystems.size(); s++) {
            allComponents.addAll(subsystems.get(s).components());
            firstComponent[s + 1] = allComponents.size();
        }
        components = List.copyOf(allComponents);
        subsystemOf = new int[components.size()];
        for (int s = 0; s < subsystems.size(); s++) {
            Arrays.fill(subsystemOf, firstComponent[s], firstComponent[s + 1], s);
        }

        Map<String, ActionSet> setsByName = new HashMap<>();
        for (ActionSet set : actionSets) {
            setsByName.put(set.name(), set);
        }
        actionSetOf = new ActionSet[components.size()];
        for (int c = 0; c < actionSetOf.length; c++) {
            String set = components.get(c).actionSet();
            actionSetOf[c] = Objects.requireNonNull(setsByName.get(set), set);
        }

        List<Person> everyone = new ArrayList<>();
        firstPerson = new int[crew.size() + 1];
        for (int r = 0; r < crew.size(); r++) {
            for (int number = 1; number <= crew.get(r).count(); number++) {
                everyone.add(new Person(everyone.size(), crew.get(r), number));
            }
            firstPerson[r + 1] = everyone.size();
        }
        people = List.copyOf(everyone);
    }

    public String name() {
        return name;
    }

    public double missionLength() {
        return missionLength;
    }

    public WorkTime breakLength() {
        return breakLength;
    }

    public Units units() {
        return units;
    }

    public List<Crew> crew() {
        return crew;
    }

    public List<ActionSet> actionSets() {
        return actionSets;
    }

    public List<Subsystem> subsystems() {
        return subsystems;
    }

    public List<Component> components() {
        return components;
    }

    public List<Person> people() {
        return people;
    }

    /** The number of the subsystem's first component. One past the last subsystem gives the number of components. */
    public int firstComponent(int subsystem) {
        return firstComponent[subsystem];
    }

    /** The number of the crew's first person. One past the last crew gives the number of people. */
    public int firstPerson(int crewRow) {
        return firstPerson[crewRow];
    }

    public int subsystemOf(int component) {
        return subsystemOf[component];
    }

    /** The whole action set of the component, including actions that its state or its rules exclude. */
    public List<Action> actionsOf(int component) {
        return actionSetOf[component].actions();
    }

    public WorkTime timeLimit(Person person) {
        return person.crew().timeLimit(breakLength);
    }

    public Instance withMissionLength(double length) {
        return new Instance(name, length, breakLength, units, crew, actionSets, subsystems);
    }

    public Instance withBreakLength(WorkTime length) {
        return new Instance(name, missionLength, length, units, crew, actionSets, subsystems);
    }

    public Instance withCrew(List<Crew> rows) {
        return new Instance(name, missionLength, breakLength, units, rows, actionSets, subsystems);
    }

    public Instance withActionSets(List<ActionSet> sets) {
        return new Instance(name, missionLength, breakLength, units, crew, sets, subsystems);
    }

    public Instance withSubsystems(List<Subsystem> series) {
        return new Instance(name, missionLength, breakLength, units, crew, actionSets, series);
    }

    /** Whether the two have the same plans: they may differ in title and unit labels. */
    public boolean sameProblemAs(Instance other) {
        return missionLength == other.missionLength
                && breakLength.equals(other.breakLength)
                && crew.equals(other.crew)
                && actionSets.equals(other.actionSets)
                && subsystems.equals(other.subsystems);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that
                && name.equals(that.name)
                && units.equals(that.units)
                && sameProblemAs(that);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, missionLength, breakLength, crew, actionSets, subsystems);
    }

    @Override
    public String toString() {
        return name + " (" + components.size() + " components, " + people.size() + " people)";
    }
}
