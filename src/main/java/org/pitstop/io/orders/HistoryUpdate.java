package org.pitstop.io.orders;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Fits;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.io.FileException;
import org.pitstop.io.orders.WorkOrderHistory.Equipment;
import org.pitstop.io.table.Unit;
import org.pitstop.io.workbook.NameIndex;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Units;

/**
 * A document with a history's shapes, scales, ages and states.
 *
 * @param matched how many of its components the history names
 * @param notes what was left as it was, and why
 */
public record HistoryUpdate(Document document, int matched, List<String> notes) {
    private static final MathContext AGE_DIGITS = new MathContext(7);
    private static final MathContext FACTOR_DIGITS = new MathContext(3);

    /**
     * Brings the components that the history names up to date.
     *
     * @param origin what the fits say of where they came from
     * @param actions by a type of order, the name of the action that takes its estimated age factor
     */
    public static HistoryUpdate of(Document document, HistoryFits study, String origin, Map<String, String> actions)
            throws FileException {
        Units units = document.units();
        String unit = units.age().isBlank() ? study.unit() : units.age();
        if (!HistoryFits.isOfTime(unit)) {
            throw new FileException(
                    "The document keeps its ages in " + unit
                            + ", which dates cannot give. Use a document whose unit of age is hours, days, weeks, months or years.");
        }
        double factor = HistoryFits.unitsPerDay(unit) / HistoryFits.unitsPerDay(study.unit());
        List<String> notes = new ArrayList<>();
        Map<RowId, Equipment> matched = match(document, study.history(), notes);
        List<ComponentRow> older = new ArrayList<>();
        Document updated = document.withUnits(new Units(unit, units.work(), units.currency()))
                .mapComponents(row -> {
                    Equipment own = matched.get(row.id());
                    if (own == null) {
                        return row;
                    }
                    double age = factor * study.age(own);
                    boolean keepsAge =
                            own.history().ageIsLowerBound() && row.age().asDouble() > age;
                    if (keepsAge) {
                        older.add(row);
                    }
                    return (keepsAge
                                    ? row
                                    : Assumptions.enter(row, Field.AGE, Cell.of(new BigDecimal(age, AGE_DIGITS))))
                            .withWorking(Cell.of(own.history().working()));
                });
        mention(notes, older, "keep their ages, which are above the least that the history shows");
        Map<String, Set<RowId>> members = new HashMap<>();
        matched.forEach((id, own) ->
                members.computeIfAbsent(own.group(), key -> new HashSet<>()).add(id));
        for (RepairFit fit : study.fits()) {
            String name = fit.group().name();
            Optional<FittedLifetime> kept = fit.group().toKeep(name.isEmpty() ? "All equipment" : name, origin, factor);
            if (members.containsKey(name) && kept.isPresent()) {
                updated = Fits.apply(updated, kept.get(), members.get(name));
            } else if (members.containsKey(name)) {
                notes.add((name.isEmpty() ? "There is" : name + " has")
                        + " no fit, so those shapes and scales stay as they are.");
            }
        }
        if (Unit.named(unit).equals(Optional.of(Unit.HOUR))) {
            notes.add("Ages and scales are hours on the calendar, not running hours. Give the mission in the same.");
        }
        return new HistoryUpdate(withFactors(updated, study, matched, actions, notes), matched.size(), notes);
    }

    /** A component is known by its name, and by its subsystem where the name is not enough. */
    private static Map<RowId, Equipment> match(Document document, WorkOrderHistory history, List<String> notes) {
        NameIndex<ComponentLine> index = new NameIndex<>();
        for (ComponentLine line : ComponentLine.of(document)) {
            index.add(line.name(), line);
            index.add(line.subsystem() + " / " + line.name(), line);
        }
        Map<RowId, Equipment> matched = new HashMap<>();
        Set<RowId> retired = new HashSet<>();
        int absent = 0;
        for (Equipment unit : history.equipment()) {
            List<ComponentLine> named = index.findLoosely(unit.name());
            List<ComponentLine> found =
                    named.size() > 1 ? index.findLoosely(unit.subsystem() + " / " + unit.name()) : named;
            if (unit.removed()) {
                found.forEach(line -> retired.add(line.id()));
            } else if (found.size() != 1 || matched.putIfAbsent(found.get(0).id(), unit) != null) {
                absent++;
            }
        }
        if (absent > 0) {
            notes.add(absent + " of the history's units " + (absent == 1 ? "matches" : "match")
                    + " no single component by name, and change nothing.");
        }
        Map<Boolean, List<ComponentRow>> left = document.components().stream()
                .filter(row -> !matched.containsKey(row.id()))
                .collect(Collectors.partitioningBy(row -> retired.contains(row.id())));
        mention(
                notes,
                left.getOrDefault(true, List.of()),
                "were removed, as the register has it, and stay until you delete them");
        mention(notes, left.getOrDefault(false, List.of()), "are not in the history, and stay as they are");
        return matched;
    }

