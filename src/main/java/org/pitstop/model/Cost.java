package org.pitstop.model;

/** What a plan costs, by kind. */
public record Cost(Money hiring, Money labour, Money parts) {
    public Money total() {
        return hiring.plus(labour).plus(parts);
    }
}
