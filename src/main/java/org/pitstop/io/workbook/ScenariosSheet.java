package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Scenarios;
import org.pitstop.io.ChangeCells;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Change;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;

/** The sheet of scenarios: a row for each change, and a further row for each further thing that it is limited to. */
final class ScenariosSheet {
    static final String NAME = "Scenarios";

    private static final Role SCENARIO = Role.of("scenario", "");
    private static final Role QUANTITY = Role.of("quantity", "");
    private static final Role OPERATION = Role.of("operation", "");
    private static final List<Role> CHANGE = List.of(QUANTITY, OPERATION, Columns.VALUE);

    /** In the order of {@link ChangeCells#TARGET_KEYS}. */
    private static final List<Role> TARGET = List.of(
            Columns.CREW,
            Columns.ACTION_SET,
            Columns.ACTION,
            Columns.SUBSYSTEM,
            Columns.COMPONENT,
            Role.of("supply", ""));

    static final List<Role> ROLES =
            Stream.of(List.of(SCENARIO), CHANGE, TARGET).flatMap(List::stream).toList();

    /** @param change on the first row of a change only */
    record Item(String scenario, Optional<Change> change, Optional<Target> target) {}

    private ScenariosSheet() {}

    static SheetOut<Item> write(Document document) {
        List<Item> items = new ArrayList<>();
        for (Scenario scenario : Scenarios.of(document)) {
            if (scenario.changes().isEmpty()) {
                items.add(new Item(scenario.name(), Optional.empty(), Optional.empty()));
            }
            WorkbookWriter.Nested.of(scenario.changes(), Change::only)
                    .forEach(row -> items.add(new Item(
                            scenario.name(), Optional.of(row.parent()).filter(any -> row.index() == 0), row.child())));
        }
        SheetOut<Item> sheet = new SheetOut<>(NAME, items)
                .text(SCENARIO, Item::scenario)
                .text(
                        QUANTITY,
                        item -> item.change()
                                .map(change -> change.quantity().key())
                                .orElse(""))
                // A spreadsheet takes 255 characters in such a list, so the later quantities are typed.
                .offering(Stream.of(Change.Quantity.values())
                        .filter(quantity -> !quantity.needsFormat2())
                        .map(Change.Quantity::key))
                .text(
                        OPERATION,
                        item -> item.change()
                                .map(change -> change.operation().key())
                                .orElse(""))
                .offering(Stream.of(Change.Operation.values()).map(Change.Operation::key))
                .cell(
                        Columns.VALUE,
                        "",
                        item -> item.change().map(ChangeCells::value).orElse(Cell.blank()));
        for (Role role : TARGET.subList(0, TARGET.size() - (document.supplies().isEmpty() ? 1 : 0))) {
            sheet.text(
                    role,
                    item -> item.target()
                            .map(target -> ChangeCells.names(target).get(TARGET.indexOf(role)))
                            .orElse(""));
        }
        return sheet;
    }

    static Optional<Scenarios> read(Cells cells) {
        Map<String, List<Change>> scenarios = new LinkedHashMap<>();
        String name = "";
        for (Line line : cells.layout().rows()) {
            name = cells.text(line, SCENARIO).isEmpty() ? name : cells.text(line, SCENARIO);
            if (cells.allBlank(line, ROLES)) {
                continue;
            }
            if (name.isEmpty()) {
                cells.bad(line, SCENARIO, "the scenario's name is missing; give it one");
            }
            add(cells, line, scenarios.computeIfAbsent(name, key -> new ArrayList<>()));
        }
        return scenarios.isEmpty()
                ? Optional.empty()
                : Optional.of(new Scenarios(scenarios.entrySet().stream()
                        .map(each -> new Scenario(each.getKey(), each.getValue()))
                        .toList()));
    }

    private static void add(Cells cells, Line line, List<Change> changes) {
        List<Target> only = cells.allBlank(line, TARGET)
                ? List.of()
                : ChangeCells.target(
                                TARGET.stream()
                                        .map(role -> cells.text(line, role))
                                        .toList(),
                                what -> cells.bad(line, Columns.CREW, what))
                        .stream()
                        .toList();
        if (!cells.allBlank(line, CHANGE) || (changes.isEmpty() && !only.isEmpty())) {
            ChangeCells.change(
                            cells.text(line, QUANTITY),
                            cells.text(line, OPERATION),
                            WorkbookReader.held(cells.number(line, Columns.VALUE)),
                            only,
                            what -> cells.bad(
                                    line,
                                    CHANGE.stream()
                                            .filter(role -> what.startsWith("the " + role.key()))
                                            .findFirst()
                                            .orElse(QUANTITY),
                                    what))
                    .ifPresent(changes::add);
        } else if (!only.isEmpty()) {
            Change last = changes.remove(changes.size() - 1);
            changes.add(last.withOnly(
                    Stream.concat(last.only().stream(), only.stream()).toList()));
        }
    }
}
