package org.pitstop.document;

/** A row whose cells are declared {@link Field}s. */
public interface FieldRow<R extends FieldRow<R>> extends Row {
    Values values();

    R withValues(Values value);

    R withName(String value);

    default Cell get(Field field) {
        return field == Field.NAME ? Cell.text(name()) : values().get(field);
    }

    default R with(Field field, Cell value) {
        return field == Field.NAME ? withName(value.plain()) : withValues(values().with(field, value));
    }
}
