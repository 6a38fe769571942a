package org.pitstop.solver.auto.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.pitstop.model.Ceiling;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.primal.Incumbent;

/** Draws the ceiling: at each budget, the highest of the cutoff and the bounds of the nodes that are still open there. */
final class CeilingBuilder {
    /** The contract keeps a step this far below the plan that follows it. */
    private static final double CLEARANCE = 1e-4;

    private static final int EVEN_STEPS = 512;

    private final Decomposition decomposition;
    private final Problem problem;
    private final CutoffPolicy policy;
    private final List<Node> open;

    CeilingBuilder(Decomposition decomposition, CutoffPolicy policy, List<Node> open) {
        this.decomposition = decomposition;
        this.problem = decomposition.problem;
        this.policy = policy;
        this.open = open;
    }

    /** With steps at, between and just before the plans shown. */
    Ceiling over(List<Incumbent> shown) {
        long[] budgets = budgets(shown);
        double[] bounds = bounds(budgets);
        List<Ceiling.Step> steps = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < budgets.length; i++) {
            // No plan costs anything between two whole units, so a step may reach almost to the next.
            double cost = Math.max(problem.amount(budgets[i]), problem.amount(budgets[i] + 1) - CLEARANCE * (1 + 1e-6));
            while (next < shown.size() && shown.get(next).cost <= budgets[i]) {
                next++;
            }
            if (next == shown.size() || cost <= problem.amount(shown.get(next).cost) - CLEARANCE * (1 - 1e-6)) {
                add(steps, cost, Math.exp(bounds[i]));
            }
        }
        if (policy.mostCost() < problem.dearest()) {
            add(steps, problem.amount(problem.dearest()), Math.exp(decomposition.top()));
        }
        return new Ceiling(steps);
    }

    /** The mean of ceiling minus cutoff, from a few budgets between two costs. */
    double roughGap(long from, long to) {
        long[] budgets = evenly(from, to, 128).sorted().distinct().toArray();
        double[] bounds = bounds(budgets);
        Cutoff cutoff = policy.cutoff(from, to);
        double sum = 0;
        for (int i = 0; i < budgets.length; i++) {
            sum += Math.exp(bounds[i]) - Math.exp(cutoff.at(budgets[i]));
        }
        return sum / budgets.length;
    }

    private static void add(List<Ceiling.Step> steps, double cost, double reliability) {
        int last = steps.size() - 1;
        if (last >= 0
                && (steps.get(last).reliability() >= reliability
                        || steps.get(last).cost() >= cost)) {
            Ceiling.Step merged = steps.remove(last);
            steps.add(new Ceiling.Step(Math.max(cost, merged.cost()), Math.max(reliability, merged.reliability())));
        } else {
            steps.add(new Ceiling.Step(cost, reliability));
        }
    }

    private long[] budgets(List<Incumbent> shown) {
        long clearance = 1 + problem.costWithin(CLEARANCE);
        LongStream.Builder budgets = LongStream.builder().add(policy.mostCost());
        for (int i = 0; i < shown.size(); i++) {
            long cost = shown.get(i).cost;
            evenly(cost, i + 1 < shown.size() ? shown.get(i + 1).cost - 1 : cost, 3)
                    .forEach(budgets);
            budgets.add(cost - clearance);
        }
        if (!shown.isEmpty()) {
            evenly(shown.get(0).cost, shown.get(shown.size() - 1).cost, EVEN_STEPS)
                    .forEach(budgets);
        }
        long first = policy.firstCutoffCost();
        long last = policy.mostCost();
        return budgets.build()
                .filter(budget -> budget >= first && budget <= last)
                .sorted()
                .distinct()
                .toArray();
    }

    private static LongStream evenly(long from, long to, int parts) {
        return LongStream.rangeClosed(0, parts)
                .map(i -> i == parts ? to : Math.min(to, from + (long) ((double) (to - from) * i / parts)));
    }

    /** The log reliability that no plan exceeds within each of the rising budgets. */
    private double[] bounds(long[] budgets) {
        Cutoff cutoff = policy.cutoff(policy.firstCutoffCost(), policy.mostCost());
        double[] levels = new double[budgets.length];
        Arrays.setAll(levels, i -> cutoff.at(budgets[i]));
        double[] bounds = levels.clone();
        for (Node node : open) {
            int found = Arrays.binarySearch(budgets, node.low);
            for (int i = found < 0 ? -found - 1 : found;
                    !node.seeksCheapest && i < budgets.length && budgets[i] <= node.high;
                    i++) {
                bounds[i] = Math.max(bounds[i], node.ceiling(budgets[i], levels[i]));
            }
        }
        // A smaller budget buys no more than a larger one.
        double least = decomposition.top();
        for (int i = bounds.length - 1; i >= 0; i--) {
            least = Math.min(least, bounds[i]);
            bounds[i] = least;
        }
        return bounds;
    }
}
