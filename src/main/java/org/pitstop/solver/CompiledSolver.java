package org.pitstop.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;

/** A solver that works on the compiled problem. This does what all of them do first, and rules out the hopeless. */
public abstract class CompiledSolver implements Solver {
    @Override
    public final Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
        long started = System.nanoTime();
        Optional<String> refusal = refusal(instance);
        Optional<Problem> problem = refusal.isPresent() ? Optional.empty() : Problem.compile(instance);
        Front start = problem.isEmpty() ? Front.EMPTY : feasibleStart(options.start(), problem.get());
        Run run = new Run(name(), options.withStart(start), monitor, started);
        if (problem.isEmpty()) {
            return run.unknown(refusal.orElse(Problem.TOO_LARGE));
        }
        Optional<String> obstacle = NoPlan.evident(problem.get());
        return obstacle.isPresent() ? run.infeasible(obstacle.get()) : search(problem.get(), run);
    }

    /** The instance may have been edited since these plans were made. */
    private static Front feasibleStart(Front start, Problem problem) {
        List<Plan> plans = new ArrayList<>();
        for (Plan plan : start.plans()) {
            problem.evaluator().adopt(plan).ifPresent(plans::add);
        }
        return Front.of(plans);
    }

    /** Every component has a choice, every subsystem can start if time is no object, and the start plans are feasible. */
    protected abstract Outcome search(Problem problem, Run run);
}
