package org.pitstop.document;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Price;
import org.pitstop.model.WorkTime;

/** The fields of one row, as an immutable value. What means the same as a blank, such as an empty list, is a blank. */
public final class Values {
    public static final Values NONE = new Values(new EnumMap<>(Field.class));

    private final EnumMap<Field, Cell> cells;

    private Values(EnumMap<Field, Cell> cells) {
        this.cells = cells;
    }

    /** Every field of a kind of row, each from the function. */
    public static Values of(RowKind kind, Function<Field, Cell> value) {
        EnumMap<Field, Cell> cells = new EnumMap<>(Field.class);
        for (Field field : Field.of(kind)) {
            Cell cell = value.apply(field);
            if (!meansBlank(field, cell)) {
                cells.put(field, cell);
            }
        }
        return new Values(cells);
    }

    public Cell get(Field field) {
        return cells.getOrDefault(field, Cell.blank());
    }

    public boolean has(Field field) {
        return cells.containsKey(field);
    }

    /** This same object if nothing changes, so that the undo history shares it. */
    public Values with(Field field, Cell value) {
        Cell kept = meansBlank(field, value) ? Cell.blank() : value;
        if (kept.equals(get(field))) {
            return this;
        }
        EnumMap<Field, Cell> changed = new EnumMap<>(cells);
        changed.compute(field, (key, old) -> kept.isBlank() ? null : kept);
        return new Values(changed);
    }

    /** The text exactly, spaces and all. */
    public Values with(Field field, String text) {
        return with(field, text.isEmpty() ? Cell.blank() : new Cell.Text(text));
    }

    /** With a number from the model, which is left blank if a blank stands for it. */
    Values with(Field field, @Nullable BigDecimal number) {
        Cell cell = number == null ? Cell.blank() : Cell.of(number);
        return with(field, field.isUsedBy(cell) ? cell : Cell.blank());
    }

    Values withTime(Field field, @Nullable WorkTime time) {
        return with(field, time == null ? null : time.decimal());
    }

    Values withPrice(Field field, @Nullable Price price) {
        return with(field, price == null ? null : price.decimal());
    }

    /** Each field that is not blank, in the order of their declaration. */
    public void forEach(BiConsumer<Field, Cell> action) {
        cells.forEach(action);
    }

    /** With each field that is not blank changed, here and in any steps. */
    public Values map(BiFunction<Field, Cell, Cell> change) {
        Values changed = this;
        for (Map.Entry<Field, Cell> cell : cells.entrySet()) {
            Cell value = cell.getValue() instanceof Cell.Steps steps
                    ? new Cell.Steps(steps.steps().stream()
                            .map(step -> step.withValues(step.values().map(change)))
                            .toList())
                    : cell.getValue();
            changed = changed.with(cell.getKey(), change.apply(cell.getKey(), value));
        }
        return changed;
    }

    /** The steps in all its fields. */
    public Stream<StepRow> steps() {
        return cells.values().stream().flatMap(cell -> cell.asSteps().stream());
    }

    /** The same, with any steps in rows of their own. */
    public Values copy() {
        return map((field, cell) -> cell instanceof Cell.Steps steps
                ? new Cell.Steps(steps.steps().stream().map(StepRow::copy).toList())
                : cell);
    }

    /** Whether they are equal but for the identities of their steps. */
    public boolean sameAs(Values other) {
        return cells.keySet().equals(other.cells.keySet())
                && cells.keySet().stream().allMatch(field -> get(field).sameAs(other.get(field)));
    }

    private static boolean meansBlank(Field field, Cell cell) {
        return cell.isBlank()
                || (field.type() == FieldType.FLAG && cell.is(false))
                || (field.type() == FieldType.NAMES
                        && cell instanceof Cell.Words
                        && cell.asWords().isEmpty())
                || (cell instanceof Cell.ByName && cell.asMap().isEmpty())
                || (cell instanceof Cell.Links && cell.asLinks().isEmpty())
                || (cell instanceof Cell.Steps && cell.asSteps().isEmpty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Values that && cells.equals(that.cells));
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    @Override
    public String toString() {
        return cells.toString();
    }
}
