package org.pitstop.solver.auto;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pattern;

/**
 * One way through a {@link Stage}: a pattern with a crew for each job, a crew for a lot of like jobs, a transfer of
 * like jobs from one crew to another, or a hiring. A job is written {@code jobType * crews + crew}.
 */
final class Move implements Comparable<Move> {
    static final int NONE = -1;

    final int[] jobs;

    /** The reduced cost: how far this move takes a plan below the line. */
    final double loss;

    final @Nullable Pattern pattern;

    /** Whether transfers may yet take these jobs to other crews. */
    final boolean provisional;

    /** For a transfer, the job that each of {@link #jobs} replaces; else {@link #NONE}. */
    final int replaced;

    final int hired;

    private Move(int[] jobs, double loss, @Nullable Pattern pattern, boolean provisional, int replaced, int hired) {
        this.jobs = jobs;
        this.loss = loss;
        this.pattern = pattern;
        this.provisional = provisional;
        this.replaced = replaced;
        this.hired = hired;
    }

    static Move ofJobs(int[] jobs, double loss, @Nullable Pattern pattern) {
        return new Move(jobs, loss, pattern, false, NONE, 0);
    }

    static Move ofHiring(int hired, double loss) {
        return new Move(new int[0], loss, null, false, NONE, hired);
    }

    Move asProvisional() {
        return new Move(jobs, loss, pattern, true, NONE, 0);
    }

    /** For a move of one job: so many of it, each in place of the job {@code from}, or of {@link #NONE}. */
    Move times(int count, int from) {
        int[] many = new int[count];
        Arrays.fill(many, jobs[0]);
        return new Move(many, count * loss, null, false, from, 0);
    }

    @Override
    public int compareTo(Move other) {
        return Double.compare(loss, other.loss);
    }
}
