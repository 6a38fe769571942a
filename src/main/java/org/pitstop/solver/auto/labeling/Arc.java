package org.pitstop.solver.auto.labeling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pattern;

/**
 * One way through a {@link Stage}: a pattern with a crew for each job, a crew for a lot of like jobs, a transfer of like
 * jobs from one crew to another, a hiring, or paying to exceed a soft constraint. A job is written {@code jobType *
 * crews + crew}.
 */
public final class Arc implements Comparable<Arc> {
    public static final int NONE = -1;

    private static final int[] NO_JOBS = {};

    /** Every path begins with this. It brings the supplies in stock, and the cost of the node's overrun. */
    static final Arc SOURCE = ofJobs(NO_JOBS, 0, null);

    public final int[] jobs;
    public final @Nullable Pattern pattern;
    /** For a transfer, the job that each of {@link #jobs} replaces; else {@link #NONE}. */
    public final int replaced;
    /** The hires, or the units by which a constraint is exceeded. */
    public final long amount;

    /** How far this arc takes a plan below the bound. */
    final double reducedCost;
    /** Whether transfers may yet take these jobs to other crews. */
    final boolean provisional;
    /** The soft constraint that is paid for here, or {@link #NONE}. */
    final int exceeded;

    private Arc(
            int[] jobs,
            double reducedCost,
            @Nullable Pattern pattern,
            boolean provisional,
            int replaced,
            int exceeded,
            long amount) {
        this.jobs = jobs;
        this.reducedCost = reducedCost;
        this.pattern = pattern;
        this.provisional = provisional;
        this.replaced = replaced;
        this.exceeded = exceeded;
        this.amount = amount;
    }

    static Arc ofJobs(int[] jobs, double reducedCost, @Nullable Pattern pattern) {
        return new Arc(jobs, reducedCost, pattern, false, NONE, NONE, 0);
    }

    static Arc ofHiring(int hired, double reducedCost) {
        return ofExtra(NONE, hired, reducedCost);
    }

    static Arc ofExtra(int constraint, long amount, double reducedCost) {
        return new Arc(NO_JOBS, reducedCost, null, false, NONE, constraint, amount);
    }

    Arc asProvisional() {
        return new Arc(jobs, reducedCost, pattern, true, NONE, NONE, 0);
    }

    /** For an arc of one job: so many of it, each in place of the job {@code from}, or of {@link #NONE}. */
    Arc times(int count, int from) {
        int[] many = new int[count];
        Arrays.fill(many, jobs[0]);
        return new Arc(many, count * reducedCost, null, false, from, NONE, 0);
    }

    @Override
    public int compareTo(Arc other) {
        return Double.compare(reducedCost, other.reducedCost);
    }
}
