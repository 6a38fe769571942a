package org.pitstop.ui.crew;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Cell;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.References;
import org.pitstop.document.RowId;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.Sheet;

/** The kinds of repairperson. */
public final class CrewSheet implements Sheet<CrewRow> {
    private static final Messages TEXT = Messages.of("crew");

    @Override
    public String noun() {
        return TEXT.get("noun");
    }

    @Override
    public int mostRows() {
        return Limits.CREW_ROWS;
    }

    @Override
    public List<Column<CrewRow>> columns(Document document) {
        Units units = document.units();
        String rate = units.work().isEmpty()
                ? units.currency()
                : TEXT.get("per", units.currency(), units.work()).strip();
        return List.of(
                Column.text(Column.Heading.of(TEXT, "name", "", 200), Field.NAME, CrewRow::name, CrewRow::withName),
                Column.of(
                        Column.Heading.of(TEXT, "count", "", 90),
                        CellKind.NUMBER,
                        Field.COUNT,
                        CrewRow::count,
                        CrewRow::withCount),
                Column.of(
                        Column.Heading.of(TEXT, "fixedCost", units.currency(), 150),
                        CellKind.NUMBER,
                        Field.FIXED_COST,
                        CrewRow::fixedCost,
                        CrewRow::withFixedCost),
                Column.of(
                        Column.Heading.of(TEXT, "variableCost", rate, 190),
                        CellKind.NUMBER,
                        Field.VARIABLE_COST,
                        CrewRow::variableCost,
                        CrewRow::withVariableCost),
                Column.of(
                        Column.Heading.of(TEXT, "availableTime", units.work(), 160),
                        CellKind.timeIn(units),
                        Field.AVAILABLE_TIME,
                        CrewRow::availableTime,
                        CrewRow::withAvailableTime),
                Column.computed(
                        Column.Heading.of(TEXT, "qualified", "", 150),
                        CellKind.NUMBER,
                        row -> Cell.of(
                                (double) actionsOf(document, List.of(row)).count())));
    }

    @Override
    public List<CrewRow> rows(Document document) {
        return document.crew();
    }

    @Override
    public Document withRows(Document document, List<CrewRow> rows) {
        return References.withCrew(document, rows);
    }

    @Override
    public CrewRow newRow(Document document, Optional<CrewRow> neighbour, Set<String> taken) {
        return new CrewRow(
                RowId.next(),
                Names.takeFree(TEXT.get("new"), taken),
                Cell.of(1),
                neighbour.map(CrewRow::fixedCost).orElse(Cell.of(0)),
                neighbour.map(CrewRow::variableCost).orElse(Cell.of(0)),
                Cell.blank());
    }

    @Override
    public CrewRow withoutFigures(CrewRow row) {
        return row.withFixedCost(Cell.blank()).withVariableCost(Cell.blank());
    }

    @Override
    public CrewRow duplicate(CrewRow row, Set<String> taken) {
        return row.copy().withName(Names.takeFree(row.name(), taken));
    }

    @Override
    public Optional<String> effectOfDeleting(Document document, List<CrewRow> rows) {
        List<ActionRow> actions = actionsOf(document, rows).toList();
        Set<String> keys = keysOf(document, rows);
        long orphaned = actions.stream()
                .filter(action -> keys.containsAll(action.durations().keySet()))
                .count();
        return actions.isEmpty() ? Optional.empty() : Optional.of(TEXT.get("delete.effect", actions.size(), orphaned));
    }

    private static Stream<ActionRow> actionsOf(Document document, List<CrewRow> rows) {
        Set<String> keys = keysOf(document, rows);
        return document.actionSets().stream()
                .flatMap(set -> set.actions().stream())
                .filter(action -> !Collections.disjoint(keys, action.durations().keySet()));
    }

    private static Set<String> keysOf(Document document, List<CrewRow> rows) {
        List<String> keys = Names.keys(document.crew());
        return rows.stream().map(row -> keys.get(document.crew().indexOf(row))).collect(Collectors.toSet());
    }
}
