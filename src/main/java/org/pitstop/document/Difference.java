package org.pitstop.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.model.Change;
import org.pitstop.model.Units;

/**
 * One way in which two documents differ. Rows are matched by their names.
 *
 * @param row in words, such as "S1 / E11"; empty at the top of the document
 * @param field empty where the whole row is added or removed
 */
public record Difference(Kind kind, String row, String field, Cell before, Cell after) {
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED
    }

    public static List<Difference> between(Document before, Document after) {
        Map<String, Map<String, Cell>> old = rows(before);
        List<Difference> differences = new ArrayList<>();
        rows(after).forEach((row, now) -> {
            Map<String, Cell> was = old.remove(row);
            if (was == null) {
                differences.add(new Difference(Kind.ADDED, row, "", Cell.blank(), summary(now)));
                return;
            }
            Stream.concat(now.keySet().stream(), was.keySet().stream())
                    .distinct()
                    .map(field -> new Difference(
                            Kind.CHANGED,
                            row,
                            field,
                            was.getOrDefault(field, Cell.blank()),
                            now.getOrDefault(field, Cell.blank())))
                    .filter(difference -> !difference.before.equals(difference.after))
                    .forEach(differences::add);
        });
        old.forEach((row, was) -> differences.add(new Difference(Kind.REMOVED, row, "", summary(was), Cell.blank())));
        return differences;
    }

    private static Cell summary(Map<String, Cell> row) {
        return Cell.text(row.entrySet().stream()
                .filter(cell -> !cell.getValue().isBlank())
                .map(cell -> cell.getValue() instanceof Cell.Flag flag
                        ? (flag.value() ? "" : "not ") + cell.getKey()
                        : cell.getKey() + " " + cell.getValue().plain())
                .collect(Collectors.joining(", ")));
    }

    private static Map<String, Map<String, Cell>> rows(Document document) {
        Map<String, Map<String, Cell>> rows = new LinkedHashMap<>();
        Units units = document.units();
        Map<String, Cell> top = put(
                rows,
                "",
                List.of(Field.MISSION_LENGTH, Field.BREAK_LENGTH),
                document.missionLength(),
                document.breakLength());
        top.put("name", Cell.text(document.name()));
        top.put(
                "units",
                Cell.text(Stream.of(units.age(), units.work(), units.currency())
                        .filter(unit -> !unit.isEmpty())
                        .collect(Collectors.joining(", "))));
        for (SubsystemRow subsystem : document.subsystems()) {
            put(rows, "Subsystem " + subsystem.name(), List.of(Field.REQUIRED), subsystem.required());
            for (ComponentRow row : subsystem.components()) {
                List<String> allowed = row.allowedActions();
                put(
                        rows,
                        subsystem.name() + " / " + row.name(),
                        List.of(
                                Field.SHAPE,
                                Field.SCALE,
                                Field.AGE,
                                Field.WORKING,
                                Field.ACTION_SET,
                                Field.MANDATORY,
                                Field.ALLOWED_ACTIONS),
                        row.shape(),
                        row.scale(),
                        row.age(),
                        row.working(),
                        Cell.text(row.actionSet()),
                        row.mandatory(),
                        Cell.text(allowed == null ? "" : allowed.isEmpty() ? "none" : String.join("; ", allowed)));
            }
        }
        for (CrewRow row : document.crew()) {
            put(
                    rows,
                    "Crew " + row.name(),
                    List.of(Field.COUNT, Field.FIXED_COST, Field.VARIABLE_COST, Field.AVAILABLE_TIME),
                    row.count(),
                    row.fixedCost(),
                    row.variableCost(),
                    row.availableTime());
        }
        for (ActionSetRow set : document.actionSets()) {
            put(rows, "Action set " + set.name(), List.of());
            for (ActionRow row : set.actions()) {
                Map<String, Cell> cells = put(
                        rows,
                        set.name() + ": " + row.name() + " (" + row.when() + ")",
                        List.of(Field.AGE_FACTOR, Field.PARTS_COST),
                        row.ageFactor(),
                        row.partsCost());
                row.durations().forEach((crew, time) -> cells.put("time of " + crew, time));
            }
        }
        Scenarios.of(document)
                .forEach(scenario -> put(rows, "Scenario " + scenario.name(), List.of())
                        .put(
                                "changes",
                                Cell.text(scenario.changes().stream()
                                        .map(Difference::describe)
                                        .collect(Collectors.joining("; ")))));
        Fits.of(document)
                .all()
                .forEach(fit -> put(
                        rows,
                        "Fit " + fit.name(),
                        List.of(Field.SHAPE, Field.SCALE),
                        Cell.of(fit.lifetime().shape()),
                        Cell.of(fit.lifetime().scale())));
        document.attachment(ChosenPlan.class)
                .ifPresent(plan -> put(rows, "Chosen plan", List.of())
                        .put(
                                "jobs",
                                Cell.text(plan.jobs().stream()
                                        .map(job -> job.component() + " " + job.action() + " " + job.crew() + " "
                                                + job.person())
                                        .collect(Collectors.joining("; ")))));
        return rows;
    }

    private static String describe(Change change) {
        return change.quantity().key() + " " + change.operation().key() + " "
                + Cell.of(change.value()).plain() + (change.only().isEmpty() ? "" : " " + change.only());
    }

    private static Map<String, Cell> put(
            Map<String, Map<String, Cell>> rows, String name, List<Field> fields, Cell... values) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            cells.put(fields.get(i).label(), values[i]);
        }
        rows.put(rows.containsKey(name) ? name + " #" + rows.size() : name, cells);
        return cells;
    }
}
