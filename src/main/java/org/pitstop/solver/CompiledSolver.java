package org.pitstop.solver;

import java.util.Optional;
import org.pitstop.model.Instance;

/** A solver that works on the compiled problem. This does what all of them do first, and rules out the hopeless. */
public abstract class CompiledSolver implements Solver {
    @Override
    public final Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
        Run run = new Run(name(), options, monitor);
        Optional<Problem> problem = Problem.compile(instance);
        if (problem.isEmpty()) {
            return run.unknown(
                    "The costs are too large and too finely divided to add up exactly. Round the prices, or state them in thousands.");
        }
        Optional<String> obstacle = NoPlan.evident(problem.get());
        return obstacle.isPresent() ? run.infeasible(obstacle.get()) : search(problem.get(), run);
    }

    /** Every component has a choice, and every subsystem can start if time is no object. */
    protected abstract Outcome search(Problem problem, Run run);
}
