package org.pitstop.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pitstop.document.Cell;

/** A sheet of a workbook, or a CSV file: a line of headers, and rows of typed cells. */
public record Table(String name, List<String> headers, List<List<Cell>> rows) {
    /** A column, and how to get its cell from an item. */
    public record Column<T>(String header, Function<T, Cell> cell) {
        public static <T> Column<T> text(String header, Function<T, String> text) {
            return new Column<>(header, item -> Cell.text(text.apply(item)));
        }

        /** What is not finite is left blank. */
        public static <T> Column<T> number(String header, ToDoubleFunction<T> number) {
            return new Column<>(header, item -> Table.number(number.applyAsDouble(item)));
        }
    }

    public Table {
        headers = List.copyOf(headers);
        rows = List.copyOf(rows);
    }

    /** One row for each item. */
    public static <T> Table of(String name, List<T> items, List<Column<T>> columns) {
        return new Table(
                name,
                columns.stream().map(Column::header).toList(),
                items.stream()
                        .map(item -> columns.stream()
                                .map(column -> column.cell().apply(item))
                                .toList())
                        .toList());
    }

    /** A number however small, or a blank if it is not finite. */
    public static Cell number(double value) {
        return Double.isFinite(value) ? new Cell.Decimal(BigDecimal.valueOf(value)) : Cell.blank();
    }
}
