package org.pitstop.solver;

import org.pitstop.model.Plan;

/** A cost that no plan exceeds. */
final class DearestCost {
    private DearestCost() {}

    /** Throws an {@link ArithmeticException} if it overflows. */
    static long of(Problem problem) {
        long sum = Math.multiplyExact(problem.times().overrunSteps(), problem.overrunCost());
        long[] dearestOfType = new long[problem.jobTypes()];
        for (int r = 0; r < problem.crews(); r++) {
            sum = Math.addExact(sum, Math.multiplyExact(problem.hireCost(r), problem.count(r)));
            long rate = problem.pay(r).topRate();
            for (int t = 0; t < dearestOfType.length; t++) {
                long time = Math.max(0, problem.duration(t, r));
                dearestOfType[t] = Math.max(
                        dearestOfType[t], Math.addExact(problem.jobCost(t, r), Math.multiplyExact(rate, time)));
            }
            // A seat may take longer than its pooled job, so in timed work everybody may be paid for all their time.
            long allTime = !problem.instance().timed() ? 0 : Math.multiplyExact(problem.capacity(r), problem.count(r));
            sum = Math.addExact(sum, Math.multiplyExact(allTime, Math.addExact(rate, problem.rate(r))));
        }
        for (SupplyLimit supply : problem.supplies()) {
            for (int t = 0; t < dearestOfType.length; t++) {
                dearestOfType[t] = Math.addExact(
                        dearestOfType[t], Math.multiplyExact(supply.use()[t], Math.max(0, supply.extraCost())));
            }
        }
        for (int c = 0; c < problem.components(); c++) {
            long most = 0;
            for (Choice choice : problem.choices(c)) {
                most = Math.max(most, choice.isJob() ? dearestOfType[choice.jobType()] : 0);
            }
            sum = Math.addExact(sum, most);
        }
        for (int s = 0; s < problem.subsystems(); s++) {
            Subtree subtree = problem.subtree(s);
            sum = Math.addExact(sum, subtree.accessType() == Plan.NOTHING ? 0 : dearestOfType[subtree.accessType()]);
        }
        // Solvers add a few such sums together.
        return Math.multiplyExact(sum, 4) / 4;
    }
}
