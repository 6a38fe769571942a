package org.pitstop.solver.scip;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;

/**
 * The patterns of every subsystem in the system's series. A plan's <i>loss</i> is minus its log reliability, and adds up over subsystems; a
 * pattern's <i>excess</i> is its loss above the least of its subsystem.
 */
final class Menu {
    private final Problem problem;
    private final List<List<Pattern>> patterns;
    private final double[] bestLog;
    private final int[] mostJobs;

    Menu(Problem problem, List<List<Pattern>> patterns) {
        this.problem = problem;
        this.patterns = patterns;
        bestLog = new double[patterns.size()];
        mostJobs = new int[problem.jobTypes()];
        for (int s = 0; s < bestLog.length; s++) {
            bestLog[s] = Double.NEGATIVE_INFINITY;
            Map<Integer, Integer> most = new HashMap<>();
            for (Pattern pattern : patterns.get(s)) {
                bestLog[s] = Math.max(bestLog[s], pattern.logReliability());
                jobCounts(pattern).forEach((type, count) -> most.merge(type, count, Math::max));
            }
            most.forEach((type, count) -> mostJobs[type] += count);
        }
    }

    static Map<Integer, Integer> jobCounts(Pattern pattern) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int type : pattern.jobTypes()) {
            counts.merge(type, 1, Integer::sum);
        }
        return counts;
    }

    Problem problem() {
        return problem;
    }

    List<Pattern> of(int subsystem) {
        return patterns.get(subsystem);
    }

    int[] mostJobs() {
        return mostJobs;
    }

    double excess(int subsystem, int pattern) {
        return bestLog[subsystem] - patterns.get(subsystem).get(pattern).logReliability();
    }

    /** The loss if time and money were no object. */
    double leastLoss() {
        return 0.0 - Arrays.stream(bestLog).sum();
    }

    /** From a pattern for each subsystem to a choice for each component. */
    int[] choices(List<Integer> picks) {
        int[] chosen = new int[problem.components()];
        for (int s = 0; s < picks.size(); s++) {
            byte[] choices = patterns.get(s).get(picks.get(s)).choices();
            for (int i = 0; i < choices.length; i++) {
                chosen[problem.tops().get(s).component(i)] = choices[i];
            }
        }
        return chosen;
    }
}
