package org.pitstop.ui.table;

import java.util.List;
import java.util.Set;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.FieldType;
import org.pitstop.document.Place;
import org.pitstop.document.RowKind;
import org.pitstop.document.StepRow;
import org.pitstop.document.Trades;
import org.pitstop.io.NumberText;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;

/** The column of a declared field. Its heading and its tip are in {@code fields.properties}, under the field's name. */
public final class FieldColumns {
    private static final Messages TEXT = Messages.of("fields");

    private FieldColumns() {}

    public static Column.Heading heading(Field field, Units units) {
        String unit = field.type().form() == FieldType.Form.NUMBER
                ? field.type().dimension().unit(units)
                : "";
        double least = switch (field.type().form()) {
            case NUMBER, FLAG -> field.type() == FieldType.STATE ? 88 : 72;
            case TEXT, WORDS, BY_NAME -> 124;
            default -> 200;
        };
        double fitting = 18 + 7.4 * Math.max(TEXT.get(field.name()).length(), unit.length() + 2);
        return Column.Heading.of(TEXT, field.name(), unit, Math.max(least, Math.min(150, fitting)));
    }

    public static <R extends FieldRow<R>> Column<R> of(Field field, Units units) {
        FieldNotation notation = new FieldNotation(field.type(), units);
        Column<R> column = Column.<R>of(
                        heading(field, units),
                        notation.kind(),
                        field,
                        row -> row.get(field),
                        (row, cell) -> entered(row, field, cell))
                .written(notation)
                .assumedWhen(row -> Assumptions.isAssumed(row, field));
        List<String> words = words(field);
        return words.isEmpty() ? column : column.offering(row -> words);
    }

    /** The words that stand for a number in the field, each with its number. */
    public static List<String> words(Field field) {
        return Assumptions.Word.of(field).stream()
                .map(word -> Character.toUpperCase(word.text().charAt(0))
                        + word.text().substring(1) + " (" + NumberText.ofUser().format(word.value()) + ")")
                .toList();
    }

    /** Those of a kind of row's fields that show and take one column each, but for some. */
    public static <R extends FieldRow<R>> List<Column<R>> of(
            RowKind kind, ShownExtras shown, Units units, Field... except) {
        return Field.of(kind).stream()
                .filter(field -> shown.has(field)
                        && field != Field.ASSUMED
                        && !List.of(except).contains(field))
                .filter(field -> !Set.of(FieldType.TIMES, FieldType.AMOUNTS, FieldType.TEXTS)
                        .contains(field.type()))
                .map(field -> FieldColumns.<R>of(field, units))
                .toList();
    }

    /** One name's column of a field that has a value for each name, such as one trade's time. */
    public static <R extends FieldRow<R>> Column<R> ofName(Field field, String name, String unit, Units units) {
        FieldNotation notation = new FieldNotation(field.type().each(), units);
        Column.Heading heading = new Column.Heading(
                TEXT.get(field.name() + ".each", name), unit, TEXT.get(field.name() + ".tip", name), 124);
        return Column.<R>of(
                        heading,
                        notation.kind(),
                        field,
                        row -> row.get(field).entry(name),
                        (row, cell) -> field == Field.DURATION
                                ? Assumptions.enterTime(row, name, cell)
                                : Assumptions.enter(row, field, row.get(field).withEntry(name, cell)))
                .at(row -> new Place(row.id(), field, name))
                .written(notation)
                .assumedWhen(row ->
                        field == Field.DURATION && Assumptions.assumedTimes(row).contains(name));
    }

    /** A column for each trade's time. A file may give times for one that nobody has, where they can be moved or cleared. */
    public static <R extends FieldRow<R>> List<Column<R>> times(Document document, List<? extends FieldRow<?>> rows) {
        Set<String> trades = Trades.of(document.crew());
        rows.forEach(row -> trades.addAll(row.get(Field.DURATION).asMap().keySet()));
        return trades.stream()
                .map(trade -> FieldColumns.<R>ofName(
                        Field.DURATION, trade, document.units().work(), document.units()))
                .toList();
    }

    /** Steps come only from another cell of steps, and never from text. */
    private static <R extends FieldRow<R>> R entered(R row, Field field, Cell cell) {
        if (field.type() != FieldType.STEPS) {
            return Assumptions.enter(row, field, cell);
        }
        return cell instanceof Cell.Text || cell.sameAs(row.get(field))
                ? row
                : row.with(
                        field,
                        new Cell.Steps(
                                cell.asSteps().stream().map(StepRow::copy).toList()));
    }
}
