package org.pitstop.solver.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.milp.Milp;
import org.pitstop.solver.milp.MilpResult;
import org.pitstop.solver.milp.MilpSolver;

/** One model's life inside SCIP: built, solved, read and freed. */
final class ScipCall {
    private static final String SETTINGS = "misc/catchctrlc = FALSE\n";

    private final long started = System.nanoTime();
    private final Milp model;
    private final double seconds;
    private @Nullable MPSolver running;
    private volatile boolean interrupted;

    ScipCall(Milp model, double seconds) {
        this.model = model;
        this.seconds = seconds;
    }

    MilpResult solve() {
        MPSolver scip = create();
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            MPVariable[] variables = build(scip);
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            scip.setSolverSpecificParametersAsString(SETTINGS);
            double left = seconds - (System.nanoTime() - started) / 1e9;
            if (interrupted || left <= 0) {
                return MilpResult.NOTHING;
            }
            scip.setTimeLimit((long) Math.ceil(1000 * Math.min(left, 1e9)));
            setRunning(scip);
            MPSolver.ResultStatus status = scip.solve(parameters);
            setRunning(null);
            return switch (status) {
                case OPTIMAL -> read(MilpResult.End.OPTIMAL, scip, variables);
                case FEASIBLE -> read(MilpResult.End.CUT_SHORT, scip, variables);
                case INFEASIBLE -> MilpResult.INFEASIBLE;
                default -> MilpResult.NOTHING;
            };
        } finally {
            setRunning(null);
            parameters.delete();
            scip.delete();
        }
    }

    synchronized void interrupt() {
        interrupted = true;
        if (running != null) {
            running.interruptSolve();
        }
    }

    private synchronized void setRunning(@Nullable MPSolver scip) {
        running = scip;
    }

    private static MPSolver create() {
        try {
            Loader.loadNativeLibraries();
            return Objects.requireNonNull(MPSolver.createSolver("SCIP"), "this build of OR-Tools has no SCIP");
        } catch (RuntimeException | LinkageError failure) {
            throw new MilpSolver.Unavailable(failure);
        }
    }

    private MPVariable[] build(MPSolver scip) {
        MPVariable[] variables = new MPVariable[model.variables().size()];
        MPObjective objective = scip.objective();
        for (int v = 0; v < variables.length; v++) {
            Milp.Variable variable = model.variables().get(v);
            variables[v] = scip.makeVar(0, variable.upper(), variable.whole(), "");
            objective.setCoefficient(variables[v], variable.objective());
        }
        objective.setMinimization();
        for (Milp.Row row : model.rows()) {
            MPConstraint constraint = scip.makeConstraint(row.lower(), row.upper());
            for (Milp.Term term : row.terms()) {
                constraint.setCoefficient(variables[term.variable()], term.coefficient());
            }
        }
        if (!model.hints().isEmpty()) {
            scip.setHint(
                    model.hints().keySet().stream().map(v -> variables[v]).toArray(MPVariable[]::new),
                    model.hints().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        }
        return variables;
    }

    private static MilpResult read(MilpResult.End end, MPSolver scip, MPVariable[] variables) {
        double[] values =
                Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
        return new MilpResult(end, values, scip.objective().bestBound());
    }
}
