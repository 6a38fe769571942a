package org.pitstop.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.Field;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.ui.core.Messages;

/**
 * One column of a {@link Sheet}.
 *
 * @param setter null for a computed column
 * @param place where validation reports a row's problems with this column
 * @param choices what the drop-down list offers
 * @param completes whether the start of a choice is enough to type
 */
public record Column<R extends Row>(
        Heading heading,
        CellKind kind,
        Function<R, Cell> getter,
        @Nullable BiFunction<R, Cell, R> setter,
        Function<R, Optional<Place>> place,
        Function<R, List<String>> choices,
        boolean completes) {

    /** The top of a column. The tip says what it means, without jargon. */
    public record Heading(String title, String unit, String tip, double width) {
        /** From a bundle's {@code KEY} and {@code KEY.tip}. */
        public static Heading of(Messages text, String key, String unit, double width) {
            return new Heading(text.get(key), unit, text.get(key + ".tip"), width);
        }
    }

    public static <R extends Row> Column<R> of(
            Heading heading, CellKind kind, Field field, Function<R, Cell> getter, BiFunction<R, Cell, R> setter) {
        return new Column<>(
                heading,
                kind,
                getter,
                setter,
                row -> Optional.of(new Place(row.id(), field)),
                row -> kind.choices(),
                true);
    }

    public static <R extends Row> Column<R> text(
            Heading heading, Field field, Function<R, String> getter, BiFunction<R, String, R> setter) {
        return of(
                heading,
                CellKind.TEXT,
                field,
                row -> Cell.text(getter.apply(row)),
                (row, cell) -> setter.apply(row, cell.plain()));
    }

    public static <R extends Row> Column<R> computed(Heading heading, CellKind kind, Function<R, Cell> getter) {
        return new Column<>(heading, kind, getter, null, row -> Optional.empty(), row -> List.of(), false);
    }

    public Column<R> at(Function<R, Place> where) {
        return new Column<>(heading, kind, getter, setter, where.andThen(Optional::of), choices, completes);
    }

    /** Only these are valid, so the start of one is enough. */
    public Column<R> oneOf(Function<R, List<String>> valid) {
        return new Column<>(heading, kind, getter, setter, place, valid, true);
    }

    /** Other text is valid too. */
    public Column<R> offering(Function<R, List<String>> usual) {
        return new Column<>(heading, kind, getter, setter, place, usual, false);
    }

    public boolean isEditable() {
        return setter != null;
    }

    R set(R row, Cell value) {
        return setter == null ? row : setter.apply(row, value);
    }

    /** The one choice that starts with what was typed, or else what was typed. */
    String complete(R row, String typed) {
        String start = typed.strip();
        List<String> matches = choices.apply(row).stream()
                .filter(choice -> choice.regionMatches(true, 0, start, 0, start.length()))
                .toList();
        return completes && !start.isEmpty() && matches.size() == 1 ? matches.get(0) : typed;
    }
}
