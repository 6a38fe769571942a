package org.pitstop.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An exact price, to four decimals. */
public record Price(long tenThousandths) {
    public static final Price ZERO = new Price(0);

    /** Rounds to four decimals. */
    public static Price of(BigDecimal amount) {
        return new Price(
                amount.setScale(4, RoundingMode.HALF_EVEN).unscaledValue().longValueExact());
    }

    public static Price of(double amount) {
        return of(BigDecimal.valueOf(amount));
    }

    public double amount() {
        return tenThousandths / 1e4;
    }

    public BigDecimal decimal() {
        return BigDecimal.valueOf(tenThousandths, 4).stripTrailingZeros();
    }

    @Override
    public String toString() {
        return decimal().toPlainString();
    }

    /** Written out, because a record's own takes a tenth of a second to set up on a cold start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Price that && tenThousandths == that.tenThousandths;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(tenThousandths);
    }
}
