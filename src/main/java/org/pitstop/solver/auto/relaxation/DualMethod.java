package org.pitstop.solver.auto.relaxation;

import java.util.Map;

/**
 * A node's linear relaxation at one budget, where patterns, crews and hires may be mixed in fractions. It only proposes
 * prices: a {@link LagrangianSolution} works out what they prove, so no error here can make a bound wrong.
 */
interface DualMethod {
    /** The solution to the best prices found. */
    LagrangianSolution solve();

    /** How many of the crew the mixed solution hires. */
    double hired(int crew);

    /** How many jobs of each type the mixed solution gives the crew. */
    double[] jobs(int crew);

    /** The share of each log reliability among the block's patterns. Empty if the method does not keep them. */
    default Map<Double, Double> mixture(int block) {
        return Map.of();
    }
}
