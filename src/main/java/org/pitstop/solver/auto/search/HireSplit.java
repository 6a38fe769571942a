package org.pitstop.solver.auto.search;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.node.Ranges;
import org.pitstop.solver.auto.relaxation.LagrangianDual;

/**
 * A branch on a crew's hires: {@code fewer} at most, or more.
 *
 * @param unpaid the cost that the relaxation has avoided by mixing the two
 */
record HireSplit(int crew, int fewer, double unpaid) {
    /** The split that the relaxation has gained most from, if any. For a mixed crew it must be over {@code leastUnpaid}. */
    static @Nullable HireSplit best(Problem problem, Ranges ranges, LagrangianDual dual, double leastUnpaid) {
        HireSplit best = null;
        for (int r = 0; r < problem.crews(); r++) {
            double hired = dual.hired(r);
            if (hired <= ranges.least(r) || hired >= ranges.most(r)) {
                continue;
            }
            double fraction = Math.abs(hired - Math.rint(hired));
            boolean mixed = ranges.curve(r) != null;
            HireSplit split = mixed
                    ? aboveHull(ranges, r, hired)
                    : new HireSplit(r, (int) hired, fraction > 1e-3 ? fraction * (double) problem.hireCost(r) : 0);
            if (split.unpaid > Math.max(mixed ? leastUnpaid : 0, best == null ? 0 : best.unpaid)) {
                best = split;
            }
        }
        return best;
    }

    /** Between the corners on either side, where the hiring curve stands highest above its hull. */
    private static HireSplit aboveHull(Ranges ranges, int crew, double hired) {
        int[] corners = ranges.corners(crew);
        int next = 1;
        while (corners[next] < hired) {
            next++;
        }
        int left = corners[next - 1];
        int right = corners[next];
        long base = ranges.hiringCost(crew, left);
        double slope = (double) (ranges.hiringCost(crew, right) - base) / (right - left);
        IntToDoubleFunction height = load -> (double) (ranges.hiringCost(crew, load) - base) - slope * (load - left);
        int highest = left + 1;
        for (int load = highest; load < right; load++) {
            highest = height.applyAsDouble(load) > height.applyAsDouble(highest) ? load : highest;
        }
        double share = Math.min(hired - left, right - hired) / (right - left);
        return new HireSplit(crew, highest - 1, share * height.applyAsDouble(highest));
    }
}
