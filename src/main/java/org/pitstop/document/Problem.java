package org.pitstop.document;

/**
 * Something wrong with a document, or legal but suspicious.
 *
 * @param where the place in words, such as "subsystem S2, component E21"; empty at the top of the document
 * @param what the value and the cure
 */
public record Problem(Severity severity, Place place, String where, String what) {
    public enum Severity {
        /** Blocks solving. */
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String message() {
        return where.isEmpty() ? what : where + ": " + what;
    }
}
