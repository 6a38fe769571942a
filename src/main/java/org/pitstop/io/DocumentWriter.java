package org.pitstop.io;

import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.FieldRow;
import org.pitstop.document.Formats;
import org.pitstop.document.Row;
import org.pitstop.document.RowKind;
import org.pitstop.model.Units;

/** Writes a document in the lowest format that holds it. A blank cell is left out. */
final class DocumentWriter {
    private final int format;

    private DocumentWriter(int format) {
        this.format = format;
    }

    static String write(Document document) {
        return new DocumentWriter(Formats.needed(document)).top(document) + "\n";
    }

    private JsonOut top(Document document) {
        JsonOut top = new JsonOut().put("format", format).put("name", document.name());
        JsonFields.write(top, RowKind.TOP, document.values(), format);
        Units units = document.units();
        if (!units.equals(Units.NONE)) {
            top.put(
                    "units",
                    new JsonOut()
                            .put("age", Cell.text(units.age()))
                            .put("work", Cell.text(units.work()))
                            .put("currency", Cell.text(units.currency())));
        }
        top.rows("crew", document.crew(), row -> row(RowKind.CREW, row));
        if (!document.supplies().isEmpty()) {
            top.rows("supplies", document.supplies(), row -> row(RowKind.SUPPLY, row));
        }
        top.rows(
                "actionSets",
                document.actionSets(),
                set -> named(set).rows("actions", set.actions(), row -> row(RowKind.ACTION, row)));
        top.rows(
                "subsystems",
                document.subsystems(),
                subsystem -> row(RowKind.SUBSYSTEM, subsystem)
                        .rows("components", subsystem.components(), row -> row(RowKind.COMPONENT, row)));
        Sections.ALL.forEach(section -> section.write(document, top));
        return top;
    }

    private JsonOut row(RowKind kind, FieldRow<?> row) {
        return JsonFields.write(named(row), kind, row.values(), format);
    }

    private static JsonOut named(Row row) {
        return new JsonOut().put("name", row.name());
    }
}
