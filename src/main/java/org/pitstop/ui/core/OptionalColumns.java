package org.pitstop.ui.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;

/** Columns that every format has, and that a plant can do without. Unlike an extra, one says nothing of the file. */
public enum OptionalColumns {
    /** Not needed while it follows from an MTBF. */
    SCALE,
    RULES;

    public static Optional<OptionalColumns> of(Field field) {
        return Stream.of(values()).filter(each -> each.fields().contains(field)).findFirst();
    }

    private List<Field> fields() {
        return this == SCALE ? List.of(Field.SCALE) : List.of(Field.MANDATORY, Field.ALLOWED_ACTIONS);
    }

    public boolean isNeededBy(Document document) {
        List<ComponentRow> rows = document.components();
        return switch (this) {
            case SCALE ->
                rows.isEmpty()
                        || rows.stream()
                                .anyMatch(
                                        row -> !row.values().has(Field.MTBF) || !(row.scale() instanceof Cell.Decimal));
            case RULES ->
                rows.stream()
                        .anyMatch(row -> row.allowedActions() != null
                                || !(row.mandatory().isBlank()
                                        || row.mandatory().is(false)));
        };
    }
}
