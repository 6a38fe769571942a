package org.pitstop.solver.schedule;

import java.util.Arrays;
import org.pitstop.model.WorkCalendar;

/** When one person is taken. */
final class Timeline {
    private long[] starts = new long[8];
    private long[] ends = new long[8];
    private int[] tasks = new int[8];
    private int size;

    void add(long start, long end, int task) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            ends = Arrays.copyOf(ends, 2 * size);
            tasks = Arrays.copyOf(tasks, 2 * size);
        }
        int at = firstEndingAfter(start);
        shift(at, at + 1);
        starts[at] = start;
        ends[at] = end;
        tasks[at] = task;
    }

    void remove(long start) {
        int at = firstEndingAfter(start);
        shift(at + 1, at);
    }

    private void shift(int from, int to) {
        System.arraycopy(starts, from, starts, to, size - from);
        System.arraycopy(ends, from, ends, to, size - from);
        System.arraycopy(tasks, from, tasks, to, size - from);
        size += to - from;
    }

    int size() {
        return size;
    }

    int task(int index) {
        return tasks[index];
    }

    int firstEndingAfter(long time) {
        int found = Arrays.binarySearch(ends, 0, size, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    boolean isFree(long start, long end) {
        int at = firstEndingAfter(start);
        return start == end || at == size || starts[at] >= end;
    }

    /** How long they have been free by then. */
    long idleBefore(long time) {
        int at = firstEndingAfter(time);
        return at == 0 ? time : time - ends[at - 1];
    }

    /** The first start from {@code time} on at which they are free for the whole step, or {@link WorkCalendar#NEVER}. */
    long earliestStart(WorkCalendar calendar, long length, boolean unbroken, long time) {
        long start = calendar.earliestStart(time, length, unbroken);
        for (int at = firstEndingAfter(start); start != WorkCalendar.NEVER && length > 0; at++) {
            if (at == size || starts[at] - start >= length) {
                long end = calendar.endOf(start, length);
                if (end == WorkCalendar.NEVER || at == size || end <= starts[at]) {
                    return end == WorkCalendar.NEVER ? end : start;
                }
            }
            start = ends[at] > start ? calendar.earliestStart(ends[at], length, unbroken) : start;
        }
        return start;
    }
}
