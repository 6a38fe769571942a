package org.pitstop.ui.actions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.References;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.SupplyRow;
import org.pitstop.document.Values;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.FieldColumns;
import org.pitstop.ui.table.Sheet;

/** The spares, and whatever else jobs use up. */
public final class SupplySheet implements Sheet<SupplyRow> {
    private static final Messages TEXT = Messages.of("actions");

    @Override
    public String noun() {
        return TEXT.get("supply.noun");
    }

    @Override
    public int mostRows() {
        return Limits.SUPPLIES;
    }

    @Override
    public List<Column<SupplyRow>> columns(Document document) {
        List<Column<SupplyRow>> columns = new ArrayList<>();
        columns.add(Column.text(
                Column.Heading.of(TEXT, "supply.name", "", 220), Field.NAME, SupplyRow::name, SupplyRow::withName));
        Field.of(RowKind.SUPPLY).forEach(field -> columns.add(FieldColumns.of(field, document.units())));
        columns.add(Column.computed(
                Column.Heading.of(TEXT, "supply.users", "", 150),
                CellKind.NUMBER,
                row -> Cell.of((double) users(document, List.of(row)))));
        return columns;
    }

    @Override
    public List<SupplyRow> rows(Document document) {
        return document.supplies();
    }

    @Override
    public Document withRows(Document document, List<SupplyRow> rows) {
        return References.withSupplies(document, rows);
    }

    @Override
    public SupplyRow newRow(Document document, Optional<SupplyRow> neighbour, Set<String> taken) {
        return new SupplyRow(RowId.next(), Names.takeFree(TEXT.get("supply.new"), taken), Values.NONE);
    }

    @Override
    public SupplyRow duplicate(SupplyRow row, Set<String> taken) {
        return row.copy().withName(Names.takeFree(row.name(), taken));
    }

    @Override
    public Optional<String> effectOfDeleting(Document document, List<SupplyRow> rows) {
        return Optional.of(users(document, rows))
                .filter(count -> count > 0)
                .map(count -> TEXT.get("supply.delete.effect", count));
    }

    private static long users(Document document, List<SupplyRow> rows) {
        Set<String> names = Names.of(rows);
        return document.actions().stream()
                .filter(action -> !Collections.disjoint(
                        names, action.get(Field.USES).asMap().keySet()))
                .count();
    }
}
