package org.pitstop.solver.auto.node;

/** An upper bound on a node's objective at each budget. */
public record LinearBound(double intercept, double slope) {
    public double at(long cost) {
        return intercept + slope * cost;
    }
}
