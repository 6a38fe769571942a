package org.pitstop.analysis.whatif;

import java.util.Optional;
import org.pitstop.model.Crew;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/**
 * A plan that keeps a share of everyone's time free.
 *
 * @param plan a plan of the instance as it is: the best found for the same money, or else the cheapest
 * @param allFinish its chance that nobody overruns, by the same simulation
 * @param reason why there is no plan, if there is none
 */
public record Reserve(double share, Optional<Plan> plan, double allFinish, String reason) {
    public static Reserve solve(Trust trust, double share, Solver solver, SolveOptions options, Monitor monitor) {
        Instance instance = trust.plan().instance();
        Instance tighter = instance.withBreakLength(instance.breakLength().times(1 - share))
                .withCrew(instance.crew().stream()
                        .map(crew -> new Crew(
                                crew.name(),
                                crew.count(),
                                crew.fixedCost(),
                                crew.variableCost(),
                                crew.timeLimit(instance.breakLength()).times(1 - share)))
                        .toList());
        Batch batch = new Batch(solver, options, monitor, 1);
        Outcome outcome = batch.alone(tighter, new Goal.Budget(trust.plan().cost()), Front.EMPTY);
        if (outcome.front().isEmpty()) {
            outcome = batch.alone(tighter, new Goal.Target(0), Front.EMPTY);
        }
        Optional<Plan> plan = outcome.front().recommended().flatMap(new Transfer(instance)::of);
        return new Reserve(
                share,
                plan,
                plan.map(found -> Punctuality.simulate(
                                        found, trust.doubts().times(), trust.draws(), options.seed(), () -> false)
                                .allFinish())
                        .orElse(0.0),
                outcome.reason());
    }
}
