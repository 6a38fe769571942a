package org.pitstop.model;

import org.jspecify.annotations.Nullable;

/**
 * A kind of repairperson, of whom {@code count} can be hired.
 *
 * @param availableTime how long each one is there, or null for the whole break
 */
public record Crew(
        String name,
        int count,
        Price fixedCost,
        Price variableCost,
        @Nullable WorkTime availableTime) {
    /** What one person of this crew is paid for working {@code load}, on top of the cost of hiring. */
    public Money wage(WorkTime load) {
        return Money.wage(variableCost, load);
    }

    /** The longest that one person of this crew can work. */
    public WorkTime timeLimit(WorkTime breakLength) {
        return availableTime != null && availableTime.ticks() < breakLength.ticks() ? availableTime : breakLength;
    }
}
