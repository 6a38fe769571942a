package org.pitstop.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;

/** One pass over a document, which builds the instance and notes every problem on the way. */
final class Validator {
    private final Document document;
    private final List<Problem> problems = new ArrayList<>();
    private final RowCheck top = new RowCheck(problems);
    private final Set<String> crewKeys;
    private final Map<String, Set<String>> actionNames = new LinkedHashMap<>();
    private final Suspicions suspicions;

    Validator(Document document) {
        this.document = document;
        crewKeys = new LinkedHashSet<>(Names.keys(document.crew()));
        suspicions = new Suspicions(document);
    }

    Validation validate() {
        if (!withinLimits()) {
            return new Validation(Optional.empty(), problems);
        }
        double mission = top.positive(Field.MISSION_LENGTH, document.missionLength());
        WorkTime breakLength = top.time(Field.BREAK_LENGTH, document.breakLength());
        List<Crew> crew = crew();
        List<ActionSet> sets = actionSets();
        List<Subsystem> subsystems = subsystems();
        problems.sort(Comparator.comparing(Problem::severity));
        return new Validation(
                problems.stream().anyMatch(Problem::isError)
                        ? Optional.empty()
                        : Optional.of(new Instance(
                                document.name(), mission, breakLength, document.units(), crew, sets, subsystems)),
                problems);
    }

    /** Past these, the rest is not worth the time that it would take to check. */
    private boolean withinLimits() {
        limit(
                top,
                Field.NAME,
                document.subsystems().stream()
                        .mapToLong(row -> row.components().size())
                        .sum(),
                Limits.COMPONENTS,
                "components");
        limit(top, Field.NAME, document.crew().size(), Limits.CREW_ROWS, "crew rows");
        return problems.isEmpty();
    }

    private static void limit(RowCheck check, Field field, long count, int most, String things) {
        if (count > most) {
            check.error(
                    field,
                    "there are " + RowCheck.grouped(count) + " " + things + "; the limit is " + RowCheck.grouped(most));
        }
    }

    private List<Crew> crew() {
        List<Crew> crew = new ArrayList<>();
        Set<String> names = new HashSet<>();
        long people = 0;
        for (CrewRow row : document.crew()) {
            RowCheck check = top.child("crew", row, crew.size());
            check.name(row.name(), names.add(row.name()), "crew");
            int count = row.count().isBlank()
                    ? 1
                    : check.whole(Field.COUNT, row.count(), 0, Limits.PEOPLE, ", the limit on people");
            if (people <= Limits.PEOPLE) {
                limit(check, Field.COUNT, people + count, Limits.PEOPLE, "people up to this row");
            }
            people += count;
            crew.add(new Crew(
                    row.name(),
                    count,
                    check.price(Field.FIXED_COST, row.fixedCost()),
                    check.price(Field.VARIABLE_COST, row.variableCost()),
                    row.availableTime().isBlank() ? null : check.time(Field.AVAILABLE_TIME, row.availableTime())));
        }
        return crew;
    }

    private List<ActionSet> actionSets() {
        List<ActionSet> sets = new ArrayList<>();
        List<String> keys = Names.keys(document.actionSets());
        for (ActionSetRow row : document.actionSets()) {
            RowCheck check = top.child("action set", row, sets.size());
            String key = keys.get(sets.size());
            check.name(row.name(), key.equals(row.name()), "action set");
            limit(check, Field.NAME, row.actions().size(), Limits.ACTIONS_IN_SET, "actions in one set");
            actionNames.put(key, Names.of(row.actions()));
            List<Action> actions = new ArrayList<>();
            Set<List<String>> pairs = new HashSet<>();
            for (ActionRow action : row.actions()) {
                RowCheck inner = check.child(
                        "action", action, actions.size(), action.when().isBlank() ? "" : " (" + action.when() + ")");
                inner.name(action.name(), pairs.add(List.of(action.name(), action.when())), "action for this state");
                actions.add(action(action, inner));
            }
            sets.add(new ActionSet(row.name(), actions));
        }
        return sets;
    }

