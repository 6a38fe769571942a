package org.pitstop.document;

/**
 * One cell of a document.
 *
 * @param crew in a field that holds a value for each name, such as the durations, the name; otherwise empty
 */
public record Place(RowId row, Field field, String crew) {
    public Place(RowId row, Field field) {
        this(row, field, "");
    }
}
