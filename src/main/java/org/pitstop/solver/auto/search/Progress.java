package org.pitstop.solver.auto.search;

import org.pitstop.solver.Run;

/** Turns the bounds into a progress bar, and a guess at how far away the proof is. */
public final class Progress {
    /** The bar is full at this gap. */
    private static final double SMALL_GAP = 1e-7;

    /** Of the times that are compared to see how fast nodes close. */
    private static final double SECONDS_APART = 1;

    private double share = 1;
    private double measuredAt;

    /** Follows the gap on a logarithmic scale, since each digit takes about as long as the last. */
    public static double ofGap(double gap) {
        return 0.95 * Math.log(Math.min(1, Math.max(gap, SMALL_GAP))) / Math.log(SMALL_GAP);
    }

    /** Between these costs. It also tells the run when the proof may come. */
    double measure(DualBounds bounds, long from, long to, Run run) {
        double seconds = run.seconds() - measuredAt;
        if (seconds >= SECONDS_APART || seconds < 0) {
            double now = bounds.openShare(from, to);
            run.expectProofIn(now < share ? Math.abs(seconds) * now / (share - now) : Double.POSITIVE_INFINITY);
            share = now;
            measuredAt = run.seconds();
        }
        return ofGap(bounds.roughGap(from, to));
    }
}
