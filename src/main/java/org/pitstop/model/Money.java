package org.pitstop.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact sum of prices and wages. A grain is the wage of one tick at the smallest price, so nothing is rounded. */
public record Money(BigInteger grains) {
    public static final long GRAINS_PER_UNIT = 10_000 * WorkTime.TICKS_PER_UNIT;
    public static final Money ZERO = new Money(BigInteger.ZERO);

    public static Money of(Price price) {
        return wage(price, new WorkTime(WorkTime.TICKS_PER_UNIT));
    }

    /** The price of so much of a supply. */
    public static Money of(Price unitPrice, Amount amount) {
        return wage(unitPrice, new WorkTime(WorkTime.TICKS_PER_UNIT / Amount.PER_UNIT))
                .times(amount.tenThousandths());
    }

    public static Money wage(Price rate, WorkTime time) {
        return new Money(BigInteger.valueOf(rate.tenThousandths()).multiply(BigInteger.valueOf(time.ticks())));
    }

    public Money plus(Money other) {
        return new Money(grains.add(other.grains));
    }

    public Money minus(Money other) {
        return new Money(grains.subtract(other.grains));
    }

    public Money times(long count) {
        return new Money(grains.multiply(BigInteger.valueOf(count)));
    }

    /** The nearest double, so that equal sums compare equal, and equal a budget typed as the same decimal. */
    public double amount() {
        if (grains.bitLength() <= 53) {
            return (double) grains.longValue() / GRAINS_PER_UNIT;
        }
        return new BigDecimal(grains)
                .divide(BigDecimal.valueOf(GRAINS_PER_UNIT), MathContext.DECIMAL128)
                .doubleValue();
    }
}
