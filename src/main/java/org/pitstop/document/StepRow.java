package org.pitstop.document;

/** One step of an action, or of opening or closing a subsystem. */
public record StepRow(RowId id, String name, Values values) implements FieldRow<StepRow> {
    /** The same values in a row of its own. */
    public StepRow copy() {
        return new StepRow(RowId.next(), name, values);
    }

    public boolean isWait() {
        return values.has(Field.WAIT);
    }

    @Override
    public StepRow withValues(Values value) {
        return new StepRow(id, name, value);
    }

    @Override
    public StepRow withName(String value) {
        return new StepRow(id, value, values);
    }
}
