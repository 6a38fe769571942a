package org.pitstop.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Clock;

/**
 * The clock axis of a schedule, between the rows' names and the right edge of an area.
 *
 * @param from the time at its left end, in ticks; {@code to} is that at its right
 */
public record TimeAxis(double from, double to, Rectangle2D area) {
    public static final double NAME_WIDTH = 150;

    private static final double LEAST_TICK_SPACE = 46;
    private static final long[] STEP_MINUTES = {1, 5, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10_080};

    public double left() {
        return area.getMinX() + NAME_WIDTH;
    }

    public double width() {
        return Math.max(1, area.getMaxX() - left());
    }

    /** A time that is out of view is put at the nearer end. */
    public double x(double time) {
        return left() + width() * Math.max(0, Math.min(1, (time - from) / (to - from)));
    }

    public double time(double x) {
        return from + (to - from) * (x - left()) / width();
    }

    public boolean shows(long start, long end) {
        return (double) end >= from && (double) start <= to;
    }

    /** The round times in view, far enough apart to be labelled. */
    long[] marks(Clock clock) {
        double least = (to - from) * LEAST_TICK_SPACE / width();
        long step = Arrays.stream(STEP_MINUTES)
                .map(minutes -> clock.ticks(60 * minutes))
                .filter(ticks -> clock.knowsItsUnit() && (double) ticks >= least)
                .findFirst()
                .orElseGet(() -> Math.max(
                        1, Math.round(WorkTime.TICKS_PER_UNIT * RoundAxis.step(least / WorkTime.TICKS_PER_UNIT, 1))));
        return every(step, clock.midnight());
    }

    long[] every(long step, long origin) {
        return LongStream.rangeClosed((long) Math.ceil((from - (double) origin) / (double) step), (long)
                        Math.floor((to - (double) origin) / (double) step))
                .map(count -> origin + count * step)
                .toArray();
    }
}
