package org.pitstop.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Edits to crews, actions and action sets that carry a rename or a deletion through to whatever refers to them. */
public final class References {
    private References() {}

    /** Times follow a renamed crew, and go with a deleted one. */
    public static Document withCrew(Document document, List<CrewRow> crew) {
        Set<String> known = new HashSet<>(Names.keys(document.crew()));
        Map<String, String> changes = Names.changes(document.crew(), crew);
        UnaryOperator<ActionRow> follow = action -> {
            Map<String, Cell> durations = new LinkedHashMap<>();
            action.durations().forEach((key, time) -> {
                if (changes.containsKey(key)) {
                    durations.put(changes.get(key), time);
                } else if (!known.contains(key)) {
                    durations.putIfAbsent(key, time);
                }
            });
            return action.withDurations(durations);
        };
        return document.withCrew(crew)
                .withActionSets(document.actionSets().stream()
                        .map(set -> set.withActions(
                                set.actions().stream().map(follow).toList()))
                        .toList());
    }

    /** Components follow a renamed set. Those of a deleted set keep its name, which validation then points out. */
    public static Document withActionSets(Document document, List<ActionSetRow> sets) {
        Map<String, String> changes = Names.changes(document.actionSets(), sets);
        return document.withActionSets(sets)
                .mapComponents(component ->
                        component.withActionSet(changes.getOrDefault(component.actionSet(), component.actionSet())));
    }

    /** The components' lists of allowed actions follow a renamed action, and drop a deleted one. */
    public static Document withActions(Document document, ActionSetRow was, List<ActionRow> actions) {
        ActionSetRow now = was.withActions(actions);
        String key = keyOf(document, was);
        Set<String> gone = Names.of(was.actions());
        gone.removeAll(Names.of(actions));
        Map<String, String> ifWorking = actionChanges(was, now, true);
        Map<String, String> ifFailed = actionChanges(was, now, false);
        return document.withActionSets(document.actionSets().stream()
                        .map(set -> set.id().equals(was.id()) ? now : set)
                        .toList())
                .mapComponents(component -> {
                    List<String> allowed = component.allowedActions();
                    if (allowed == null || !component.actionSet().equals(key)) {
                        return component;
                    }
                    Map<String, String> changes = component.working().is(true) ? ifWorking : ifFailed;
                    return component.withAllowedActions(allowed.stream()
                            .filter(name -> changes.containsKey(name) || !gone.contains(name))
                            .map(name -> changes.getOrDefault(name, name))
                            .distinct()
                            .toList());
                });
    }

    /** What components call this set. */
    public static String keyOf(Document document, ActionSetRow set) {
        return Names.keys(document.actionSets()).get(document.actionSets().indexOf(set));
    }

    /** A failed and a working action may share a name. The one that suits the component decides where the name goes. */
    static Map<String, String> actionChanges(ActionSetRow was, ActionSetRow now, boolean working) {
        String suits = working ? ActionRow.WORKING : ActionRow.FAILED;
        Map<String, String> changes = new HashMap<>();
        for (boolean suiting : new boolean[] {false, true}) {
            Predicate<ActionRow> wanted = action -> action.when().equals(suits) == suiting;
            changes.putAll(Names.changes(
                    was.actions().stream().filter(wanted).toList(),
                    now.actions().stream().filter(wanted).toList()));
        }
        return changes;
    }
}
