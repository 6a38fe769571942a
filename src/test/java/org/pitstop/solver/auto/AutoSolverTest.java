package org.pitstop.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Checkpoint;
import org.pitstop.solver.Claims;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.RandomFeatures;
import org.pitstop.solver.RandomInstances;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Status;
import org.pitstop.solver.auto.support.Tuning;

class AutoSolverTest {
    private static final long HEAP = 1L << 30;

    /** So little effort that six components are split, beamed and deepened like a thousand. */
    private static final Tuning CRAMPED = new Tuning(2, 12_000, 300, 18, 8, 12, HEAP);

    /** Takes the paths of long tables, many crews and blocks with many jobs. */
    private static final Tuning AS_IF_LARGE = new Tuning(8, 12_000, 3, 1, 1, 12, HEAP);

    /** Every subsystem with a spare counts as wide. */
    private static final Tuning ALL_WIDE = new Tuning(32, 0, 300, 18, 1, 12, HEAP);

    /** A few subsystems are listed, and the others have just their cheapest patterns listed. */
    private static final Tuning PARTLY_LISTED = new Tuning(32, 0.2, 300, 18, 1, 12, HEAP);

    /** Lists the multisets of jobs wherever it can. */
    private static final Tuning AS_IF_MANY_CREWS = new Tuning(8, 12_000, 300, 18, 8, 1, HEAP);

    private static final SolveOptions OPTIONS = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(2));

    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void provesTheFrontThatBruteForceFinds(@ForAll long seed) {
        Instance instance = RandomFeatures.anyUntimed(seed);
        Front exact = BruteForce.front(instance);
        for (Tuning tuning : List.of(Tuning.STANDARD, CRAMPED, AS_IF_LARGE, AS_IF_MANY_CREWS)) {
            Claims.assertProved(new AutoSolver(tuning).solve(instance, OPTIONS, Monitor.NONE), exact);
        }
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void provesTheBestPlanForABudgetOrATarget(@ForAll long seed) {
        Instance instance = RandomFeatures.anyUntimed(seed);
        Front exact = BruteForce.front(instance);
        Random random = new Random(seed);
        for (Goal goal : Claims.goals(exact, random)) {
            AutoSolver solver = new AutoSolver(
                    List.of(Tuning.STANDARD, CRAMPED, AS_IF_LARGE).get(random.nextInt(3)));
            Claims.assertProved(solver.solve(instance, OPTIONS.withGoal(goal), Monitor.NONE), goal.select(exact));
        }
    }

    @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
    void theCeilingHoldsWheneverItIsStopped(@ForAll long seed) {
        Instance instance = RandomFeatures.anyUntimed(seed);
        Front exact = BruteForce.front(instance);
        Random random = new Random(seed);
        for (Tuning tuning : List.of(CRAMPED, AS_IF_LARGE, ALL_WIDE, PARTLY_LISTED)) {
            for (Goal goal :
                    List.of(Goal.WHOLE_FRONT, Claims.goals(exact, random).get(random.nextInt(4)))) {
                int polls = 1 + random.nextInt(1 << random.nextInt(7));
                Outcome outcome =
                        new AutoSolver(tuning).solve(instance, OPTIONS.withGoal(goal), Claims.stoppingAfter(polls));
                Claims.assertHonest(outcome, goal, exact);
            }
        }
    }

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
    void withNextToNoMemoryItStaysHonest(@ForAll long seed) {
        Instance instance = RandomFeatures.anyUntimed(seed);
        Outcome outcome =
                new AutoSolver(new Tuning(2, 12_000, 300, 18, 8, 12, 40_000)).solve(instance, OPTIONS, Monitor.NONE);
        Claims.assertHonest(outcome, Goal.WHOLE_FRONT, BruteForce.front(instance));
    }

    @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
    void aProvedFrontHasTheSamePlansOnAnyNumberOfThreads(@ForAll long seed) {
        Instance instance = RandomInstances.of(new Random(seed), 11, 3, 6);
        Outcome alone = new AutoSolver().solve(instance, OPTIONS.withThreads(1), Monitor.NONE);
        Outcome together = new AutoSolver().solve(instance, OPTIONS.withThreads(5), Monitor.NONE);
        assertThat(alone.status()).isIn(Status.PROVED, Status.INFEASIBLE);
        assertThat(together.front()).isEqualTo(alone.front());
    }

    @Property(tries = 50, seed = "6", shrinking = ShrinkingMode.OFF)
    void carriesOnFromAnEarlierFront(@ForAll long seed) {
        Instance instance = RandomFeatures.anyUntimed(seed);
        Front exact = BruteForce.front(instance);
        Front some = Front.of(
                exact.plans().stream().filter(plan -> plan.headCount() % 2 == 1).toList());
        Claims.assertProved(new AutoSolver().solve(instance, OPTIONS.withStart(some), Monitor.NONE), exact);
        Outcome stopped = new AutoSolver().solve(instance, OPTIONS.withStart(some), Monitor.stoppingWhen(() -> true));
        assertThat(some.plans())
                .allMatch(old -> stopped.front().plans().stream().anyMatch(plan -> plan.covers(old)));
    }

    @Property(tries = 40, seed = "7", shrinking = ShrinkingMode.OFF)
    void runsTooShortToProveAnythingAddUpToTheProof(@ForAll long seed) {
        Instance instance = RandomFeatures.anyUntimed(seed);
        Front exact = BruteForce.front(instance);
        SolveOptions options = OPTIONS.withCheckpoint(new Checkpoint());
        // A search that is left for one instance must not be taken up for another.
        new AutoSolver(CRAMPED).solve(RandomInstances.small(seed + 1), options, Claims.stoppingAfter(30));
        Outcome outcome = new AutoSolver(CRAMPED).solve(instance, options, Claims.stoppingAfter(30));
        for (int run = 0;
                run < 2_000 && !Set.of(Status.PROVED, Status.INFEASIBLE).contains(outcome.status());
                run++) {
            Claims.assertHonest(outcome, Goal.WHOLE_FRONT, exact);
            outcome = new AutoSolver(CRAMPED).solve(instance, options, Claims.stoppingAfter(30));
        }
        Claims.assertProved(outcome, exact);
    }
}
