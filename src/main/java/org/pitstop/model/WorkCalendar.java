package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The periods of a break in which work can advance, in ticks. Periods that touch are one. */
public final class WorkCalendar {
    /** Stands for a time that the break does not hold. */
    public static final long NEVER = Long.MAX_VALUE;

    private final long horizon;
    private final long[] from;
    private final long[] to;

    /** For each period, the working time before it; then the total. */
    private final long[] before;

    private WorkCalendar(long horizon, List<long[]> periods) {
        this.horizon = horizon;
        long[] starts = new long[periods.size()];
        long[] ends = new long[starts.length];
        int count = 0;
        for (long[] period : periods) {
            long end = Math.min(horizon, period[1]);
            if (period[0] < end) {
                if (count == 0 || ends[count - 1] < period[0]) {
                    starts[count++] = period[0];
                }
                ends[count - 1] = end;
            }
        }
        from = Arrays.copyOf(starts, count);
        to = Arrays.copyOf(ends, count);
        before = new long[count + 1];
        for (int i = 0; i < count; i++) {
            before[i + 1] = before[i] + to[i] - from[i];
        }
    }

    /** The shifts up to the horizon. With no pattern, all that time. */
    public static WorkCalendar of(@Nullable ShiftPattern pattern, WorkTime horizon) {
        long end = horizon.ticks();
        if (pattern == null) {
            return new WorkCalendar(end, List.of(new long[] {0, end}));
        }
        List<long[]> periods = new ArrayList<>();
        long cycle = pattern.cycle() == null ? end : pattern.cycle().ticks();
        for (long at = 0; at < end && !pattern.shifts().isEmpty(); at += cycle) {
            for (ShiftPattern.Span shift : pattern.shifts()) {
                periods.add(
                        new long[] {at + shift.from().ticks(), at + shift.to().ticks()});
            }
        }
        return new WorkCalendar(end, periods);
    }

    /** When both are working. */
    public WorkCalendar and(WorkCalendar other) {
        if (equals(other)) {
            return this;
        }
        List<long[]> periods = new ArrayList<>();
        for (int i = 0, j = 0; i < from.length && j < other.from.length; ) {
            periods.add(new long[] {Math.max(from[i], other.from[j]), Math.min(to[i], other.to[j])});
            if (to[i] < other.to[j]) {
                i++;
            } else {
                j++;
            }
        }
        return new WorkCalendar(Math.min(horizon, other.horizon), periods);
    }

    /** The same periods with time running backward from {@code end}; later ones are cut off. */
    public WorkCalendar mirrored(long end) {
        List<long[]> periods = new ArrayList<>();
        for (int i = from.length - 1; i >= 0; i--) {
            periods.add(new long[] {Math.max(0, end - to[i]), end - from[i]});
        }
        return new WorkCalendar(end, periods);
    }

    public int periods() {
        return from.length;
    }

    public long from(int period) {
        return from[period];
    }

    public long to(int period) {
        return to[period];
    }

    public long total() {
        return before[from.length];
    }

    public long longestPeriod() {
        long longest = 0;
        for (int i = 0; i < from.length; i++) {
            longest = Math.max(longest, to[i] - from[i]);
        }
        return longest;
    }

    /** The working time from the start of the break until then. */
    public long workedBy(long time) {
        int period = firstEndingAfter(time);
        return period == from.length ? total() : before[period] + Math.max(0, time - from[period]);
    }

    /** When work that starts then ends, pausing between periods; {@link #NEVER} if the break ends first. */
    public long endOf(long start, long work) {
        if (work == 0) {
            return start <= horizon ? start : NEVER;
        }
        long due = workedBy(start) + work;
        if (due > total()) {
            return NEVER;
        }
        int period = firstAbove(before, due - 1) - 1;
        return from[period] + due - before[period];
    }

    /** The latest start of work that is done by {@code end}, or -1 if there is none. */
    public long latestStart(long end, long work, boolean unbroken) {
        if (work == 0) {
            return Math.max(-1, Math.min(end, horizon));
        }
        if (unbroken) {
            for (int i = Math.min(firstEndingAfter(end), from.length - 1); i >= 0; i--) {
                if (Math.min(end, to[i]) - work >= from[i]) {
                    return Math.min(end, to[i]) - work;
                }
            }
            return -1;
        }
        long idle = workedBy(end) - work;
        if (idle < 0) {
            return -1;
        }
        int period = firstAbove(before, idle) - 1;
        return from[period] + idle - before[period];
    }

    /** The first moment from {@code time} on at which the work can begin to advance, or {@link #NEVER}. */
    public long earliestStart(long time, long work, boolean unbroken) {
        if (work == 0) {
            return time <= horizon ? time : NEVER;
        }
        for (int i = firstEndingAfter(time); i < from.length; i++) {
            long start = Math.max(time, from[i]);
            if (!unbroken || start + work <= to[i]) {
                return start;
            }
        }
        return NEVER;
    }

    private int firstEndingAfter(long time) {
        return firstAbove(to, time);
    }

    private static int firstAbove(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkCalendar that
                && horizon == that.horizon
                && Arrays.equals(from, that.from)
                && Arrays.equals(to, that.to);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(from) + Arrays.hashCode(to);
    }
}
