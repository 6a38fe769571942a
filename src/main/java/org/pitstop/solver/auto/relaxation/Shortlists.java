package org.pitstop.solver.auto.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.support.Cancellation;

/** Stand-ins for long tables while prices are sought: only the patterns that were near the best at prices already seen. */
final class Shortlists {
    private static final int NEAREST = 16;

    /** The best patterns for these weights on reliability keep the prices from straying far. */
    private static final double[] WEIGHTS = {0, 0.25, 0.6, 1.6, 4};

    private final Decomposition decomposition;
    private final Node node;
    private final PatternTable[] tables;
    private final BitSet[] listed;

    Shortlists(Decomposition decomposition, Node node, PatternTable[] tables) {
        this.decomposition = decomposition;
        this.node = node;
        this.tables = tables;
        listed = new BitSet[tables.length];
    }

    /** Adds the patterns that are good at the solution's prices, and returns the shortened tables. */
    PatternTable[] widen(LagrangianSolution solution) {
        PatternTable[] shortened = tables.clone();
        for (int b = 0; b < tables.length; b++) {
            if (tables[b].size() >= decomposition.tuning.longTable()) {
                Cancellation.check();
                listed[b] = listed[b] == null ? new BitSet() : listed[b];
                shortened[b] = widen(b, solution);
            }
        }
        return shortened;
    }

    private PatternTable widen(int block, LagrangianSolution solution) {
        PatternTable table = tables[block];
        double weight = solution.prices.weight();
        double[] profits = new double[table.size()];
        table.profits(weight, solution.jobPrice, decomposition.affordable(block, node.high), profits);
        for (int p : Sorting.greatest(profits, NEAREST)) {
            listed[block].set(p);
        }
        for (double other : WEIGHTS) {
            listed[block].set(table.bestIfReweighted(profits, weight * (other - 1)));
        }
        List<Pattern> patterns = new ArrayList<>();
        for (int p = listed[block].nextSetBit(0); p >= 0; p = listed[block].nextSetBit(p + 1)) {
            patterns.add(table.patterns.get(p));
        }
        return new PatternTable(patterns, decomposition.leastJobCost);
    }
}
