package org.pitstop.solver.auto.relaxation;

import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;

/** A node's Lagrangian subproblem on some tables of patterns, to be solved at one set of prices after another. */
public final class Subproblem {
    final Decomposition decomposition;
    final Node node;
    public final PatternTable[] tables;

    /** By block, the most that it can spend. */
    private final long[] affordable;

    private final double[] setPrice;

    private double weight;
    private double[] jobPrice = new double[0];

    /** It holds until the tables change. If the window narrows, it merely allows patterns that are now too dear. */
    Subproblem(Decomposition decomposition, Node node, PatternTable[] tables) {
        this.decomposition = decomposition;
        this.node = node;
        this.tables = tables;
        affordable = new long[tables.length];
        for (int b = 0; b < tables.length; b++) {
            affordable[b] = decomposition.affordable(b, node.high);
        }
        setPrice = new double[decomposition.jobSets.size()];
    }

    LagrangianSolution solve(Prices prices) {
        return new LagrangianSolution(this, prices);
    }

    /** Sets the prices for what follows: the weight of log reliability, and the price of each job type. */
    public void setPrices(double newWeight, double[] newJobPrice) {
        weight = newWeight;
        jobPrice = newJobPrice;
        decomposition.jobSets.price(jobPrice, setPrice);
    }

    /** The block's affordable pattern of greatest profit, or -1 if none can be staffed. */
    int best(int block) {
        return tables[block].best(weight, jobPrice, setPrice, affordable[block]);
    }

    double profit(int block, int pattern) {
        return tables[block].profit(pattern, weight, jobPrice, setPrice);
    }

    /** Fills in the profit of each of the block's patterns, or minus infinity where it is not affordable. */
    public void profits(int block, double[] profits) {
        tables[block].profits(weight, jobPrice, setPrice, affordable[block], profits);
    }
}
