package org.pitstop.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;

/**
 * All that a solver knows of a job. Two jobs are the same exactly when these are equal.
 *
 * @param work the action with what cannot matter left out, so that a field that is added to it counts
 * @param ticks by crew, or {@link Problem#CANNOT}; empty for a job that takes nobody, such as paying for access
 * @param seats in timed work, the jobs that come with this one: one for each seat of each step
 * @param leastFinish in ticks. No plan with this job finishes earlier; 0 if it can be done within the break
 */
record JobType(Action work, List<Long> ticks, List<Integer> seats, long leastFinish) {
    boolean takesNobody() {
        return ticks.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return RecordFields.equal(this, other);
    }

    /** Leaves out the work, whose own hash takes long to set up on a cold start. */
    @Override
    public int hashCode() {
        return 31 * (31 * ticks.hashCode() + seats.hashCode())
                + Long.hashCode(work.partsCost().tenThousandths());
    }
}
