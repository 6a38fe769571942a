package org.pitstop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a crew is there, counted from the start of the break.
 *
 * @param shifts rising, and not overlapping
 * @param cycle the time after which they repeat, or null if they do not
 */
public record ShiftPattern(List<Span> shifts, @Nullable WorkTime cycle) {
    public record Span(WorkTime from, WorkTime to) {}

    public ShiftPattern {
        shifts = List.copyOf(shifts);
    }
}
