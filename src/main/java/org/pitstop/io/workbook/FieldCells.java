package org.pitstop.io.workbook;

import java.time.LocalDateTime;
import java.util.List;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.FieldType;
import org.pitstop.document.Place;
import org.pitstop.document.RowKind;
import org.pitstop.io.FlagText;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Dates;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.FieldText;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Prices;
import org.pitstop.io.table.Role;
import org.pitstop.model.Units;

/** Reads the declared fields of a row from a table, each as its type says, and remembers where each came from. */
final class FieldCells {
    private final Cells cells;
    private final Units units;
    private final Origins origins;
    private final Prices prices;
    private final Findings findings;

    FieldCells(Cells cells, Units units, Origins origins, Findings findings) {
        this.cells = cells;
        this.units = units;
        this.origins = origins;
        this.findings = findings;
        prices = new Prices(cells, units, findings);
    }

    /** The row with each field that the line gives. A blank cell leaves the old value. */
    <R extends FieldRow<R>> R update(R row, RowKind kind, Line line) {
        R updated = row;
        for (Field field : Columns.fields(kind)) {
            Role role = Columns.of(field, kind);
            if (cells.layout().has(role)) {
                updated = enter(updated, field, read(line, role, field), line, role);
            }
        }
        return updated;
    }

    <R extends FieldRow<R>> R enter(R row, Field field, Cell given, Line line, Role role) {
        if (given.isBlank() && row.values().has(field)) {
            return row;
        }
        origins.put(new Place(row.id(), field), cells.layout().address(line, role));
        return given.isBlank() ? row : Assumptions.enter(row, field, given);
    }

    Cell read(Line line, Role role, Field field) {
        return held(
                switch (field.type().form()) {
                    case TEXT ->
                        field.type() == FieldType.DATE_TIME ? dateTime(line, role) : text(cells.text(line, role));
                    case FLAG -> cells.flag(line, role, FlagText::yesOrNo);
                    case NUMBER -> number(line, role, field.type());
                    default -> {
                        Entry entry = cells.entry(line, role);
                        NumberText numbers = new NumberText('.', false);
                        yield entry.isMissing()
                                ? Cell.blank()
                                : FieldText.read(
                                        field.type(),
                                        entry.text(),
                                        NumberText.isHours(units.work()) ? numbers::hours : numbers::number);
                    }
                });
    }

    Cell number(Line line, Role role, FieldType type) {
        return held(
                switch (type.dimension()) {
                    case NONE -> cells.number(line, role);
                    case AGE, WORK -> cells.amount(line, role, type.dimension().unit(units));
                    case MONEY -> prices.price(line, role);
                    case MONEY_PER_WORK -> prices.rate(line, role);
                });
    }

    /** As a document holds it, which is as text if it is too large to work with. */
    static Cell held(Cell cell) {
        return cell instanceof Cell.Decimal decimal ? Cell.of(decimal.value()) : cell;
    }

    private static Cell text(String text) {
        return text.isEmpty() ? Cell.blank() : new Cell.Text(text);
    }

    /** What has no year in it is kept as text, for validation to name. */
    private Cell dateTime(Line line, Role role) {
        String text = cells.text(line, role);
        if (text.matches("\\d{4}-\\d\\d-\\d\\d[T ].*") || !text.matches(".*\\d{4}.*")) {
            return text(text.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d) (?=\\d)", "$1T"));
        }
        Cells alone = new Cells(cells.layout().withRows(List.of(line)), List.of(), findings);
        return text(new Dates(alone, List.of(role), findings)
                .read(line, role)
                .map(LocalDateTime::toString)
                .orElse(text));
    }
}
