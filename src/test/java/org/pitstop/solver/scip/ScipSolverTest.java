package org.pitstop.solver.scip;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.RandomFeatures;
import org.pitstop.solver.RandomInstances;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.avns.AvnsSolver;
import org.pitstop.solver.milp.MilpResult;
import org.pitstop.solver.milp.MilpSolver;
import org.pitstop.solver.ortools.OrToolsScip;

class ScipSolverTest {
    private static final int CASES = Integer.getInteger("cases", 25);
    private final Solver scip = new ScipSolver(new OrToolsScip());
    private final SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));

    @Test
    void provesTheFrontOfBruteForce() {
        for (long seed = 0; seed < CASES; seed++) {
            Instance instance = RandomFeatures.anyUntimed(seed);
            assertExact(instance, Goal.WHOLE_FRONT, BruteForce.front(instance), seed);
        }
    }

    @Test
    void provesOneBudgetAndOneTarget() {
        for (long seed = 1000; seed < 1000 + CASES; seed++) {
            Instance instance = RandomFeatures.anyUntimed(seed);
            Front exact = BruteForce.front(instance);
            if (!exact.isEmpty()) {
                Plan middle = exact.get(exact.size() / 2);
                assertExact(instance, new Goal.Budget(middle.cost()), exact, seed);
                assertExact(instance, new Goal.Budget(middle.cost() - 0.0001), exact, seed);
                assertExact(instance, new Goal.Target(middle.reliability()), exact, seed);
            }
        }
    }

    @Test
    void theCeilingHoldsWhereverItIsCutShort() {
        int bounded = 0;
        for (long seed = 2000; seed < 2000 + CASES; seed++) {
            Instance instance = RandomFeatures.anyUntimed(seed);
            AtomicLong solves = new AtomicLong(2 + seed % 9);
            MilpSolver tiring = (model, seconds, stop) ->
                    solves.decrementAndGet() < 0 ? MilpResult.NOTHING : new OrToolsScip().solve(model, seconds, stop);
            Outcome outcome = new ScipSolver(tiring).solve(instance, options.withThreads(1), Monitor.NONE);
            Front exact = BruteForce.front(instance);
            if (outcome.status() == Status.BOUNDED) {
                bounded++;
                BruteForce.assertFeasible(outcome.front());
                for (Plan plan : exact.plans()) {
                    assertThat(outcome.ceiling().at(plan.cost()))
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(plan.reliability());
                }
            } else if (outcome.status() != Status.UNKNOWN) {
                BruteForce.assertSameFront(outcome.front(), exact);
            }
        }
        assertThat(bounded).isPositive();
    }

    @Test
    void aPlantThatScipFindsNoPlanForStillGetsAFront() {
        Outcome outcome = new ScipSolver((model, seconds, stop) -> MilpResult.NOTHING)
                .solve(Sample.PLANT_100.instance(), options, Monitor.NONE);
        assertThat(outcome.status()).isEqualTo(Status.BOUNDED);
        assertThat(outcome.front().size()).isGreaterThan(5);
        BruteForce.assertFeasible(outcome.front());
    }

    @Test
    void saysSoWhenScipCannotBeLoaded() {
        MilpSolver missing = (model, seconds, stop) -> {
            throw new MilpSolver.Unavailable(new UnsatisfiedLinkError("no jniortools"));
        };
        for (Solver solver :
                List.of(new ScipSolver(missing), AvnsSolver.matheuristic(AvnsSettings.PUBLISHED, missing))) {
            Outcome outcome = solver.solve(
                    RandomInstances.of(new Random(3), 5, 2, 4).withBreakLength(WorkTime.of(50)), options, Monitor.NONE);
            assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
            assertThat(outcome.reason()).contains("needs SCIP", "no jniortools");
        }
    }

    private void assertExact(Instance instance, Goal goal, Front exact, long seed) {
        Outcome outcome = scip.solve(instance, options.withGoal(goal), Monitor.NONE);
        Front wanted = goal.select(exact);
        assertThat(outcome.status())
                .as("seed %d, %s", seed, goal)
                .isEqualTo(wanted.isEmpty() ? Status.INFEASIBLE : Status.PROVED);
        BruteForce.assertSameFront(outcome.front(), wanted);
    }
}
