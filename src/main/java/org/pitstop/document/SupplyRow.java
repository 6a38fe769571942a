package org.pitstop.document;

import org.pitstop.model.Supply;

/** A spare, or anything else that jobs use up. */
public record SupplyRow(RowId id, String name, Values values) implements FieldRow<SupplyRow> {
    public static SupplyRow of(Supply supply) {
        return new SupplyRow(RowId.next(), supply.name(), Validator.valuesOf(supply));
    }

    /** The same values in a row of its own. */
    public SupplyRow copy() {
        return new SupplyRow(RowId.next(), name, values);
    }

    @Override
    public SupplyRow withValues(Values value) {
        return new SupplyRow(id, name, value);
    }

    @Override
    public SupplyRow withName(String value) {
        return new SupplyRow(id, value, values);
    }
}
