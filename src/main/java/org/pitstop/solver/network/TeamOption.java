package org.pitstop.solver.network;

import java.util.Arrays;
import java.util.List;
import org.pitstop.model.WorkCalendar;

/**
 * One way to staff a step: a leading trade, and the periods in which the whole team is on shift. The arrays are by
 * trade, the leading one first, and are read only.
 *
 * @param length the time that passes, in ticks, without pauses
 * @param crews the crews that have the trade, and are on shift in all those periods
 */
@SuppressWarnings("ArrayRecordComponent")
public record TeamOption(
        List<String> trades, int[] seats, int[][] crews, long length, boolean unbroken, WorkCalendar calendar) {
    public int size() {
        int size = 0;
        for (int count : seats) {
            size += count;
        }
        return size;
    }

    public long earliestStart(long time) {
        return calendar.earliestStart(time, length, unbroken);
    }

    /** If nobody is busy; {@link WorkCalendar#NEVER} if the break ends first. */
    public long earliestEnd(long time) {
        long start = earliestStart(time);
        return start == WorkCalendar.NEVER ? start : calendar.endOf(start, length);
    }

    public long latestStart(long end) {
        return end < 0 ? -1 : calendar.latestStart(end, length, unbroken);
    }

    public boolean admits(int trade, int crew) {
        return Arrays.binarySearch(crews[trade], crew) >= 0;
    }
}
