package org.pitstop.solver.milp;

/**
 * What a {@link MilpSolver} found, to within its tolerances.
 *
 * @param values of the best solution, by variable; empty if there is none
 * @param bound no solution has a lower objective
 */
@SuppressWarnings("ArrayRecordComponent")
public record MilpResult(End end, double[] values, double bound) {
    public static final MilpResult NOTHING = new MilpResult(End.CUT_SHORT, new double[0], Double.NEGATIVE_INFINITY);
    public static final MilpResult INFEASIBLE = new MilpResult(End.INFEASIBLE, new double[0], Double.POSITIVE_INFINITY);

    public enum End {
        OPTIMAL,
        INFEASIBLE,
        CUT_SHORT
    }

    public boolean hasSolution() {
        return values.length > 0;
    }

    public int whole(int variable) {
        return (int) Math.round(values[variable]);
    }
}
