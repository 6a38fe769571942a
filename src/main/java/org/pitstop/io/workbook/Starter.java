package org.pitstop.io.workbook;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.Names;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.Trades;
import org.pitstop.io.Sample;

/** What New makes up is there to be typed over. While it is untouched, an import replaces it, and never adds to it. */
public final class Starter {
    private static final Document NEW = Sample.starter();

    private Starter() {}

    public static boolean hasItsComponents(Document document) {
        return same(document.subsystems(), NEW.subsystems()) && same(document.components(), NEW.components());
    }

    public static boolean hasItsCrew(Document document) {
        return same(document.crew(), NEW.crew());
    }

    /** The document without whatever of New's a table of this kind is about to replace. */
    public static Document clearedFor(Import.Kind kind, Document document) {
        return switch (kind) {
            case COMPONENTS -> hasItsComponents(document) ? document.withSubsystems(List.of()) : document;
            case ACTIONS ->
                document.withActionSets(document.actionSets().stream()
                        .map(set -> isItsSet(set) ? set.withActions(List.of()) : set)
                        .toList());
            case CREW -> hasItsCrew(document) && !usesItsCrew(document) ? document.withCrew(List.of()) : document;
            case WORKBOOK -> document;
        };
    }

    /** The imported document without the made-up set and crews that nothing uses any more. */
    public static Document tidied(Import.Kind kind, Document before, Document after) {
        Set<String> used =
                after.components().stream().map(ComponentRow::actionSet).collect(Collectors.toSet());
        Set<RowId> madeUp = before.actionSets().stream()
                .filter(Starter::isItsSet)
                .map(Row::id)
                .collect(Collectors.toSet());
        Document tidied = after.withActionSets(after.actionSets().stream()
                .filter(set -> !madeUp.contains(set.id())
                        || used.isEmpty()
                        || used.contains(set.name())
                        || !(isItsSet(set) || set.actions().isEmpty()))
                .map(set -> madeUp.contains(set.id()) && set.actions().isEmpty()
                        ? NEW.actionSets().get(0).copy()
                        : set)
                .toList());
        if (!hasItsCrew(before) || kind == Import.Kind.WORKBOOK) {
            return tidied;
        }
        Document bare = tidied.withCrew(tidied.crew().stream()
                .filter(crew -> !NEW.crew().stream().anyMatch(own -> same(List.of(own), List.of(crew))))
                .toList());
        return withPlaceholderTimes(
                kind == Import.Kind.COMPONENTS || bare.crew().isEmpty() || usesItsCrew(tidied) ? tidied : bare);
    }

    /** A made-up time holds for whoever is in the crew now. */
    private static Document withPlaceholderTimes(Document document) {
        Set<String> trades = Trades.of(document.crew());
        return document.withActionSets(document.actionSets().stream()
                .map(set -> set.withActions(set.actions().stream()
                        .map(action -> Assumptions.isAssumed(action, Field.DURATION)
                                        && !trades.containsAll(
                                                action.durations().keySet())
                                ? forAll(action, Trades.ofPeople(document.crew()))
                                : action)
                        .toList()))
                .toList());
    }

    private static ActionRow forAll(ActionRow action, Set<String> trades) {
        Cell time = action.durations().values().iterator().next();
        Map<String, Cell> times = new LinkedHashMap<>();
        trades.forEach(trade -> times.put(trade, time));
        return action.withDurations(times);
    }

    /** Whether a time that the user gave is for one of New's crews. */
    private static boolean usesItsCrew(Document document) {
        return document.actionSets().stream()
                .filter(set -> !isItsSet(set))
                .flatMap(set -> set.actions().stream())
                .filter(action -> !Assumptions.isAssumed(action, Field.DURATION))
                .anyMatch(action -> !action.steps().isEmpty()
                        || !Collections.disjoint(action.durations().keySet(), Names.of(NEW.crew())));
    }

    public static boolean hasItsSetsName(ActionSetRow set) {
        return set.name().equals(NEW.actionSets().get(0).name());
    }

    private static boolean isItsSet(ActionSetRow set) {
        return hasItsSetsName(set) && same(set.actions(), NEW.actions());
    }

    private static boolean same(List<? extends FieldRow<?>> rows, List<? extends FieldRow<?>> others) {
        return rows.size() == others.size()
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).name().equals(others.get(i).name())
                                && rows.get(i).values().equals(others.get(i).values()));
    }
}
