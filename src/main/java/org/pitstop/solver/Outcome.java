package org.pitstop.solver;

import java.util.OptionalDouble;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;

/**
 * A solver's answer.
 *
 * @param ceiling empty unless the status is {@link Status#BOUNDED}
 * @param reason why there is no plan, in the user's terms; empty when there are plans, unless they failed the last check
 * @param costFloor with {@link Status#BOUNDED}: no plan costs less that is as reliable as the first, or reaches the target
 * @param stoppedAtGap whether the solver stopped early because its {@link GapLimit} was met
 */
public record Outcome(
        String solver,
        Status status,
        Front front,
        Ceiling ceiling,
        double seconds,
        String reason,
        OptionalDouble costFloor,
        boolean stoppedAtGap) {
    /** A front that is not proved is thinned to this many plans. */
    public static final int MOST_UNPROVED_PLANS = 2_000;

    /** The same for timed work, whose plans are far larger. */
    public static final int MOST_UNPROVED_SCHEDULES = 500;

    /** With no floor under its cost. */
    public Outcome(String solver, Status status, Front front, Ceiling ceiling, double seconds, String reason) {
        this(solver, status, front, ceiling, seconds, reason, OptionalDouble.empty(), false);
    }

    /** The same claims, of plans that stand for these. */
    public Outcome withFront(Front plans) {
        return new Outcome(solver, status, plans, ceiling, seconds, reason, costFloor, stoppedAtGap);
    }

    /** The mean of ceiling minus front: 0 when proved, and absent when there is no ceiling. */
    public OptionalDouble gap() {
        return switch (status) {
            case PROVED -> OptionalDouble.of(0);
            case BOUNDED -> OptionalDouble.of(ceiling.gapAbove(front));
            case UNPROVED, INFEASIBLE, UNKNOWN -> OptionalDouble.empty();
        };
    }
}
