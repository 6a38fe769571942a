package org.pitstop.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitstop.model.Plan;
import org.pitstop.solver.Goal;

/**
 * The plan that criteria pick from what is known, for the window and the command line alike.
 *
 * @param proved whether no plan at all answers the aim better
 */
public record Pick(Plan plan, Criteria criteria, Criteria.Aim aim, boolean proved) {
    /** Empty if no plan is within the limits. */
    public static Optional<Pick> of(KnownFront known, Criteria criteria, Criteria.Aim aim) {
        boolean proved = known.settles(
                switch (aim) {
                    case BUDGET -> new Goal.Budget(criteria.budget().orElse(Double.POSITIVE_INFINITY));
                    case TARGET -> new Goal.Target(criteria.target().orElse(0));
                    case KNEE, FAILURE_COST -> Goal.WHOLE_FRONT;
                });
        return criteria.pick(known.front(), aim).map(plan -> new Pick(plan, criteria, aim, proved));
    }

    public static Optional<Pick> of(KnownFront known, Goal goal) {
        OptionalDouble none = OptionalDouble.empty();
        if (goal instanceof Goal.Budget budget) {
            return of(known, new Criteria(OptionalDouble.of(budget.cost()), none, none), Criteria.Aim.BUDGET);
        }
        return goal instanceof Goal.Target target
                ? of(known, new Criteria(none, OptionalDouble.of(target.reliability()), none), Criteria.Aim.TARGET)
                : of(known, Criteria.NONE, Criteria.Aim.KNEE);
    }
}
