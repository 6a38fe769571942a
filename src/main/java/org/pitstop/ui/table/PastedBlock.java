package org.pitstop.ui.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pitstop.document.Row;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Unit;
import org.pitstop.report.Figures;

/**
 * The cells of a paste, and the column of the table in which each of its columns lands.
 *
 * @param targets a column's place in the table, or -1 for none
 * @param units the unit that each column's heading gives, where that is not the table's own
 */
record PastedBlock(List<List<String>> rows, List<Integer> targets, List<String> units, boolean headed) {
    /** By its headings if its first row is such, and else from the column {@code left} on. */
    static <R extends Row> PastedBlock of(List<List<String>> parsed, List<Column<R>> columns, int left) {
        List<String> first = parsed.get(0);
        List<Integer> targets = new ArrayList<>();
        first.forEach(cell -> targets.add(columnHeaded(cell, columns, targets)));
        long known = targets.stream().filter(target -> target >= 0).count();
        if (parsed.size() > 1
                && known > 0
                && 2 * known >= first.stream().filter(cell -> !cell.isBlank()).count()) {
            List<String> units = IntStream.range(0, first.size())
                    .mapToObj(c -> targets.get(c) < 0
                            ? ""
                            : otherUnit(
                                    first.get(c), columns.get(targets.get(c)).heading()))
                    .toList();
            return new PastedBlock(parsed.subList(1, parsed.size()), targets, units, true);
        }
        int width = parsed.stream().mapToInt(List::size).max().orElseThrow();
        return new PastedBlock(
                parsed,
                IntStream.range(left, left + width)
                        .mapToObj(c -> c < columns.size() ? c : -1)
                        .toList(),
                Collections.nCopies(width, ""),
                false);
    }

    /** Repeated over a selection that holds it a whole number of times. */
    PastedBlock tiled(Selection at) {
        if (headed || at.height() % rows.size() != 0 || at.width() % targets.size() != 0) {
            return this;
        }
        return new PastedBlock(
                IntStream.range(0, at.height())
                        .mapToObj(r -> IntStream.range(0, at.width())
                                .mapToObj(c -> cell(r % rows.size(), c % targets.size()))
                                .toList())
                        .toList(),
                IntStream.range(at.left(), at.left() + at.width()).boxed().toList(),
                Collections.nCopies(at.width(), ""),
                false);
    }

    String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    /** With its heading's unit after it, as it would be typed. */
    String typed(int row, int column) {
        String cell = NumberText.trim(cell(row, column));
        return units.get(column).isEmpty() || cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1))
                ? cell(row, column)
                : cell + " " + units.get(column);
    }

    /** Whether each heading is that of a column of the table, in the table's own unit. */
    boolean fitsAsItIs() {
        return headed && units.stream().allMatch(String::isEmpty) && lost() == 0;
    }

    /** How many of its columns hold something, and land nowhere. */
    long lost() {
        return IntStream.range(0, targets.size())
                .filter(c -> targets.get(c) < 0
                        && IntStream.range(0, rows.size())
                                .anyMatch(r -> !cell(r, c).isBlank()))
                .count();
    }

    private static <R extends Row> int columnHeaded(String cell, List<Column<R>> columns, List<Integer> taken) {
        String text = NumberText.trim(cell);
        Heading heading = Heading.of(text);
        List<Predicate<Column.Heading>> ways = List.of(
                own -> text.equals(Figures.header(own.title(), own.unit()).strip()),
                own -> text.equalsIgnoreCase(own.title()),
                own -> !heading.key().isEmpty()
                        && (heading.key().equals(Heading.fold(own.title()))
                                || heading.key().equals("time" + Heading.fold(own.title()))
                                || (!heading.unit().isEmpty() && heading.stem().equals(Heading.fold(own.title())))));
        return ways.stream()
                .flatMapToInt(way -> IntStream.range(0, columns.size())
                        .filter(c ->
                                !taken.contains(c) && way.test(columns.get(c).heading())))
                .findFirst()
                .orElse(-1);
    }

    /** What follows the title, since a crew may well be called "Day". Anything in brackets counts, so that k$ is not $. */
    private static String otherUnit(String cell, Column.Heading own) {
        String text = NumberText.trim(cell);
        int title = text.toLowerCase(Locale.ROOT).indexOf(own.title().toLowerCase(Locale.ROOT));
        String rest = title < 0
                ? text
                : text.substring(Math.min(text.length(), title + own.title().length()));
        String unit = Unit.named(own.unit()).isPresent() || title < 0
                ? Heading.of(rest).unit()
                : rest.replaceAll("[()\\[\\]]", "").strip();
        boolean same = Unit.named(own.unit()).isPresent() ? !Unit.differ(unit, own.unit()) : unit.equals(own.unit());
        return own.unit().isEmpty() || same ? "" : unit;
    }
}
