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
        Map<String, Cell> top = put(rows, "", document.values());
        top.put("name", Cell.text(document.name()));
        top.put(
                "units",
                Cell.text(Stream.of(units.age(), units.work(), units.currency())
                        .filter(unit -> !unit.isEmpty())
                        .collect(Collectors.joining(", "))));
        for (SubsystemRow subsystem : document.subsystems()) {
            put(rows, "Subsystem " + subsystem.name(), subsystem.values());
            subsystem.components().forEach(row -> put(rows, subsystem.name() + " / " + row.name(), row.values()));
        }
        document.crew().forEach(row -> put(rows, "Crew " + row.name(), row.values()));
        document.supplies().forEach(row -> put(rows, "Supply " + row.name(), row.values()));
        for (ActionSetRow set : document.actionSets()) {
            put(rows, "Action set " + set.name(), Values.NONE);
            for (ActionRow row : set.actions()) {
                put(
                        rows,
                        set.name() + ": " + row.name() + " (" + row.when() + ")",
                        row.withWhen("").values());
            }
        }
        Scenarios.of(document)
                .forEach(scenario -> put(rows, "Scenario " + scenario.name(), Values.NONE)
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
                        Values.NONE
                                .with(Field.SHAPE, Cell.of(fit.lifetime().shape()))
                                .with(Field.SCALE, Cell.of(fit.lifetime().scale()))));
        document.attachment(ChosenPlan.class)
                .ifPresent(plan -> put(rows, "Chosen plan", Values.NONE)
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

    /** A value by name is a field of its own, and a step is a row of its own. */
    private static Map<String, Cell> put(Map<String, Map<String, Cell>> rows, String name, Values values) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        rows.put(rows.containsKey(name) ? name + " #" + rows.size() : name, cells);
        values.forEach((field, cell) -> {
            if (cell instanceof Cell.ByName) {
                String start = field == Field.DURATION ? "time of " : field == Field.DETAILS ? "" : field.label() + " ";
                cell.asMap()
                        .forEach((key, value) -> cells.merge(
                                start + key, value, (old, now) -> Cell.text(old.plain() + "; " + now.plain())));
            } else if (cell instanceof Cell.Decimal || cell instanceof Cell.Flag) {
                cells.put(field.label(), cell);
            } else {
                cells.put(field.label(), Cell.text(cell.plain()));
                cell.asSteps()
                        .forEach(step -> put(rows, name + ", " + field.label() + ": " + step.name(), step.values()));
            }
        });
        return cells;
    }
}