    private Action action(ActionRow row, RowCheck check) {
        if (!row.when().equals(ActionRow.FAILED) && !row.when().equals(ActionRow.WORKING)) {
            check.error(
                    Field.WHEN,
                    "when is " + (row.when().isBlank() ? "missing" : Names.quote(row.when()))
                            + "; it must be \"failed\" or \"working\"");
        }
        double ageFactor = check.fraction(Field.AGE_FACTOR, row.ageFactor());
        Map<String, WorkTime> durations = new LinkedHashMap<>();
        row.durations().forEach((crew, time) -> {
            if (crewKeys.contains(crew)) {
                durations.put(crew, check.duration(crew, time));
            } else {
                check.durationError(
                        crew,
                        "there is a duration for " + Names.quote(crew) + ", which is not a crew; "
                                + Names.suggest(crew, crewKeys));
            }
        });
        Price parts = row.partsCost().isBlank() ? Price.ZERO : check.price(Field.PARTS_COST, row.partsCost());
        suspicions.check(row, check);
        return new Action(
                row.name(),
                row.when().equals(ActionRow.FAILED) ? State.FAILED : State.WORKING,
                ageFactor,
                durations,
                parts);
    }

    private List<Subsystem> subsystems() {
        if (document.subsystems().isEmpty()) {
            top.error(Field.REQUIRED, "there are no subsystems; add at least one");
        }
        List<Subsystem> subsystems = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (SubsystemRow row : document.subsystems()) {
            RowCheck check = top.child("subsystem", row, subsystems.size());
            check.name(row.name(), names.add(row.name()), "subsystem");
            int size = row.components().size();
            limit(check, Field.NAME, size, Limits.COMPONENTS_IN_SUBSYSTEM, "components in one subsystem");
            int required = 1;
            if (size == 0) {
                check.error(Field.NAME, "it has no components; add one, or delete the subsystem");
            } else {
                required = check.whole(Field.REQUIRED, row.required(), 1, size, ", the number of its components");
            }
            List<Component> components = new ArrayList<>();
            Set<String> members = new HashSet<>();
            for (ComponentRow component : row.components()) {
                RowCheck inner = check.child("component", component, components.size());
                inner.name(component.name(), members.add(component.name()), "component of this subsystem");
                components.add(component(component, inner));
            }
            subsystems.add(new Subsystem(row.name(), required, components));
        }
        return subsystems;
    }

    private Component component(ComponentRow row, RowCheck check) {
        Weibull lifetime =
                new Weibull(check.positive(Field.SHAPE, row.shape()), check.positive(Field.SCALE, row.scale()));
        double age = check.notNegative(Field.AGE, row.age());
        State state = check.flag(Field.WORKING, row.working()) ? State.WORKING : State.FAILED;
        Set<String> actions = actionNames.get(row.actionSet());
        List<String> allowed = row.allowedActions();
        if (actions == null) {
            check.error(
                    Field.ACTION_SET,
                    "action set "
                            + (row.actionSet().isBlank()
                                    ? "is missing"
                                    : Names.quote(row.actionSet()) + " does not exist")
                            + "; " + Names.suggest(row.actionSet(), actionNames.keySet()));
        } else if (allowed != null) {
            allowed.stream()
                    .filter(name -> !actions.contains(name))
                    .limit(Limits.ACTIONS_IN_SET)
                    .forEach(name -> check.error(
                            Field.ALLOWED_ACTIONS,
                            "allowed action " + Names.quote(name) + " is not in action set " + row.actionSet() + "; "
                                    + Names.suggest(name, actions)));
        }
        boolean mandatory = !row.mandatory().isBlank() && check.flag(Field.MANDATORY, row.mandatory());
        suspicions.check(row, check);
        return new Component(row.name(), lifetime, age, state, row.actionSet(), mandatory, allowed);
    }
}
