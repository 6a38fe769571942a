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
    private final double[] profits;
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
        profits = new double[PatternTable.longest(tables)];
    }

    LagrangianSolution solve(Prices prices) {
        return new LagrangianSolution(this, prices);
    }

    /** Sets the prices for {@link #price}: the weight of log reliability, and the price of each job type. */
    public void setPrices(double newWeight, double[] newJobPrice) {
        weight = newWeight;
        jobPrice = newJobPrice;
        decomposition.jobSets.price(jobPrice, setPrice);
    }

    /** Works out the block's {@link #profits}. Returns its best affordable pattern, or -1 if none can be staffed. */
    public int price(int block) {
        return tables[block].price(weight, jobPrice, setPrice, affordable[block], profits);
    }

    /** By pattern, for the block that was priced last. Read only. */
    public double[] profits() {
        return profits;
    }
}
