package org.pitstop.document;

import java.util.List;
import java.util.Map;
import org.pitstop.model.Action;

/** One level of maintenance. */
public record ActionRow(RowId id, String name, Values values) implements FieldRow<ActionRow> {
    public static final String FAILED = "failed";
    public static final String WORKING = "working";

    public ActionRow(RowId id, String name, String when, Cell ageFactor, Map<String, Cell> durations, Cell partsCost) {
        this(
                id,
                name,
                Values.NONE
                        .with(Field.WHEN, when)
                        .with(Field.AGE_FACTOR, ageFactor)
                        .with(Field.DURATION, new Cell.ByName(durations))
                        .with(Field.PARTS_COST, partsCost));
    }

    public static ActionRow of(Action action) {
        return new ActionRow(RowId.next(), action.name(), WorkCheck.valuesOf(action));
    }

    /** The same values in a row of its own. */
    public ActionRow copy() {
        return new ActionRow(RowId.next(), name, values.copy());
    }

    /** {@link #FAILED} or {@link #WORKING}, once it is valid. */
    public String when() {
        return get(Field.WHEN).plain();
    }

    public Cell ageFactor() {
        return get(Field.AGE_FACTOR);
    }

    /** By {@linkplain Trades trade}; a crew that has none of these is not qualified. */
    public Map<String, Cell> durations() {
        return get(Field.DURATION).asMap();
    }

    public Cell duration(String crew) {
        return get(Field.DURATION).entry(crew);
    }

    public Cell partsCost() {
        return get(Field.PARTS_COST);
    }

    public List<StepRow> steps() {
        return get(Field.STEPS).asSteps();
    }

    public String instructions() {
        return get(Field.INSTRUCTIONS).plain();
    }

    @Override
    public ActionRow withValues(Values value) {
        return new ActionRow(id, name, value);
    }

    @Override
    public ActionRow withName(String value) {
        return new ActionRow(id, value, values);
    }

    public ActionRow withDuration(String crew, Cell time) {
        return with(Field.DURATION, get(Field.DURATION).withEntry(crew, time));
    }

    public ActionRow withWhen(String value) {
        return withValues(values.with(Field.WHEN, value));
    }

    public ActionRow withAgeFactor(Cell value) {
        return with(Field.AGE_FACTOR, value);
    }

    public ActionRow withDurations(Map<String, Cell> value) {
        return with(Field.DURATION, new Cell.ByName(value));
    }

    public ActionRow withPartsCost(Cell value) {
        return with(Field.PARTS_COST, value);
    }
}
