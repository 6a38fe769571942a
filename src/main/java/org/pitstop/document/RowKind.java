package org.pitstop.document;

/** The tables of a document, and its top. */
public enum RowKind {
    TOP,
    CREW,
    ACTION,
    STEP,
    SUBSYSTEM,
    COMPONENT,
    SUPPLY
}
