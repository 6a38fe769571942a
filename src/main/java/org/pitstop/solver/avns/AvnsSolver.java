package org.pitstop.solver.avns;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Feature;
import org.pitstop.solver.CompiledSolver;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.milp.MilpSolver;
import org.pitstop.solver.milp.Staffing;

/** The metaheuristic of Lima (2022), or its matheuristic, in which SCIP staffs each plan that enters the front. */
public final class AvnsSolver extends CompiledSolver {
    public static final String NAME = "avns";
    public static final String MATHEURISTIC = "matheuristic";

    private final AvnsSettings settings;
    private final @Nullable MilpSolver milp;

    private AvnsSolver(AvnsSettings settings, @Nullable MilpSolver milp) {
        this.settings = settings;
        this.milp = milp;
    }

    public static AvnsSolver metaheuristic(AvnsSettings settings) {
        return new AvnsSolver(settings, null);
    }

    public static AvnsSolver matheuristic(AvnsSettings settings, MilpSolver milp) {
        return new AvnsSolver(settings, milp);
    }

    @Override
    public String name() {
        return milp == null ? NAME : MATHEURISTIC;
    }

    @Override
    public Set<Feature> features() {
        return Feature.UNTIMED;
    }

    @Override
    protected Outcome search(Problem problem, Run run) {
        Staffing staffing = milp == null ? null : new Staffing(problem, milp);
        try {
            return new Search(problem, run, parameter -> settings.value(parameter, milp != null), staffing).run();
        } catch (MilpSolver.Unavailable unavailable) {
            return run.unknown(String.valueOf(unavailable.getMessage()));
        }
    }
}
