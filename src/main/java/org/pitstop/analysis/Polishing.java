package org.pitstop.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pitstop.model.Plan;
import org.pitstop.solver.catalog.Solvers;

/** Looks for a better schedule of the jobs of a plan that the user has picked. */
public final class Polishing {
    private Polishing() {}

    /** A schedule that is cheaper, or ends earlier at the same cost, and keeps the reserve if the plan does. */
    public static Optional<Plan> of(Plan plan, TimeReserve reserve, Duration time, BooleanSupplier stop) {
        if (!plan.instance().timed() || plan.jobCount() == 0) {
            return Optional.empty();
        }
        Plan polished = Solvers.rescheduler(plan.instance()).polish(plan, time, stop);
        boolean better = polished.cost() < plan.cost() || polished.finish().compareTo(plan.finish()) < 0;
        return Optional.of(polished).filter(any -> better && (reserve.isKeptBy(polished) || !reserve.isKeptBy(plan)));
    }
}
