package org.pitstop.analysis;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/**
 * What a manager asks of a plan. The budget and the target are limits; the cost of a failed mission is a price on risk.
 */
public record Criteria(OptionalDouble budget, OptionalDouble target, OptionalDouble failureCost) {
    public static final Criteria NONE =
            new Criteria(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** Which of the plans within the limits is wanted. */
    public enum Aim {
        KNEE,
        BUDGET,
        TARGET,
        FAILURE_COST
    }

    public boolean admits(Plan plan) {
        return plan.cost() <= budget.orElse(Double.POSITIVE_INFINITY) && plan.reaches(target.orElse(0));
    }

    /** The plan's own cost, and the cost of a failed mission times its chance. */
    public double expectedCost(Plan plan) {
        return plan.cost() + plan.risk() * failureCost.orElse(0);
    }

    /** Empty if no plan is within the limits. The knee is that of the whole front, whatever the limits. */
    public Optional<Plan> pick(Front front, Aim aim) {
        Stream<Plan> admitted = front.plans().stream().filter(this::admits);
        return switch (aim) {
            case KNEE -> front.recommended();
            case BUDGET -> admitted.max(Comparator.comparingDouble(Plan::cost));
            case TARGET -> admitted.findFirst();
            case FAILURE_COST -> admitted.min(Comparator.comparingDouble(this::expectedCost));
        };
    }
}
