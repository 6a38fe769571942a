package org.pitstop.solver.scip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Feature;
import org.pitstop.solver.CompiledSolver;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.milp.MilpSolver;

/** The exact front by one mixed-integer solve for each plan: what an expert would write without Pitstop. */
public final class ScipSolver extends CompiledSolver {
    public static final String NAME = "scip";

    private static final int MOST_PATTERNS_IN_SUBSYSTEM = 20_000;
    private static final long MOST_VARIABLES = 150_000;

    private final MilpSolver milp;

    public ScipSolver(MilpSolver milp) {
        this.milp = milp;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Feature> features() {
        return Feature.UNTIMED;
    }

    @Override
    protected Outcome search(Problem problem, Run run) {
        List<List<Pattern>> patterns = new ArrayList<>();
        long variables = (long) problem.jobTypes() * problem.people();
        for (int s : problem.instance().structure().tops()) {
            Optional<List<Pattern>> listed = Patterns.of(problem, s, MOST_PATTERNS_IN_SUBSYSTEM, run::shouldStop);
            if (run.shouldStop()) {
                return run.partial(run.options().start(), Ceiling.NONE);
            }
            if (listed.isEmpty()) {
                return run.unknown(
                        "Subsystem " + problem.instance().subsystems().get(s).name()
                                + " can be maintained in too many ways to list them for SCIP. Use the solver auto.");
            }
            patterns.add(listed.get());
            variables += listed.get().size();
            if (variables > MOST_VARIABLES) {
                return run.unknown("The model would have more than " + MOST_VARIABLES
                        + " whole-number variables, which is beyond SCIP. Use the solver auto.");
            }
        }
        try {
            return new EpsilonConstraint(new Menu(problem, patterns), milp, run).solve();
        } catch (MilpSolver.Unavailable unavailable) {
            return run.unknown(String.valueOf(unavailable.getMessage()));
        }
    }
}
