package org.pitstop.document;

/** A named row of one of the document's tables. */
public interface Row {
    RowId id();

    String name();
}
