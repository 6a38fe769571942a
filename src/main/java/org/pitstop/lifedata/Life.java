package org.pitstop.lifedata;

import java.util.List;

/**
 * Units that failed at one age, or were last seen running at it.
 *
 * @param entry the age at which they came under observation; one that had failed before it would not be on record
 */
public record Life(double time, boolean failed, long count, double entry) {
    public Life {
        if (!Double.isFinite(time) || !(entry >= 0) || entry > time || (failed && entry == time) || count < 1) {
            throw new IllegalArgumentException(
                    "No life runs from " + entry + " to " + time + " for " + count + " units");
        }
    }

    public static long units(List<Life> lives) {
        return lives.stream().mapToLong(Life::count).sum();
    }

    public static long failures(List<Life> lives) {
        return lives.stream().filter(Life::failed).mapToLong(Life::count).sum();
    }
}
