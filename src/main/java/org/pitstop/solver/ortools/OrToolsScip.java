package org.pitstop.solver.ortools;

import java.util.function.BooleanSupplier;
import org.pitstop.solver.milp.Milp;
import org.pitstop.solver.milp.MilpResult;
import org.pitstop.solver.milp.MilpSolver;

/** SCIP, as shipped inside OR-Tools. The native library is loaded on first use. */
public final class OrToolsScip implements MilpSolver {
    @Override
    public MilpResult solve(Milp model, double seconds, BooleanSupplier stop) {
        ScipCall call = new ScipCall(model, seconds);
        return NativeCall.await(call::solve, call::interrupt, seconds, stop, MilpResult.NOTHING);
    }
}
