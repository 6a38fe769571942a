package org.pitstop.model;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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

    private final Overrun overrun;
    private final List<Supply> supplies;
    private final @Nullable LocalDateTime start;
    private final Structure structure;
    private final Set<Feature> features;
    private final boolean timed;
    private final Precedence precedence;
    private final List<WorkCalendar> calendars = new ArrayList<>();
    private final WorkCalendar always;
    private final Map<ComponentName, Integer> componentsByName = new HashMap<>();
    private final IdentityHashMap<Action, List<Step>> work = new IdentityHashMap<>();
    private final List<Component> components;
    private final int[] crewOf;
    private final List<Person> people;
    private final int[] firstComponent;
    private final int[] firstPerson;
    private final int[] subsystemOf;
    private final ActionSet[] actionSetOf;
    private final ActionTable actionTable;

    /** With a break that cannot overrun, no supplies and no date. */
    public Instance(
            String name,
            double missionLength,
            WorkTime breakLength,
            Units units,
            List<Crew> crew,
            List<ActionSet> actionSets,
            List<Subsystem> subsystems) {
        this(name, missionLength, breakLength, units, crew, actionSets, subsystems, Overrun.NONE, List.of(), null);
    }

    /** {@code start} is the local date and time at which the break starts, if that is known. It only labels times. */
    public Instance(
            String name,
            double missionLength,
            WorkTime breakLength,
            Units units,
            List<Crew> crew,
            List<ActionSet> actionSets,
            List<Subsystem> subsystems,
            Overrun overrun,
            List<Supply> supplies,
            @Nullable LocalDateTime start) {
        this.overrun = overrun;
        this.supplies = List.copyOf(supplies);
        this.start = start;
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
            for (Action action : set.actions()) {
                work.put(action, action.work());
            }
        }
        actionSetOf = new ActionSet[components.size()];
        for (int c = 0; c < actionSetOf.length; c++) {
            String set = components.get(c).actionSet();
            actionSetOf[c] = Objects.requireNonNull(setsByName.get(set), set);
            componentsByName.put(nameOf(c), c);
        }

        actionTable = new ActionTable(components, actionSetOf, this.crew);
        List<Person> everyone = new ArrayList<>();
        firstPerson = new int[crew.size() + 1];
        for (int r = 0; r < crew.size(); r++) {
            for (int number = 1; number <= crew.get(r).count(); number++) {
                everyone.add(new Person(everyone.size(), crew.get(r), number));
            }
            firstPerson[r + 1] = everyone.size();
        }
        people = List.copyOf(everyone);
        crewOf = new int[people.size()];
        always = WorkCalendar.of(null, horizon());
        for (int r = 0; r < crew.size(); r++) {
            Arrays.fill(crewOf, firstPerson[r], firstPerson[r + 1], r);
            calendars.add(
                    crew.get(r).shifts() == null
                            ? always
                            : WorkCalendar.of(crew.get(r).shifts(), horizon()));
        }
        structure = new Structure(this.subsystems);
        features = Feature.usedBy(this);
        timed = !Collections.disjoint(features, Feature.TIMED);
        precedence = new Precedence(this);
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

    public Overrun overrun() {
        return overrun;
    }

    /** The latest that the work may finish: the break, and all of its overrun. */
    public WorkTime horizon() {
        return breakLength.plus(overrun.limit());
    }

    public List<Supply> supplies() {
        return supplies;
    }

    public Optional<LocalDateTime> start() {
        return Optional.ofNullable(start);
    }

    public Structure structure() {
        return structure;
    }

    public Precedence precedence() {
        return precedence;
    }

    public Set<Feature> features() {
        return features;
    }

    /** Whether a plan is a schedule, with a time and a team for each step. */
    public boolean timed() {
        return timed;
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

    ActionTable actionTable() {
        return actionTable;
    }

    /** The steps of one of the component's {@link #actionsOf actions}. */
    public List<Step> workOf(int component, int action) {
        return Objects.requireNonNull(work.get(actionsOf(component).get(action)));
    }

    public ComponentName nameOf(int component) {
        return new ComponentName(
                subsystems.get(subsystemOf[component]).name(),
                components.get(component).name());
    }

    public OptionalInt componentNamed(ComponentName componentName) {
        Integer found = componentsByName.get(componentName);
        return found == null ? OptionalInt.empty() : OptionalInt.of(found);
    }

    /** The place in {@link #crew()} of the person's crew. */
    public int crewOf(int person) {
        return crewOf[person];
    }

    /** When the crew is on shift, up to the {@link #horizon}. */
    public WorkCalendar calendar(int crewRow) {
        return calendars.get(crewRow);
    }

    /** When the whole team is on shift. For nobody, that is all the time. */
    public WorkCalendar calendarOf(List<Seat> team) {
        WorkCalendar together =
                team.isEmpty() ? always : calendar(crewOf[team.get(0).person()]);
        for (int i = 1; i < team.size(); i++) {
            together = together.and(calendar(crewOf[team.get(i).person()]));
        }
        return together;
    }

    public WorkTime timeLimit(Person person) {
        return person.crew().timeLimit(horizon());
    }

    public Instance withMissionLength(double length) {
        return new Instance(name, length, breakLength, units, crew, actionSets, subsystems, overrun, supplies, start);
    }

    public Instance withBreakLength(WorkTime length) {
        return new Instance(name, missionLength, length, units, crew, actionSets, subsystems, overrun, supplies, start);
    }

    public Instance withCrew(List<Crew> rows) {
        return new Instance(
                name, missionLength, breakLength, units, rows, actionSets, subsystems, overrun, supplies, start);
    }

    public Instance withActionSets(List<ActionSet> sets) {
        return new Instance(name, missionLength, breakLength, units, crew, sets, subsystems, overrun, supplies, start);
    }

    public Instance withSubsystems(List<Subsystem> series) {
        return new Instance(
                name, missionLength, breakLength, units, crew, actionSets, series, overrun, supplies, start);
    }

    public Instance withOverrun(Overrun allowed) {
        return new Instance(
                name, missionLength, breakLength, units, crew, actionSets, subsystems, allowed, supplies, start);
    }

    public Instance withSupplies(List<Supply> rows) {
        return new Instance(
                name, missionLength, breakLength, units, crew, actionSets, subsystems, overrun, rows, start);
    }

    /** Whether the two have the same plans: they may differ in title, unit labels and date. */
    public boolean sameProblemAs(Instance other) {
        return missionLength == other.missionLength
                && breakLength.equals(other.breakLength)
                && overrun.equals(other.overrun)
                && supplies.equals(other.supplies)
                && crew.equals(other.crew)
                && actionSets.equals(other.actionSets)
                && subsystems.equals(other.subsystems);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that
                && name.equals(that.name)
                && units.equals(that.units)
                && Objects.equals(start, that.start)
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
