package org.pitstop.lifedata;

import java.util.List;

/**
 * Units that failed at one age, or were last seen running at it.
 *
 * @param entry the age at which they came under observation; one that had failed before it would not be on record
 * @param lower the last age at which they were known to run
 */
public record Life(double time, boolean failed, long count, double entry, double lower) {
    public Life {
        if (!Double.isFinite(time)
                || !(entry >= 0)
                || !(lower >= entry)
                || lower > time
                || (failed && entry == time)
                || (!failed && lower < time)
                || count < 1) {
            throw new IllegalArgumentException(
                    "No life runs from " + entry + " to " + time + " for " + count + " units");
        }
    }

    /** One whose end is known exactly. */
    public Life(double time, boolean failed, long count, double entry) {
        this(time, failed, count, entry, time);
    }

    /** Whether it failed at some age between {@link #lower} and {@link #time}. */
    public boolean isInterval() {
        return lower < time;
    }

    public static long units(List<Life> lives) {
        return lives.stream().mapToLong(Life::count).sum();
    }

    public static long failures(List<Life> lives) {
        return lives.stream().filter(Life::failed).mapToLong(Life::count).sum();
    }
}
