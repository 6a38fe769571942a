package org.pitstop.document;

import java.util.concurrent.atomic.AtomicLong;

/** The identity of a row, which outlives sorting, renaming and moving. It is not saved. */
public record RowId(long value) {
    /** Stands for the fields that belong to no row, such as the length of the break. */
    public static final RowId TOP = new RowId(0);

    private static final AtomicLong LAST = new AtomicLong();

    public static RowId next() {
        return new RowId(LAST.incrementAndGet());
    }
}
