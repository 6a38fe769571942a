package org.pitstop.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact length of work. A tick is 1/360,000 of the work unit, which holds four decimals and h:mm:ss alike. */
public record WorkTime(long ticks) implements Comparable<WorkTime> {
    public static final long TICKS_PER_UNIT = 360_000;
    public static final WorkTime ZERO = new WorkTime(0);

    /** Rounds to the nearest tick. */
    public static WorkTime of(BigDecimal units) {
        return new WorkTime(units.multiply(BigDecimal.valueOf(TICKS_PER_UNIT))
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact());
    }

    public static WorkTime of(double units) {
        return of(BigDecimal.valueOf(units));
    }

    public double units() {
        return (double) ticks / TICKS_PER_UNIT;
    }

    /** Six decimals at most, which {@link #of(BigDecimal)} reads back to the same tick. */
    public BigDecimal decimal() {
        return BigDecimal.valueOf(ticks)
                .divide(BigDecimal.valueOf(TICKS_PER_UNIT), 6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }

    public WorkTime plus(WorkTime other) {
        return new WorkTime(ticks + other.ticks);
    }

    public WorkTime minus(WorkTime other) {
        return new WorkTime(ticks - other.ticks);
    }

    public WorkTime times(double factor) {
        return new WorkTime(Math.round(ticks * factor));
    }

    @Override
    public int compareTo(WorkTime other) {
        return Long.compare(ticks, other.ticks);
    }

    @Override
    public String toString() {
        return decimal().toPlainString();
    }
}
