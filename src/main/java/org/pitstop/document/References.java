package org.pitstop.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pitstop.model.ComponentName;

/** Edits to crews, actions and action sets that carry a rename or a deletion through to whatever refers to them. */
public final class References {
    private References() {}

    /** Times and teams follow a renamed crew or trade, and go with the last crew that had the trade. */
    public static Document withCrew(Document document, List<CrewRow> crew) {
        Set<String> before = Trades.of(document.crew());
        Set<String> after = Trades.of(crew);
        List<List<String>> had = Trades.ofEach(document.crew());
        List<List<String>> has = Trades.ofEach(crew);
        Map<RowId, Integer> places = new HashMap<>();
        crew.forEach(row -> places.put(row.id(), places.size()));
        Map<String, String> changes = new HashMap<>();
        after.forEach(trade -> changes.put(trade, trade));
        Map<String, String> renamed = new HashMap<>();
        for (int r = 0; r < had.size(); r++) {
            CrewRow old = document.crew().get(r);
            Integer now = places.get(old.id());
            if (now == null) {
                continue;
            }
            List<String> lost = had.get(r).stream()
                    .filter(trade -> !has.get(now).contains(trade))
                    .toList();
            List<String> gained = new ArrayList<>(has.get(now));
            gained.removeAll(had.get(r));
            if (!lost.isEmpty() && !gained.isEmpty()) {
                renamed.putIfAbsent(lost.get(0), gained.get(0));
            }
        }
        // A trade that others still have stays, unless they only just took its name, as when two crews swap names.
        renamed.forEach((old, now) -> {
            if (!after.contains(old) || renamed.containsValue(old)) {
                changes.put(old, now);
            }
        });
        return rekeyed(document.withCrew(crew), Set.of(Field.DURATION, Field.WITH), before, changes)
                .mapActions(action -> Assumptions.withTradesChanged(action, changes));
    }

    /** A link that names a component without its subsystem gets that, where only one component has the name. */
    public static Document withLinksCompleted(Document document) {
        if (document.components().stream()
                .flatMap(row -> row.get(Field.AFTER).asLinks().stream())
                .noneMatch(link -> link.subsystem().isEmpty())) {
            return document;
        }
        Map<String, List<ComponentName>> named = StructureLinks.names(document).values().stream()
                .collect(Collectors.groupingBy(ComponentName::component));
        UnaryOperator<ComponentName> completed = link -> {
            List<ComponentName> found = named.getOrDefault(link.component(), List.of());
            return link.subsystem().isEmpty() && found.size() == 1 ? found.get(0) : link;
        };
        return document.mapCells((field, cell) -> cell instanceof Cell.Links
                ? new Cell.Links(cell.asLinks().stream().map(completed).toList())
                : cell);
    }

    /** What actions use follows a renamed supply, and goes with a deleted one. */
    public static Document withSupplies(Document document, List<SupplyRow> supplies) {
        return rekeyed(
                document.withSupplies(supplies),
                Set.of(Field.USES),
                new HashSet<>(Names.keys(document.supplies())),
                Names.changes(document.supplies(), supplies));
    }

    /** A name that was known and is not among the changes is dropped. Where two become one, the one that had the name wins. */
    private static Document rekeyed(
            Document document, Set<Field> fields, Set<String> known, Map<String, String> changes) {
        return document.mapCells((field, cell) -> {
            if (!fields.contains(field) || !(cell instanceof Cell.ByName)) {
                return cell;
            }
            Map<String, Cell> entries = new LinkedHashMap<>();
            cell.asMap().forEach((name, value) -> {
                if (known.contains(name) && name.equals(changes.get(name))) {
                    entries.put(name, value);
                } else if (!known.contains(name) || changes.containsKey(name)) {
                    entries.putIfAbsent(known.contains(name) ? changes.get(name) : name, value);
                }
            });
            return new Cell.ByName(entries);
        });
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
