package org.pitstop.ui.crew;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
import org.pitstop.document.RowKind;
import org.pitstop.document.StepRow;
import org.pitstop.document.Trades;
import org.pitstop.document.Values;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.Starter;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.FieldColumns;
import org.pitstop.ui.table.Sheet;

/** The kinds of repairperson. */
public final class CrewSheet implements Sheet<CrewRow> {
    private static final Messages TEXT = Messages.of("crew");

    private final Consumer<CrewRow> editShifts;

    public CrewSheet() {
        this(crew -> {});
    }

    CrewSheet(Consumer<CrewRow> editShifts) {
        this.editShifts = editShifts;
    }

    @Override
    public String noun() {
        return TEXT.get("noun");
    }

    @Override
    public int mostRows() {
        return Limits.CREW_ROWS_IN_FORMAT_2;
    }

    @Override
    public List<Column<CrewRow>> columns(Document document) {
        return columns(document, ShownExtras.of(document));
    }

    @Override
    public List<Column<CrewRow>> columns(Document document, ShownExtras shown) {
        List<Column<CrewRow>> columns = new ArrayList<>();
        columns.add(
                Column.text(Column.Heading.of(TEXT, "name", "", 170), Field.NAME, CrewRow::name, CrewRow::withName));
        columns.addAll(FieldColumns.of(RowKind.CREW, shown, document.units(), Field.SHIFTS, Field.SHIFT_CYCLE));
        if (shown.has(Field.SHIFTS)) {
            ShiftClock clock = new ShiftClock(document);
            columns.add(Column.<CrewRow>text(
                            FieldColumns.heading(Field.SHIFTS, document.units()),
                            Field.SHIFTS,
                            clock::describe,
                            clock::with)
                    .typedOrEditedBy(editShifts));
        }
        columns.add(Column.computed(
                Column.Heading.of(TEXT, "qualified", "", 100),
                CellKind.NUMBER,
                row -> Cell.of((double)
                        actionsOf(document, keysOf(document, List.of(row))).count())));
        return columns;
    }

    /** A table with headings of its own, or one that is to replace the crew that New made up. */
    @Override
    public boolean needsImport(Document document, List<String> cells, boolean inPlace) {
        return Import.Kind.CREW.isHeadedBy(cells) && (!inPlace || Starter.hasItsCrew(document));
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
        CrewRow row = new CrewRow(
                RowId.next(),
                Names.takeFree(TEXT.get("new"), taken),
                Cell.of(1),
                neighbour.map(CrewRow::fixedCost).orElse(Cell.of(0)),
                neighbour.map(CrewRow::variableCost).orElse(Cell.of(0)),
                Cell.blank());
        // A copy of a placeholder is a placeholder.
        return row.with(
                Field.ASSUMED, neighbour.map(above -> above.get(Field.ASSUMED)).orElse(Cell.blank()));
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
        Set<String> keys = keysOf(document, rows);
        keys.removeAll(keysOf(
                document,
                document.crew().stream().filter(row -> !rows.contains(row)).toList()));
        List<ActionRow> actions = actionsOf(document, keys).toList();
        long orphaned = actions.stream()
                .filter(action -> work(action)
                        .anyMatch(step -> step.has(Field.DURATION)
                                && keys.containsAll(
                                        step.get(Field.DURATION).asMap().keySet())))
                .count();
        return actions.isEmpty() ? Optional.empty() : Optional.of(TEXT.get("delete.effect", actions.size(), orphaned));
    }

    private static Stream<ActionRow> actionsOf(Document document, Set<String> trades) {
        return document.actions().stream()
                .filter(action -> work(action)
                        .anyMatch(step -> Stream.of(Field.DURATION, Field.WITH)
                                .anyMatch(field -> !Collections.disjoint(
                                        trades, step.get(field).asMap().keySet()))));
    }

    private static Stream<Values> work(ActionRow action) {
        return Stream.concat(Stream.of(action.values()), action.steps().stream().map(StepRow::values));
    }

    private static Set<String> keysOf(Document document, List<CrewRow> rows) {
        List<List<String>> trades = Trades.ofEach(document.crew());
        return rows.stream()
                .flatMap(row -> trades.get(document.crew().indexOf(row)).stream())
                .collect(Collectors.toSet());
    }
}