    /** An action set takes a group's factors only if no other group uses it. */
    private static Document withFactors(
            Document document,
            HistoryFits study,
            Map<RowId, Equipment> matched,
            Map<String, String> actions,
            List<String> notes) {
        Map<String, Set<String>> groupsOfSet = new HashMap<>();
        for (ComponentRow row : document.components()) {
            Optional.ofNullable(matched.get(row.id()))
                    .ifPresent(own -> groupsOfSet
                            .computeIfAbsent(row.actionSet(), key -> new TreeSet<>())
                            .add(own.group()));
        }
        Map<String, RepairFit> fits = study.fits().stream()
                .collect(Collectors.toMap(fit -> fit.group().name(), fit -> fit));
        List<ActionSetRow> sets = new ArrayList<>();
        for (ActionSetRow set : document.actionSets()) {
            Set<String> groups = groupsOfSet.getOrDefault(set.name(), Set.of());
            ActionSetRow changed = groups.isEmpty() ? set : withGivenFactors(set, study.history());
            if (groups.size() > 1 && !actions.isEmpty()) {
                notes.add("The action set " + Names.quote(set.name())
                        + " serves several groups, so its age factors stay as they are.");
            } else if (groups.size() == 1) {
                for (RepairFit.Factor factor : Objects.requireNonNull(
                                fits.get(groups.iterator().next()))
                        .factors()) {
                    changed = withFactor(
                            changed,
                            factor,
                            actions.getOrDefault(factor.code(), ""),
                            when(study.history(), factor.code()));
                }
            }
            sets.add(changed);
        }
        return document.withActionSets(sets);
    }

    /** A guessed age factor gives way to the one that the fit took for the type of order of the same name. */
    private static ActionSetRow withGivenFactors(ActionSetRow set, WorkOrderHistory history) {
        return set.withActions(set.actions().stream()
                .map(action -> history.types().stream()
                        .filter(type -> Assumptions.isAssumed(action, Field.AGE_FACTOR)
                                && action.name().equalsIgnoreCase(type.code())
                                && action.when().equals(when(history, type.code())))
                        .flatMap(type -> type.meaning().stream())
                        .filter(meaning -> meaning.kind() != OrderMeaning.Kind.IGNORE
                                && meaning.ageFactor().isPresent())
                        .findFirst()
                        .map(meaning -> Assumptions.enter(
                                action,
                                Field.AGE_FACTOR,
                                Cell.of(meaning.ageFactor().getAsDouble())))
                        .orElse(action))
                .toList());
    }

    /** A factor that the data cannot tell replaces only a guess, and is then one itself. */
    private static ActionSetRow withFactor(ActionSetRow set, RepairFit.Factor factor, String name, String when) {
        return set.withActions(set.actions().stream()
                .map(action -> action.name().equalsIgnoreCase(name)
                                && action.when().equals(when)
                                && (factor.isTold()
                                        || Assumptions.isPlaceholder(action)
                                        || Assumptions.isAssumed(action, Field.AGE_FACTOR))
                        ? Assumptions.mark(
                                action.withAgeFactor(Cell.of(new BigDecimal(factor.ageFactor(), FACTOR_DIGITS))),
                                Field.AGE_FACTOR,
                                !factor.isTold())
                        : action)
                .toList());
    }

    /** The state of the equipment that a type of order is for, as actions have it. */
    public static String when(WorkOrderHistory history, String code) {
        return history.types().stream()
                        .filter(type -> type.code().equals(code))
                        .flatMap(type -> type.meaning().stream())
                        .anyMatch(meaning -> meaning.kind() == OrderMeaning.Kind.FAILURE)
                ? ActionRow.FAILED
                : ActionRow.WORKING;
    }

    private static void mention(List<String> notes, List<ComponentRow> rows, String what) {
        if (!rows.isEmpty()) {
            notes.add("These components " + what + ": " + Names.firstFew(rows) + ".");
        }
    }
}
