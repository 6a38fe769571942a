package org.pitstop.solver.auto.labeling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pattern;

/**
 * One way through a {@link Stage}: a pattern with a crew for each job, a crew for a lot of like jobs, a transfer of
 * like jobs from one crew to another, or a hiring. A job is written {@code jobType * crews + crew}.
 */
public final class Arc implements Comparable<Arc> {
    public static final int NONE = -1;

    public final int[] jobs;

    /** The reduced cost: how far this arc takes a plan below the bound. */
    final double reducedCost;

    public final @Nullable Pattern pattern;

    /** Whether transfers may yet take these jobs to other crews. */
    final boolean provisional;

    /** For a transfer, the job that each of {@link #jobs} replaces; else {@link #NONE}. */
    public final int replaced;

    public final int hired;

    private Arc(
            int[] jobs, double reducedCost, @Nullable Pattern pattern, boolean provisional, int replaced, int hired) {
        this.jobs = jobs;
        this.reducedCost = reducedCost;
        this.pattern = pattern;
        this.provisional = provisional;
        this.replaced = replaced;
        this.hired = hired;
    }

    static Arc ofJobs(int[] jobs, double reducedCost, @Nullable Pattern pattern) {
        return new Arc(jobs, reducedCost, pattern, false, NONE, 0);
    }

    static Arc ofHiring(int hired, double reducedCost) {
        return new Arc(new int[0], reducedCost, null, false, NONE, hired);
    }

    Arc asProvisional() {
        return new Arc(jobs, reducedCost, pattern, true, NONE, 0);
    }

    /** For an arc of one job: so many of it, each in place of the job {@code from}, or of {@link #NONE}. */
    Arc times(int count, int from) {
        int[] many = new int[count];
        Arrays.fill(many, jobs[0]);
        return new Arc(many, count * reducedCost, null, false, from, 0);
    }

    @Override
    public int compareTo(Arc other) {
        return Double.compare(reducedCost, other.reducedCost);
    }
}
