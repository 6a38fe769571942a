package org.pitstop.document;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the manager asks of a plan.
 *
 * @param target a reliability, from 0 to 1
 * @param timeReserve the share of everyone's time that plans leave free
 */
public record PlanCriteria(OptionalDouble budget, OptionalDouble target, OptionalDouble failureCost, double timeReserve)
        implements Attachment {
    public static final PlanCriteria NONE =
            new PlanCriteria(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 0);

    public static final double MOST_RESERVE = 0.99;

    public static PlanCriteria of(Document document) {
        return document.attachment(PlanCriteria.class).orElse(NONE);
    }

    public PlanCriteria withTimeReserve(double share) {
        return new PlanCriteria(budget, target, failureCost, share);
    }

    public Document putIn(Document document) {
        return equals(NONE) ? document.without(PlanCriteria.class) : document.with(this);
    }

    /** What is out of range, for a reader to report. */
    public Optional<String> flaw() {
        if (budget.orElse(0) < 0 || failureCost.orElse(0) < 0) {
            return Optional.of("the budget and the cost of a failure must be 0 or more");
        }
        if (target.orElse(0) < 0 || target.orElse(0) > 1) {
            return Optional.of("the target is " + target.orElse(0) + "; it must be from 0 to 1");
        }
        return timeReserve < 0 || timeReserve > MOST_RESERVE
                ? Optional.of("the time reserve is " + timeReserve + "; it must be from 0 to " + MOST_RESERVE)
                : Optional.empty();
    }

    @Override
    public boolean needsFormat2() {
        return true;
    }
}
