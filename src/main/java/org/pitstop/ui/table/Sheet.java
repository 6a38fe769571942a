package org.pitstop.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitstop.document.Document;
import org.pitstop.document.Row;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.ShownExtras;

/** One of the document's tables: its columns, and how its rows are read, made and written back. */
public interface Sheet<R extends Row> {
    /** What a row is, as in "Add component". */
    String noun();

    int mostRows();

    List<Column<R>> columns(Document document);

    /** With the optional columns that are turned on, and not just those that the document uses. */
    default List<Column<R>> columns(Document document, ShownExtras shown) {
        return columns(document);
    }

    List<R> rows(Document document);

    /** Whatever refers to a renamed or deleted row follows. */
    Document withRows(Document document, List<R> rows);

    /**
     * An edit as it is finally made.
     *
     * @param notice what else it did, or empty
     */
    record Reviewed(Document document, String notice) {}

    /** As {@link #withRows}, after asking about whatever the rows leave open. Empty if the user cancels. */
    default Optional<Reviewed> reviewed(Document document, List<R> rows, Dialogs dialogs) {
        return Optional.of(new Reviewed(withRows(document, rows), ""));
    }

    /** Whether a paste must enter this column's cell even where it already reads so. */
    default boolean restates(Column<R> column) {
        return false;
    }

    /** The document with copies of these rows, where a copy is more than a row. */
    default Optional<Document> withCopies(Document document, List<R> rows) {
        return Optional.empty();
    }

    /** A row with sensible values, to go after its neighbour. It takes a name that is not yet in {@code taken}. */
    R newRow(Document document, Optional<R> neighbour, Set<String> taken);

    /** A new row without the figures that a paste ought to bring, so that one which it lacks is missed and not made up. */
    default R withoutFigures(R row) {
        return row;
    }

    R duplicate(R row, Set<String> taken);

    /** What else changes if these rows go, if anything does. */
    default Optional<String> effectOfDeleting(Document document, List<R> rows) {
        return Optional.empty();
    }

    /**
     * Whether a pasted block under these headings must be matched by name, and not put in cell by cell.
     *
     * @param inPlace whether each heading is that of one of the table's columns, in its unit
     */
    default boolean needsImport(Document document, List<String> headings, boolean inPlace) {
        return false;
    }
}
