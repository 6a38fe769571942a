package org.pitstop.solver.auto;

/** An upper bound on a node's objective at each budget. */
record Line(double intercept, double slope) {
    double at(long cost) {
        return intercept + slope * cost;
    }
}
