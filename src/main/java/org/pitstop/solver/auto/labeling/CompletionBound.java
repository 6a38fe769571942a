package org.pitstop.solver.auto.labeling;

import java.util.Arrays;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.LinearBound;

/**
 * For one resource and one stage: how much reduced cost a label can have and still be finished above the cutoff, by how much of the
 * resource it has used. It is exact on this resource and trusts the prices on the others. Amounts are put in buckets of a power
 * of two, and a bucket takes the best of its amounts, so a coarse table errs only on the safe side.
 */
final class CompletionBound {
    private static final CompletionBound HOPELESS = new CompletionBound(0, 0, new double[0]);

    private final int shift;
    private final long firstBucket;
    private final double[] room;

    private CompletionBound(int shift, long firstBucket, double[] room) {
        this.shift = shift;
        this.firstBucket = firstBucket;
        this.room = room;
    }

    double at(long used) {
        long bucket = (used >> shift) - firstBucket;
        return bucket < 0 || bucket >= room.length ? 0 : room[(int) bucket];
    }

    /** After the last stage, for a constraint: the greatest reduced cost, less the price of the time left idle. */
    static CompletionBound ofIdleTime(double maxReducedCost, double price, long leastUsed, int size) {
        long from = price > 0 ? (long) Math.max((double) leastUsed, -maxReducedCost / price - 1) : leastUsed;
        from = Math.min(0, from);
        int shift = shiftFor(from, 0, size);
        double[] room = new double[(int) (1 - (from >> shift))];
        for (int i = 0; i < room.length; i++) {
            long fullest = Math.min(0, (((from >> shift) + i + 1) << shift) - 1);
            room[i] = maxReducedCost + price * fullest;
        }
        return new CompletionBound(shift, from >> shift, room);
    }

    /** After the last stage, for cost: the height of the bound over the cutoff. */
    static CompletionBound ofCost(LinearBound bound, Cutoff cutoff, long leastUsed, long mostUsed, int size) {
        long to = Math.min(cutoff.high(), mostUsed);
        long from = bound.slope() > 0
                ? (long) Math.max(
                        (double) leastUsed,
                        Math.min((double) to, (cutoff.level(0) - bound.intercept()) / bound.slope() * (1 - 1e-9) - 1))
                : leastUsed;
        return of(
                from,
                to,
                size,
                (start, end) ->
                        end < cutoff.start(0) ? bound.at(end) - cutoff.level(0) : cutoff.widestGap(bound, start, end));
    }

    @FunctionalInterface
    interface Room {
        /** The most over these amounts, both included. */
        double over(long from, long to);
    }

    /** After the last stage. There is no room outside the range. */
    static CompletionBound of(long from, long to, int size, Room finished) {
        if (from > to) {
            return HOPELESS;
        }
        int shift = shiftFor(from, to, size);
        double[] room = new double[(int) ((to >> shift) - (from >> shift) + 1)];
        for (int i = 0; i < room.length; i++) {
            long start = ((from >> shift) + i) << shift;
            room[i] = finished.over(start, Math.min(to, start + (1L << shift) - 1));
        }
        return new CompletionBound(shift, from >> shift, room).trimmed();
    }

    /**
     * The completion bound one stage earlier, for labels that have used from {@code leastUsed} to {@code mostUsed}. The
     * stage's arcs use from {@code least} to {@code most}.
     */
    CompletionBound before(
            long[] use, long least, long most, double[] reducedCost, long leastUsed, long mostUsed, int size) {
        if (least == 0 && most == 0 && reducedCost[0] == 0) {
            return this;
        }
        long from = Math.max(leastUsed, (firstBucket << shift) - most);
        long to = Math.min(mostUsed, ((firstBucket + room.length) << shift) - 1 - least);
        if (from > to || room.length == 0) {
            return HOPELESS;
        }
        CompletionBound next = coarsened(Math.max(shift, shiftFor(from, to, size)));
        long first = from >> next.shift;
        double[] earlier = new double[(int) ((to >> next.shift) - first + 1)];
        // Arcs come by rising reduced cost, so only the first to reach an offset counts.
        long lowest = Math.max(least >> next.shift, next.firstBucket - first - earlier.length);
        long highest = Math.min((most >> next.shift) + 1, next.firstBucket + next.room.length - first);
        boolean[] reached = new boolean[(int) Math.max(0, highest - lowest + 1)];

        for (int m = 0; m < use.length; m++) {
            long last = Math.min(highest, (use[m] + (1L << next.shift) - 1) >> next.shift);
            for (long offset = Math.max(lowest, use[m] >> next.shift); offset <= last; offset++) {
                if (!reached[(int) (offset - lowest)]) {
                    reached[(int) (offset - lowest)] = true;
                    raise(earlier, next.room, (int) (first + offset - next.firstBucket), reducedCost[m]);
                }
            }
        }
        return new CompletionBound(next.shift, first, earlier).trimmed();
    }

    private static void raise(double[] earlier, double[] later, int offset, double reducedCost) {
        int end = Math.min(earlier.length, later.length - offset);
        for (int i = Math.max(0, -offset); i < end; i++) {
            double room = later[i + offset] - reducedCost;
            earlier[i] = room > earlier[i] ? room : earlier[i];
        }
    }

    private static int shiftFor(long from, long to, int size) {
        return 64 - Long.numberOfLeadingZeros((to - from) / size);
    }

    private CompletionBound coarsened(int newShift) {
        int by = newShift - shift;
        if (by == 0) {
            return this;
        }
        long first = firstBucket >> by;
        double[] coarse = new double[(int) (((firstBucket + room.length - 1) >> by) - first + 1)];
        for (int i = 0; i < room.length; i++) {
            int at = (int) (((firstBucket + i) >> by) - first);
            coarse[at] = Math.max(coarse[at], room[i]);
        }
        return new CompletionBound(newShift, first, coarse);
    }

    private CompletionBound trimmed() {
        int from = 0;
        int to = room.length;
        while (from < to && room[from] <= 0) {
            from++;
        }
        while (to > from && room[to - 1] <= 0) {
            to--;
        }
        return to - from == room.length
                ? this
                : new CompletionBound(shift, firstBucket + from, Arrays.copyOfRange(room, from, to));
    }
}
