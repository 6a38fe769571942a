package org.pitstop.document;

/**
 * An immutable value that a document carries beside the instance, such as the chosen plan. A document holds at most one
 * of each class. To save a new kind, add its {@code Section} to the list in {@code io.Sections}.
 */
public interface Attachment {
    /** This value after an edit. Override it to keep names in step with the rows that they refer to. */
    default Attachment follow(Renames renames) {
        return this;
    }

    /** Whether a file of format 1 cannot hold this value. */
    default boolean needsFormat2() {
        return false;
    }
}
