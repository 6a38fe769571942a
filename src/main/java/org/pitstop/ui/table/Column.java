package org.pitstop.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.Field;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.io.NumberText;
import org.pitstop.ui.core.Messages;

/**
 * One column of a {@link Sheet}.
 *
 * @param setter null for a computed column
 * @param place where validation reports a row's problems with this column
 * @param choices what the drop-down list offers
 * @param completes whether the start of a choice is enough to type
 * @param assumed whether a row's value is only a guess
 * @param editor opens an editor of the column's own on a row; null where a text field will do
 * @param identifies whether it is one of the columns that tell the rows apart, by which a paste matches them
 */
public record Column<R extends Row>(
        Heading heading,
        CellKind kind,
        Function<R, Cell> getter,
        @Nullable BiFunction<R, Cell, R> setter,
        Function<R, Optional<Place>> place,
        Function<R, List<String>> choices,
        boolean completes,
        Notation notation,
        Predicate<R> assumed,
        @Nullable Editor<R> editor,
        boolean identifies) {

    /** Opens on a row. Unless it is optional, it does so on typing too. */
    public record Editor<R>(Consumer<R> open, boolean optional) {}

    /** The top of a column. The tip says what it means, without jargon. */
    public record Heading(String title, String unit, String tip, double width) {
        /** From a bundle's {@code KEY} and {@code KEY.tip}. */
        public static Heading of(Messages text, String key, String unit, double width) {
            return new Heading(text.get(key), unit, text.get(key + ".tip"), width);
        }
    }

    /** One that is written as its kind says, and edited in a text field. */
    public Column(
            Heading heading,
            CellKind kind,
            Function<R, Cell> getter,
            @Nullable BiFunction<R, Cell, R> setter,
            Function<R, Optional<Place>> place,
            Function<R, List<String>> choices,
            boolean completes) {
        this(heading, kind, getter, setter, place, choices, completes, kind, row -> false, null, false);
    }

    public static <R extends Row> Column<R> of(
            Heading heading, CellKind kind, Field field, Function<R, Cell> getter, BiFunction<R, Cell, R> setter) {
        Column<R> column = new Column<>(
                heading,
                kind,
                getter,
                setter,
                row -> Optional.of(new Place(row.id(), field)),
                row -> kind.choices(),
                true);
        return field == Field.NAME ? column.identifying() : column;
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
        return new Column<>(
                heading,
                kind,
                getter,
                setter,
                where.andThen(Optional::of),
                choices,
                completes,
                notation,
                assumed,
                editor,
                identifies);
    }

    /** Only these are valid, so the start of one is enough. */
    public Column<R> oneOf(Function<R, List<String>> valid) {
        return new Column<>(heading, kind, getter, setter, place, valid, true, notation, assumed, editor, identifies);
    }

    /** Other text is valid too. */
    public Column<R> offering(Function<R, List<String>> usual) {
        return new Column<>(heading, kind, getter, setter, place, usual, false, notation, assumed, editor, identifies);
    }

    public Column<R> written(Notation own) {
        return new Column<>(heading, kind, getter, setter, place, choices, completes, own, assumed, editor, identifies);
    }

    public Column<R> assumedWhen(Predicate<R> guessed) {
        return new Column<>(
                heading, kind, getter, setter, place, choices, completes, notation, guessed, editor, identifies);
    }

    public Column<R> editedBy(Consumer<R> own) {
        return with(new Editor<>(own, false));
    }

    /** Typing stays in the cell, since keys that are pressed while a dialog opens are lost. */
    public Column<R> typedOrEditedBy(Consumer<R> own) {
        return with(new Editor<>(own, true));
    }

    private Column<R> with(Editor<R> own) {
        return new Column<>(
                heading, kind, getter, setter, place, choices, completes, notation, assumed, own, identifies);
    }

    public Column<R> identifying() {
        return new Column<>(heading, kind, getter, setter, place, choices, completes, notation, assumed, editor, true);
    }

    /** The same column in a table whose rows each hold one of this table's. */
    public <W extends Row> Column<W> within(Function<W, R> inner, BiFunction<W, R, W> replace) {
        Editor<R> own = editor;
        return new Column<>(
                heading,
                kind,
                inner.andThen(getter),
                setter == null ? null : (row, cell) -> replace.apply(row, set(inner.apply(row), cell)),
                inner.andThen(place),
                inner.andThen(choices),
                completes,
                notation,
                row -> assumed.test(inner.apply(row)),
                own == null ? null : new Editor<W>(row -> own.open().accept(inner.apply(row)), own.optional()),
                identifies);
    }

    public boolean isEditable() {
        return setter != null;
    }

    R set(R row, Cell value) {
        return setter == null ? row : setter.apply(row, value);
    }

    String text(R row, NumberText numbers) {
        return notation.format(getter.apply(row), numbers);
    }

    /** The row with what was typed. */
    R type(R row, String typed, NumberText numbers) {
        return set(row, notation.parse(complete(row, typed), numbers));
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
