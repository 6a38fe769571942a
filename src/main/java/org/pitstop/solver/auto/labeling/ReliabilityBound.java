package org.pitstop.solver.auto.labeling;

import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.LinearBound;

/**
 * A {@link CompletionBound} on log reliability. A plan must end above the cutoff, and then has only its distance from the
 * bound to spend on reduced costs. Who does a job changes cost and time but not this, so it sees early that no choice of
 * the remaining patterns will do.
 */
final class ReliabilityBound {
    /** Log reliability is counted in whole numbers, in which the greatest reduced cost is this much at most. */
    private static final double RESOLUTION = 0x1p24;

    private final double scale;
    private final CompletionBound[] completion;
    /** The same if the arcs to come were free, so that another resource's bound on them can be added. */
    private final CompletionBound[] reach;

    ReliabilityBound(Core core, LinearBound bound, Cutoff cutoff, double maxReducedCost, int size) {
        int count = core.stages.size();
        double range = Math.abs(core.settledLogReliability());
        for (Stage stage : core.stages) {
            range -= leastLogReliability(stage);
        }
        scale = Math.min(RESOLUTION / maxReducedCost, Math.min(0x1p48 / (range * count), 0x1p900));
        // Each stage adds less than one to the rounding error.
        long error = count + 2L;
        long[][] use = new long[count][];
        long[] least = new long[count + 1];
        long[] most = new long[count + 1];
        least[0] = units(core.settledLogReliability()) - error;
        most[0] = least[0] + 2 * error;
        for (int s = 0; s < count; s++) {
            use[s] = units(core.stages.get(s));
            least[s + 1] = least[s] + Stage.least(use[s]);
            most[s + 1] = most[s] + Stage.most(use[s]);
        }
        completion = new CompletionBound[count + 1];
        completion[count] = CompletionBound.of(
                (long) Math.max((double) least[count], cutoff.level(0) * scale - 2.0 * (double) error),
                (long) Math.min((double) most[count], bound.at(cutoff.high()) * scale + 2.0 * (double) error),
                size,
                (from, to) -> room(bound, cutoff, (double) (from - error) / scale, (double) (to + error) / scale));
        reach = completion.clone();
        for (int s = count - 1; s > 0; s--) {
            long low = least[s + 1] - least[s];
            long high = most[s + 1] - most[s];
            reach[s] = reach[s + 1].before(use[s], low, high, new double[use[s].length], least[s], most[s], size);
            completion[s] = completion[s + 1].before(
                    use[s], low, high, core.stages.get(s).reducedCost, least[s], most[s], size);
        }
    }

    /** For plans whose log reliability is in this range: the bound at the highest cost where they beat the cutoff, less that. */
    private static double room(LinearBound bound, Cutoff cutoff, double least, double most) {
        int step = cutoff.lastStepBelow(most);
        return step < 0 ? 0 : bound.at(cutoff.end(step)) - least;
    }

    private long units(double logReliability) {
        return (long) (logReliability * scale);
    }

    /** Whether a label can still be finished above the cutoff, if finishing it adds {@code toCome} at least. */
    boolean allows(int done, double logReliability, double reducedCost, double toCome) {
        long units = units(logReliability);
        return reducedCost < completion[done].at(units) && reducedCost + toCome < reach[done].at(units);
    }

    private static double leastLogReliability(Stage stage) {
        double least = 0;
        for (double logReliability : stage.logReliability) {
            least = Math.min(least, logReliability);
        }
        return least;
    }

    private long[] units(Stage stage) {
        long[] units = new long[stage.logReliability.length];
        for (int m = 0; m < units.length; m++) {
            units[m] = units(stage.logReliability[m]);
        }
        return units;
    }
}
