package org.pitstop.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An exact capacity, or amount of a supply, to four decimals. */
public record Amount(long tenThousandths) implements Comparable<Amount> {
    public static final long PER_UNIT = 10_000;
    public static final Amount ZERO = new Amount(0);
    public static final Amount ONE = new Amount(PER_UNIT);

    /** Rounds to four decimals. */
    public static Amount of(BigDecimal value) {
        return new Amount(
                value.setScale(4, RoundingMode.HALF_EVEN).unscaledValue().longValueExact());
    }

    public static Amount of(double value) {
        return of(BigDecimal.valueOf(value));
    }

    public double value() {
        return (double) tenThousandths / PER_UNIT;
    }

    public BigDecimal decimal() {
        return BigDecimal.valueOf(tenThousandths, 4).stripTrailingZeros();
    }

    public Amount plus(Amount other) {
        return new Amount(Math.addExact(tenThousandths, other.tenThousandths));
    }

    /** By how much this exceeds the other; zero if it does not. */
    public Amount beyond(Amount other) {
        return new Amount(Math.max(0, tenThousandths - other.tenThousandths));
    }

    @Override
    public int compareTo(Amount other) {
        return Long.compare(tenThousandths, other.tenThousandths);
    }

    @Override
    public String toString() {
        return decimal().toPlainString();
    }

    /** Written out, because a record's own takes a tenth of a second to set up on a cold start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Amount that && tenThousandths == that.tenThousandths;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(tenThousandths);
    }
}
