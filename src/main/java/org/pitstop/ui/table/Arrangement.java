package org.pitstop.ui.table;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pitstop.document.Cell;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;

/**
 * The sort and the filter of a table. Both are applied when they are asked for and not again, so that a row neither
 * jumps nor vanishes while it is being edited. A row made since then follows the one before it in the document.
 */
final class Arrangement {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final int PADDED = 20;

    private final Map<RowId, Integer> ranks = new HashMap<>();
    private final Set<RowId> hidden = new HashSet<>();

    boolean isPlain() {
        return ranks.isEmpty() && hidden.isEmpty();
    }

    void unsort() {
        ranks.clear();
    }

    /** Numbers by value, then text with E2 before E10, and blanks last in either direction. */
    <R extends Row> void sort(List<R> rows, Function<R, Cell> value, boolean ascending) {
        record Key(RowId id, boolean blank, double number, CollationKey text) {}
        Collator collator = Collator.getInstance();
        Comparator<Key> order = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
        ranks.clear();
        rows.stream()
                .map(row -> {
                    Cell cell = value.apply(row);
                    return new Key(
                            row.id(),
                            cell.isBlank(),
                            cell.asDouble(),
                            collator.getCollationKey(cell instanceof Cell.Decimal ? "" : padded(cell.plain())));
                })
                .sorted(Comparator.comparing(Key::blank).thenComparing(ascending ? order : order.reversed()))
                .forEachOrdered(key -> ranks.put(key.id(), ranks.size()));
    }

    <R extends Row> void filter(List<R> rows, Predicate<R> shown) {
        hidden.clear();
        rows.stream().filter(shown.negate()).map(Row::id).forEach(hidden::add);
    }

    <R extends Row> List<R> apply(List<R> rows) {
        if (isPlain()) {
            return rows;
        }
        Map<RowId, Integer> places = new HashMap<>();
        int rank = -1;
        for (R row : rows) {
            rank = ranks.getOrDefault(row.id(), rank);
            places.put(row.id(), rank);
        }
        return rows.stream()
                .filter(row -> !hidden.contains(row.id()))
                .sorted(Comparator.comparingInt(row -> places.getOrDefault(row.id(), 0)))
                .toList();
    }

    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, PADDED - digits.group().length())) + digits.group());
    }
}
