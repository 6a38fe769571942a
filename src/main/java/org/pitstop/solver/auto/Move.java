package org.pitstop.solver.auto;

import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pattern;

/** One way through a {@link Stage}: a pattern with a crew for each job, a crew for a lot of like jobs, or a hiring. */
final class Move implements Comparable<Move> {
    /** Each is {@code jobType * crews + crew}. */
    final int[] jobs;

    /** The reduced cost: how far this move takes a plan below the line. */
    final double loss;

    final @Nullable Pattern pattern;
    final int hired;

    Move(int[] jobs, double loss, @Nullable Pattern pattern, int hired) {
        this.jobs = jobs;
        this.loss = loss;
        this.pattern = pattern;
        this.hired = hired;
    }

    @Override
    public int compareTo(Move other) {
        return Double.compare(loss, other.loss);
    }
}
