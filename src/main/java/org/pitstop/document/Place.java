package org.pitstop.document;

/**
 * One cell of a document.
 *
 * @param crew for a duration, whose it is; otherwise empty
 */
public record Place(RowId row, Field field, String crew) {
    public Place(RowId row, Field field) {
        this(row, field, "");
    }
}
