package org.pitstop.io.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pitstop.document.Cell;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.RowKind;
import org.pitstop.document.Values;
import org.pitstop.io.Table;
import org.pitstop.io.TableWriter;
import org.pitstop.io.table.ExactText;
import org.pitstop.io.table.FieldText;
import org.pitstop.io.table.Role;
import org.pitstop.model.Units;

/** One sheet to be written, a column at a time. */
final class SheetOut<T> {
    /** Drop-down lists reach this far below the last row, for those who fill the sheet in. */
    private static final int SPARE_ROWS = 2000;

    private final String name;
    private final List<T> items;
    private final List<Table.Column<T>> columns = new ArrayList<>();
    private final List<Integer> texts = new ArrayList<>();
    private final Map<Integer, String> lists = new TreeMap<>();

    SheetOut(String name, List<T> items) {
        this.name = name;
        this.items = items;
    }

    List<T> items() {
        return items;
    }

    /** A column for each field of a kind of row that is in format 1, or is of an extra that is used. */
    SheetOut<T> fields(RowKind kind, Set<Extra> used, Units units, Function<T, Values> values) {
        Columns.fields(kind).stream()
                .filter(field -> field.extra().map(used::contains).orElse(true))
                .forEach(field -> field(
                        field,
                        Columns.of(field, kind),
                        units,
                        item -> values.apply(item).get(field)));
        return this;
    }

    SheetOut<T> field(Field field, Role role, Units units, Function<T, Cell> value) {
        String heading = Columns.title(role, field.type().dimension().unit(units));
        return switch (field.type().form()) {
            case NUMBER -> cell(heading, value);
            case FLAG -> cell(heading, value).offering(Stream.of("yes", "no"));
            case TEXT ->
                verbatim(heading, item -> ExactText.write(value.apply(item).plain()));
            default -> verbatim(heading, item -> FieldText.write(value.apply(item), Cell::plain));
        };
    }

    /** Gives the column of a role a drop-down list. */
    SheetOut<T> offering(Role role, String formula) {
        lists.put(columns.stream().map(Table.Column::header).toList().indexOf(Columns.title(role, "")), formula);
        return this;
    }

    SheetOut<T> text(Role role, Function<T, String> text) {
        return verbatim(role, item -> ExactText.write(text.apply(item)));
    }

    SheetOut<T> verbatim(Role role, Function<T, String> text) {
        return verbatim(Columns.title(role, ""), text);
    }

    SheetOut<T> verbatim(String heading, Function<T, String> text) {
        texts.add(columns.size());
        return cell(heading, item -> Cell.text(text.apply(item)));
    }

    SheetOut<T> cell(Role role, String unit, Function<T, Cell> cell) {
        return cell(Columns.title(role, unit), cell);
    }

    SheetOut<T> cell(String heading, Function<T, Cell> cell) {
        columns.add(new Table.Column<>(heading, item -> kept(cell.apply(item))));
        return this;
    }

    SheetOut<T> number(Role role, ToDoubleFunction<T> number) {
        return cell(role, "", item -> Table.number(number.applyAsDouble(item)));
    }

    /** Gives the last column a drop-down list. */
    SheetOut<T> offering(Stream<String> choices) {
        return offeringRange(choices.collect(Collectors.joining(",", "\"", "\"")));
    }

    SheetOut<T> offeringRange(String formula) {
        lists.put(columns.size() - 1, formula);
        return this;
    }

    void addTo(Workbook workbook) {
        Worksheet sheet = workbook.newWorksheet(name);
        // Formatted as text, so that a tag typed as 007 keeps its zeros.
        texts.forEach(column -> sheet.style(column).format("@").set());
        TableWriter.fill(sheet, Table.of(name, items, columns));
        // A heading stands over its figures, and no figure runs into the text beside it.
        for (int column = 0; column < columns.size(); column++) {
            if (!texts.contains(column)) {
                TableWriter.heading(sheet, column).horizontalAlignment("center").set();
                for (int row = 1; row <= items.size(); row++) {
                    sheet.style(row, column).horizontalAlignment("center").set();
                }
            }
        }
        for (int row = 1; row <= items.size(); row++) {
            for (int column : texts) {
                sheet.style(row, column).format("@").set();
            }
        }
        lists.forEach((column, formula) -> sheet.range(1, column, items.size() + SPARE_ROWS, column)
                .validateWithListByFormula(formula)
                .allowBlank(true));
    }

    /** A spreadsheet holds doubles, so a number with more digits than that goes in as text. */
    private static Cell kept(Cell cell) {
        if (cell instanceof Cell.Decimal decimal
                && decimal.value().precision() > 15
                && BigDecimal.valueOf(cell.asDouble()).compareTo(decimal.value()) != 0) {
            return Cell.text(cell.plain());
        }
        return cell instanceof Cell.Flag flag ? Cell.text(flag.value() ? "yes" : "no") : cell;
    }
}
