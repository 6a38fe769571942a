package org.pitstop.model;

import org.jspecify.annotations.Nullable;

/**
 * Something that jobs use up: a spare, or an allowance of emissions.
 *
 * @param unit a label, which may be empty
 * @param limit how much there is, or null for no limit
 * @param extraCost the price of each unit beyond the limit, or null if none may be used beyond it
 */
public record Supply(
        String name,
        String unit,
        @Nullable Amount limit,
        @Nullable Price extraCost) {
    /** How much of this use lies beyond the limit. */
    public Amount extra(Amount used) {
        return limit == null ? Amount.ZERO : used.beyond(limit);
    }

    public boolean allows(Amount used) {
        return extraCost != null || extra(used).equals(Amount.ZERO);
    }

    public Money cost(Amount used) {
        return extraCost == null ? Money.ZERO : Money.of(extraCost, extra(used));
    }
}
