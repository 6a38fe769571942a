package org.pitstop.report;

import org.pitstop.analysis.Measure;
import org.pitstop.analysis.SolverComparison;

/** A comparison of solvers in words and figures. */
public record ComparisonText(SolverComparison comparison, Figures figures) {
    public static String title(Measure measure) {
        return Words.get("measure." + measure.key());
    }

    /** The mean and the standard deviation. */
    public String figure(SolverComparison.Entry entry, Measure measure) {
        SolverComparison.Spread spread = entry.figures().get(measure);
        if (spread == null) {
            return "–";
        }
        int decimals = switch (measure) {
            case SECONDS, PLANS -> 2;
            case HYPERVOLUME, SHARE_FOUND, HOLE_RELATIVE_SIZE -> 3;
            case IGD, EPSILON -> 4;
        };
        return figures.decimals(spread.mean(), decimals, decimals) + " ± "
                + figures.decimals(spread.sd(), decimals, decimals);
    }

    /** What the figures are measured against. */
    public String basis() {
        return Words.get(
                comparison.bestIsProved() ? "comparison.proved" : "comparison.pooled",
                figures.percent(comparison.reference().reliability()),
                figures.money(comparison.reference().cost()),
                comparison.best().size());
    }
}
