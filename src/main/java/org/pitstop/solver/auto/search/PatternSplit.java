package org.pitstop.solver.auto.search;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.relaxation.LagrangianDual;

/**
 * A branch on a block: its patterns with a log reliability of {@code threshold} at most, or the others.
 *
 * @param spread the mean distance of the relaxation's patterns from their mean log reliability
 */
record PatternSplit(int block, double threshold, double spread) {
    /** Each node keeps its own copy of the table, so long ones are not split. */
    private static final int LONGEST_TABLE = 2_000;

    /** For the block that the relaxation mixes most, if its spread is over {@code leastSpread}. */
    static @Nullable PatternSplit best(Decomposition decomposition, LagrangianDual dual, double leastSpread) {
        PatternSplit best = null;
        for (int b = 0; b < dual.tables.byBlock.length; b++) {
            if (decomposition.blocks.get(b).wide() || dual.tables.byBlock[b].size() > LONGEST_TABLE) {
                continue;
            }
            Map<Double, Double> shares = dual.mixture(b);
            if (shares.size() < 2) {
                continue;
            }
            double mean = shares.entrySet().stream()
                    .mapToDouble(each -> each.getKey() * each.getValue())
                    .sum();
            double spread = shares.entrySet().stream()
                    .mapToDouble(each -> Math.abs(each.getKey() - mean) * each.getValue())
                    .sum();
            if (spread > (best == null ? leastSpread : best.spread)
                    && Collections.min(shares.keySet()) <= mean
                    && mean < Collections.max(shares.keySet())) {
                best = new PatternSplit(b, mean, spread);
            }
        }
        return best;
    }

    List<Node> apply(Decomposition decomposition, Node node, PatternTable table) {
        return List.of(
                part(decomposition, node, table, log -> log <= threshold),
                part(decomposition, node, table, log -> log > threshold));
    }

    private Node part(Decomposition decomposition, Node node, PatternTable table, DoublePredicate test) {
        Node part = node.copy();
        part.patternsLeft = new HashMap<>(node.patternsLeft);
        part.patternsLeft.put(block, table.where(test, decomposition.leastJobCost));
        return part;
    }
}
