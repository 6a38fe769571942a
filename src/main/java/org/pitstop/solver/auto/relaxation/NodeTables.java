package org.pitstop.solver.auto.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternPricing;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.support.Effort;

/** The patterns that a node chooses from. A wide block has only a sample, which is renewed as the prices change. */
public final class NodeTables {
    /** Patterns of a wide block that are handed on to later visits. */
    private static final int INHERITED = 32;

    public final PatternTable[] byBlock;

    private final Decomposition decomposition;
    private final Node node;
    private boolean sampled;
    private boolean sampledTree;
    private double unlisted;
    private @Nullable Subproblem subproblem;

    NodeTables(Decomposition decomposition, Node node) {
        this.decomposition = decomposition;
        this.node = node;
        byBlock = new PatternTable[decomposition.blocks.size()];
    }

    /** The window may have narrowed since the last pricing, and then a sample may give way to a whole list. */
    void layOut() {
        sampled = false;
        sampledTree = false;
        unlisted = 0;
        subproblem = null;
        for (int b = 0; b < byBlock.length; b++) {
            if (!decomposition.isSampled(b, node.high)) {
                byBlock[b] = node.patternsLeft.getOrDefault(b, decomposition.table(b, node.high, node.seeksCheapest));
                continue;
            }
            sampled = true;
            sampledTree |= decomposition.pricing(b).heedsBudget();
            if (byBlock[b] == null) {
                offer(b, node.widePatterns.getOrDefault(b, List.of()), null);
            }
        }
    }

    /** On the tables as they are now, within the window that they were laid out for. */
    public Subproblem subproblem() {
        if (subproblem == null) {
            subproblem = new Subproblem(decomposition, node, byBlock);
        }
        return subproblem;
    }

    /** Whether some table of the last pricing was only a sample, so that searching the tables proves nothing. */
    public boolean sampled() {
        return sampled;
    }

    /** Whether one of the samples is of a block with structure inside it. */
    public boolean hasSampledTree() {
        return sampledTree;
    }

    /** How much more than its table's best the patterns of wide blocks may be worth, at the last prices. */
    public double unlisted() {
        return unlisted;
    }

    /** Renews the tables of the wide blocks, and returns how much that gained. */
    double priceWideBlocks(LagrangianSolution solution, Effort effort) {
        double weight = solution.prices.weight();
        double gain = 0;
        unlisted = 0;
        double roomValue = 0;
        for (int m = 0; m < solution.prices.constraints.size(); m++) {
            roomValue += solution.prices.of(m)
                    * (double) solution.prices.constraints.get(m).room(node.ranges::most);
        }
        Map<Integer, List<Pattern>> inherited = new TreeMap<>();
        for (int b = 0; b < byBlock.length; b++) {
            if (!decomposition.isSampled(b, node.high)) {
                continue;
            }
            PatternTable old = byBlock[b];
            int known = old.best(weight, solution.jobPrice, Long.MAX_VALUE);
            double mostPrice =
                    (solution.prices.money() * (double) decomposition.leftFor(b, node.high) + roomValue) * (1 + 1e-9);
            PatternPricing.Found found = decomposition
                    .pricing(b)
                    .at(solution.jobPrice, weight, mostPrice, effort, known < 0 ? null : old.patterns.get(known));
            List<Pattern> all = new ArrayList<>(found.patterns());
            all.addAll(nearest(old, solution, 8 * INHERITED));
            offer(b, all, found.patterns().isEmpty() ? null : all.get(0));
            int best = byBlock[b].best(weight, solution.jobPrice, Long.MAX_VALUE);
            if (best >= 0) {
                double profit = byBlock[b].profit(best, weight, solution.jobPrice);
                unlisted += Math.max(0, found.bound() - profit);
                gain += known < 0 ? 0 : profit - old.profit(known, weight, solution.jobPrice);
            }
            inherited.put(b, nearest(byBlock[b], solution, INHERITED));
        }
        node.widePatterns = inherited;
        return gain;
    }

    private static List<Pattern> nearest(PatternTable table, LagrangianSolution solution, int count) {
        double[] profits = new double[table.size()];
        table.profits(solution.prices.weight(), solution.jobPrice, Long.MAX_VALUE, profits);
        return Arrays.stream(Sorting.greatest(profits, count))
                .mapToObj(table.patterns::get)
                .toList();
    }

    /**
     * The block's table becomes its anchors and these, with the best pattern for each multiset of jobs. Whatever the budget,
     * it keeps {@code cheapest}, since an empty table would say that the node has no plan.
     */
    private void offer(int block, List<Pattern> patterns, @Nullable Pattern cheapest) {
        subproblem = null;
        Map<JobSet, Pattern> best = new LinkedHashMap<>();
        for (List<Pattern> source :
                List.of(decomposition.table(block, node.high, node.seeksCheapest).patterns, patterns)) {
            for (Pattern pattern : source) {
                best.merge(
                        JobSet.of(pattern.jobTypes()),
                        pattern,
                        (a, b) -> b.logReliability() > a.logReliability() ? b : a);
            }
        }
        PatternTable all = new PatternTable(new ArrayList<>(best.values()), decomposition.leastJobCost);
        byBlock[block] = decomposition.pricing(block).heedsBudget()
                ? all.within(decomposition.leftFor(block, node.high), cheapest, decomposition.leastJobCost)
                : all;
    }
}
