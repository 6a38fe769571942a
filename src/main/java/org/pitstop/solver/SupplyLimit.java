package org.pitstop.solver;

import org.pitstop.model.Supply;

/**
 * A supply that a plan could run short of, in whole numbers.
 *
 * @param extraCost of each unit beyond the limit, or {@link #FORBIDDEN}
 * @param use by job type. Read only
 */
@SuppressWarnings("ArrayRecordComponent")
public record SupplyLimit(Supply supply, long limit, long extraCost, long[] use) {
    public static final long FORBIDDEN = -1;

    public boolean allows(long used) {
        return used <= limit || extraCost != FORBIDDEN;
    }

    public long cost(long used) {
        return Math.max(0, extraCost) * Math.max(0, used - limit);
    }
}
