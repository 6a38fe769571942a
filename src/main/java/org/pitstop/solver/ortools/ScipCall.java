package org.pitstop.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.milp.Milp;
import org.pitstop.solver.milp.MilpResult;
import org.pitstop.solver.milp.MilpSolver;

/** One model's life inside SCIP: built, solved, read and freed. */
final class ScipCall {
    /** Rounds of cuts below the root, restarts and probing cost more than they save on these models. */
    private static final String SETTINGS = """
            misc/catchctrlc = FALSE
            presolving/maxrestarts = 0
            presolving/donotmultaggr = TRUE
            propagating/probing/maxprerounds = 0
            separating/maxrounds = 0
            separating/maxroundsroot = 3
            """;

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
            NativeLibraries.load();
            return Objects.requireNonNull(MPSolver.createSolver("SCIP"), "this build of OR-Tools has no SCIP");
        } catch (RuntimeException | LinkageError failure) {
            throw new MilpSolver.Unavailable(failure);
        }
    }

    /** As a message, because only that way can branching priorities reach SCIP from Java. */
    private MPVariable[] build(MPSolver scip) {
        MPModelProto.Builder proto = MPModelProto.newBuilder();
        for (Milp.Variable variable : model.variables()) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(0)
                    .setUpperBound(variable.upper())
                    .setIsInteger(true)
                    .setObjectiveCoefficient(variable.objective())
                    .setBranchingPriority(variable.priority()));
        }
        for (Milp.Row row : model.rows()) {
            MPConstraintProto.Builder constraint =
                    MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
            row.terms().forEach(term -> constraint.addVarIndex(term.variable()).addCoefficient(term.coefficient()));
            proto.addConstraint(constraint);
        }
        String refusal = scip.loadModelFromProto(proto.build());
        if (!refusal.isEmpty()) {
            throw new IllegalStateException("SCIP refused the model: " + refusal);
        }
        return scip.variables();
    }

    private static MilpResult read(MilpResult.End end, MPSolver scip, MPVariable[] variables) {
        double[] values =
                Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
        return new MilpResult(end, values, scip.objective().bestBound());
    }
}
