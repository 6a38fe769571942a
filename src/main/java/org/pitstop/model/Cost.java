package org.pitstop.model;

/**
 * What a plan costs, by kind.
 *
 * @param labour pay for regular time, with any minimum
 * @param overtime all pay for time beyond the regular time
 * @param supplies for use beyond the limits
 */
public record Cost(
        Money hiring, Money labour, Money parts, Money overtime, Money access, Money supplies, Money overrun) {
    public Cost(Money hiring, Money labour, Money parts) {
        this(hiring, labour, parts, Money.ZERO, Money.ZERO, Money.ZERO, Money.ZERO);
    }

    public Money total() {
        return hiring.plus(labour)
                .plus(parts)
                .plus(overtime)
                .plus(access)
                .plus(supplies)
                .plus(overrun);
    }
}
