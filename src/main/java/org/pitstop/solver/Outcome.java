package org.pitstop.solver;

import java.util.OptionalDouble;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;

/**
 * A solver's answer.
 *
 * @param ceiling empty unless the status is {@link Status#BOUNDED}
 * @param reason why there is no plan, in the user's terms; empty when there are plans
 */
public record Outcome(String solver, Status status, Front front, Ceiling ceiling, double seconds, String reason) {
    /** A front that is not proved is thinned to this many plans. */
    public static final int MOST_UNPROVED_PLANS = 2_000;

    /** The mean of ceiling minus front: 0 when proved, and absent when there is no ceiling. */
    public OptionalDouble gap() {
        return switch (status) {
            case PROVED -> OptionalDouble.of(0);
            case BOUNDED -> OptionalDouble.of(ceiling.gapAbove(front));
            case UNPROVED, INFEASIBLE, UNKNOWN -> OptionalDouble.empty();
        };
    }
}
