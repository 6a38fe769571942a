package org.pitstop.solver.ortools;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Feature;
import org.pitstop.model.Front;
import org.pitstop.solver.CompiledSolver;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.schedule.ExactScheduler;
import org.pitstop.solver.schedule.WorkChoices;

/** The baseline for timed work: one CP-SAT model of the whole problem, for the most reliable plan within one budget. */
public final class PlainCpSat extends CompiledSolver {
    public static final String NAME = "cp-sat";

    /** A plan that is less reliable than e to minus this is of no interest. */
    private static final double MOST_LOSS = 20;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    protected Outcome search(Problem problem, Run run) {
        NativeLibraries.load();
        long budget = problem.costWithin(((Goal.Budget) run.options().goal()).cost());
        WorkChoices work = WorkChoices.all(problem, Integer.MAX_VALUE).orElseThrow();
        ScheduleModel model = new ScheduleModel(new ExactScheduler.Question(problem, work, MOST_LOSS, budget, null));
        model.model.clearObjective();
        model.model.minimize(model.loss);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(Math.max(0, run.secondsLeft()))
                .setNumWorkers(run.options().threads());
        CpSolverStatus status = solver.solve(model.model);
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return run.partial(Front.of(found ? List.of(model.read(solver)) : List.of()), Ceiling.NONE);
    }
}
