package org.pitstop.ui.actions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.EitherState;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.RowKind;
import org.pitstop.document.Trades;
import org.pitstop.io.NumberText;
import org.pitstop.io.Vocabulary;
import org.pitstop.io.workbook.Import;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.FieldColumns;

/** The columns of an action, in a table of one set or of all. */
final class ActionColumns {
    private static final Messages TEXT = Messages.of("actions");

    private ActionColumns() {}

    /** @param editSteps opens the list of an action's steps */
    static List<Column<ActionRow>> of(
            Document document, List<ActionRow> rows, ShownExtras shown, Consumer<Place> editSteps) {
        Units units = document.units();
        List<Column<ActionRow>> columns = new ArrayList<>();
        columns.add(Column.text(
                Column.Heading.of(TEXT, "name", "", 170), Field.NAME, ActionRow::name, ActionRow::withName));
        columns.add(Column.of(
                        Column.Heading.of(TEXT, "when", "", 110),
                        CellKind.STATE,
                        Field.WHEN,
                        ActionColumns::when,
                        ActionColumns::withWhen)
                .oneOf(action -> List.of(
                        CellKind.STATE.format(Cell.of(true), NumberText.ofUser()),
                        CellKind.STATE.format(Cell.of(false), NumberText.ofUser()),
                        TEXT.get("when.either")))
                .identifying());
        columns.add(FieldColumns.of(Field.AGE_FACTOR, units));
        columns.add(FieldColumns.of(Field.PARTS_COST, units));
        columns.addAll(FieldColumns.times(document, rows));
        if (shown.has(Field.STEPS)) {
            columns.add(FieldColumns.<ActionRow>of(Field.STEPS, units)
                    .editedBy(action -> editSteps.accept(new Place(action.id(), Field.STEPS))));
        }
        if (shown.has(Field.WITH)) {
            columns.add(FieldColumns.of(Field.PEOPLE, units));
            columns.add(FieldColumns.<ActionRow>of(Field.WITH, units)
                    .offering(action -> List.copyOf(Trades.of(document.crew()))));
        }
        columns.addAll(FieldColumns.of(
                RowKind.ACTION,
                shown,
                units,
                Field.WHEN,
                Field.AGE_FACTOR,
                Field.PARTS_COST,
                Field.STEPS,
                Field.PEOPLE,
                Field.WITH,
                Field.INSTRUCTIONS));
        Map<String, String> supplies = new LinkedHashMap<>();
        List<String> keys = Names.keys(document.supplies());
        IntStream.range(0, keys.size())
                .forEach(i -> supplies.put(
                        keys.get(i), document.supplies().get(i).get(Field.UNIT).plain()));
        rows.forEach(action -> action.get(Field.USES).asMap().keySet().forEach(name -> supplies.putIfAbsent(name, "")));
        supplies.forEach((name, unit) -> columns.add(FieldColumns.ofName(Field.USES, name, unit, units)));
        if (shown.has(Field.INSTRUCTIONS)) {
            columns.add(FieldColumns.of(Field.INSTRUCTIONS, units));
        }
        return columns;
    }

    /** A table that names actions and their sets, or brings columns of its own, is matched as Import does it. */
    static boolean needsImport(List<String> cells, boolean fits) {
        return !fits && Import.Kind.ACTIONS.isHeadedBy(cells);
    }

    static Cell when(ActionRow action) {
        return switch (action.when()) {
            case ActionRow.WORKING -> Cell.of(true);
            case ActionRow.FAILED -> Cell.of(false);
            case EitherState.EITHER -> Cell.text(TEXT.get("when.either"));
            default -> Cell.text(action.when());
        };
    }

    private static ActionRow withWhen(ActionRow action, Cell state) {
        if (Vocabulary.folded("when.either").contains(Vocabulary.key(state.plain()))) {
            return action.withWhen(EitherState.EITHER);
        }
        return action.withWhen(state.is(true) ? ActionRow.WORKING : state.is(false) ? ActionRow.FAILED : state.plain());
    }
}
