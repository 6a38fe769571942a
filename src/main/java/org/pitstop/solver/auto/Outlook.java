package org.pitstop.solver.auto;

import java.util.Arrays;

/**
 * For one axis and one stage: how much loss a label can have and still be finished above the bar, by how much of the
 * axis it has used. It is exact on this axis and trusts the prices on the others. Amounts are put in buckets of a power
 * of two, and a bucket takes the best of its amounts, so a coarse table errs only on the safe side.
 */
final class Outlook {
    private static final Outlook HOPELESS = new Outlook(0, 0, new double[0]);

    private final int shift;
    private final long firstBucket;
    private final double[] room;

    private Outlook(int shift, long firstBucket, double[] room) {
        this.shift = shift;
        this.firstBucket = firstBucket;
        this.room = room;
    }

    double at(long used) {
        long bucket = (used >> shift) - firstBucket;
        return bucket < 0 || bucket >= room.length ? 0 : room[(int) bucket];
    }

    /** After the last stage, for a measure: the allowance, less the price of the time left idle. */
    static Outlook ofIdleTime(double allowance, double price, long leastUsed, int size) {
        long from = price > 0 ? (long) Math.max((double) leastUsed, -allowance / price - 1) : leastUsed;
        from = Math.min(0, from);
        int shift = shiftFor(from, 0, size);
        double[] room = new double[(int) (1 - (from >> shift))];
        for (int i = 0; i < room.length; i++) {
            long fullest = Math.min(0, (((from >> shift) + i + 1) << shift) - 1);
            room[i] = allowance + price * fullest;
        }
        return new Outlook(shift, from >> shift, room);
    }

    /** After the last stage, for cost: the height of the line over the bar. */
    static Outlook ofCost(Line line, Bar bar, long leastUsed, long mostUsed, int size) {
        long to = Math.min(bar.high(), mostUsed);
        long from = line.slope() > 0
                ? (long) Math.max(
                        (double) leastUsed,
                        Math.min((double) to, (bar.level(0) - line.intercept()) / line.slope() * (1 - 1e-9) - 1))
                : leastUsed;
        if (from > to) {
            return HOPELESS;
        }
        int shift = shiftFor(from, to, size);
        double[] room = new double[(int) ((to >> shift) - (from >> shift) + 1)];
        for (int i = 0; i < room.length; i++) {
            long start = ((from >> shift) + i) << shift;
            long end = Math.min(to, start + (1L << shift) - 1);
            room[i] = end < bar.start(0) ? line.at(end) - bar.level(0) : bar.widestGap(line, start, end);
        }
        return new Outlook(shift, from >> shift, room).trimmed();
    }

    /** The outlook one stage earlier, for labels that have used from {@code leastUsed} to {@code mostUsed}. */
    Outlook before(Stage stage, int axis, long leastUsed, long mostUsed, int size) {
        long from = Math.max(leastUsed, (firstBucket << shift) - stage.most[axis]);
        long to = Math.min(mostUsed, ((firstBucket + room.length) << shift) - 1 - stage.least[axis]);
        if (from > to || room.length == 0) {
            return HOPELESS;
        }
        Outlook next = coarsened(Math.max(shift, shiftFor(from, to, size)));
        long first = from >> next.shift;
        double[] earlier = new double[(int) ((to >> next.shift) - first + 1)];
        // Moves come by rising loss, so only the first to reach an offset counts.
        long lowest = Math.max(stage.least[axis] >> next.shift, next.firstBucket - first - earlier.length);
        long highest = Math.min((stage.most[axis] >> next.shift) + 1, next.firstBucket + next.room.length - first);
        boolean[] reached = new boolean[(int) Math.max(0, highest - lowest + 1)];
        long[] use = stage.use[axis];
        for (int m = 0; m < use.length; m++) {
            long last = Math.min(highest, (use[m] + (1L << next.shift) - 1) >> next.shift);
            for (long offset = Math.max(lowest, use[m] >> next.shift); offset <= last; offset++) {
                if (!reached[(int) (offset - lowest)]) {
                    reached[(int) (offset - lowest)] = true;
                    raise(earlier, next.room, (int) (first + offset - next.firstBucket), stage.loss[m]);
                }
            }
        }
        return new Outlook(next.shift, first, earlier).trimmed();
    }

    private static void raise(double[] earlier, double[] later, int offset, double loss) {
        int end = Math.min(earlier.length, later.length - offset);
        for (int i = Math.max(0, -offset); i < end; i++) {
            double room = later[i + offset] - loss;
            earlier[i] = room > earlier[i] ? room : earlier[i];
        }
    }

    private static int shiftFor(long from, long to, int size) {
        return 64 - Long.numberOfLeadingZeros((to - from) / size);
    }

    private Outlook coarsened(int newShift) {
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
        return new Outlook(newShift, first, coarse);
    }

    private Outlook trimmed() {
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
                : new Outlook(shift, firstBucket + from, Arrays.copyOfRange(room, from, to));
    }
}
