package org.pitstop.analysis.whatif;

import java.util.Optional;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/**
 * A plan that keeps a {@link TimeReserve}.
 *
 * @param plan a plan of the instance as it is: the best found for the same money, or else the cheapest
 * @param allFinish its chance that nobody overruns, by the same simulation
 * @param reason why there is no plan, if there is none
 * @param proved whether every solve behind it ended with a proof, of its plan or that there is none
 */
public record Reserve(double share, Optional<Plan> plan, double allFinish, String reason, boolean proved) {
    public Reserve(double share, Optional<Plan> plan, double allFinish, String reason) {
        this(share, plan, allFinish, reason, false);
    }

    public static Reserve solve(Trust trust, double share, Solver solver, SolveOptions options, Monitor monitor) {
        Instance instance = trust.plan().instance();
        Batch batch = new Batch(new TimeReserve(share).around(solver), options, monitor, 1);
        Outcome sameMoney = batch.alone(instance, new Goal.Budget(trust.plan().cost()), Front.EMPTY);
        Outcome outcome =
                sameMoney.front().isEmpty() ? batch.alone(instance, new Goal.Target(0), Front.EMPTY) : sameMoney;
        Optional<Plan> plan = outcome.front().recommended();
        return new Reserve(
                share,
                plan,
                plan.map(found -> Punctuality.simulate(
                                        found, trust.doubts().times(), trust.draws(), options.seed(), () -> false)
                                .allFinish())
                        .orElse(0.0),
                outcome.reason(),
                Batch.settled(sameMoney) && Batch.settled(outcome));
    }
}
