package org.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Component;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.auto.AutoSolver;
import org.pitstop.solver.catalog.Solvers;

/** What every solver says holds, also at the edges. */
class ClaimsTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(1));

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void atExtremePricesAndEdgeTargetsFromStaleStartsAndWithEarlyStops(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance =
                withPricesTimes(RandomInstances.small(seed), new double[] {0.001, 1, 1e6, 2e7}[random.nextInt(4)]);
        Front exact = BruteForce.front(instance);
        Front stale =
                BruteForce.front(instance.withBreakLength(instance.breakLength().plus(WorkTime.of(3))));
        double edge =
                exact.isEmpty() ? 0.5 : exact.get(random.nextInt(exact.size())).reliability();
        Goal goal = List.of(Goal.WHOLE_FRONT, new Goal.Target(edge), new Goal.Target(Math.min(1, Math.nextUp(edge))))
                .get(random.nextInt(3));

        for (String name : Solvers.names()) {
            Monitor monitor = Claims.stoppingAfter(1 + random.nextInt(1 << random.nextInt(10)));
            Outcome outcome = Solvers.named(name)
                    .orElseThrow()
                    .solve(instance, OPTIONS.withGoal(goal).withStart(stale), monitor);

            assertThat(outcome.reason()).doesNotContain("own check");
            Claims.assertHonest(outcome, goal, exact);
        }
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void aPlanReachesTheReliabilityThatIsPrintedForIt(@ForAll long seed) {
        double scale = Math.rint(Math.pow(10, 1 + 12 * new Random(seed).nextDouble()));
        for (double life : new double[] {scale, 2_150_880}) {
            Component alone = new Component("C", new Weibull(1, life), 0, State.WORKING, "None");
            Instance instance = new Instance(
                    "",
                    10,
                    WorkTime.of(8),
                    Units.NONE,
                    List.of(),
                    List.of(new ActionSet("None", List.of())),
                    List.of(new Subsystem("S", 1, List.of(alone))));
            Plan plan = BruteForce.front(instance).get(0);

            Outcome outcome = new AutoSolver()
                    .solve(instance, OPTIONS.withGoal(new Goal.Target(plan.reliability())), Monitor.NONE);

            assertThat(outcome.front().plans()).containsExactly(plan);
            assertThat(plan.reaches(plan.reliability() * (1 + 1e-10))).isFalse();
        }
    }

    @Test
    void theCeilingClearsPlansWhoseCostIsTooLargeForATenThousandth() {
        Instance instance = withPricesTimes(SyntheticPlant.of(1000).generate(1), 3e5);

        Outcome outcome = new AutoSolver().solve(instance, OPTIONS.withGap(new GapLimit(0.05, false)), Monitor.NONE);

        assertThat(outcome.status()).as(outcome.reason()).isEqualTo(Status.BOUNDED);
        assertThat(outcome.front().plans())
                .anyMatch(plan -> plan.cost() > 0x1p38)
                .allMatch(plan -> outcome.ceiling().at(plan.cost()) >= plan.reliability() * (1 - 1e-12));
    }

    @Test
    void aPlanAboveItsCeilingIsShownWithNoClaim() {
        Front front = BruteForce.front(new SyntheticPlant(3, 1, 48, 4, SyntheticPlant.USUAL).generate(1));
        Ceiling tooLow = new Ceiling(List.of(new Ceiling.Step(1e9, front.get(0).reliability())));

        Outcome outcome = new Run("test", OPTIONS, Monitor.NONE).partial(front, tooLow);

        assertThat(outcome.status()).isEqualTo(Status.UNPROVED);
        assertThat(outcome.ceiling().isEmpty()).isTrue();
        assertThat(outcome.front()).isEqualTo(front);
    }

    @Test
    void aPlanThatOverrunsTheBreakNeverLeavesASolver() {
        Instance roomy = new SyntheticPlant(3, 1, 48, 4, SyntheticPlant.USUAL).generate(1);
        Plan dearest = BruteForce.front(roomy).bestWithin(1e9).orElseThrow();
        int[] people = IntStream.range(0, 3).map(dearest::personIndex).toArray();
        Instance tight = roomy.withBreakLength(WorkTime.of(0.25));
        Plan late = new Evaluator(tight).plan(dearest.actionIndices(), people);

        Outcome outcome = new Run("test", OPTIONS, Monitor.NONE)
                .proved(Problem.compile(tight).orElseThrow(), Front.of(List.of(late)));

        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.front().isEmpty()).isTrue();
    }

    @Test
    void aSolveEndsAtTheGapThatWasAskedFor() {
        Outcome outcome = new AutoSolver()
                .solve(SyntheticPlant.of(300).generate(1), OPTIONS.withGap(new GapLimit(0.02, false)), Monitor.NONE);

        assertThat(outcome.stoppedAtGap()).isTrue();
        assertThat(outcome.gap().orElseThrow()).isLessThanOrEqualTo(0.02);
    }

    @Test
    void aSolverThatLacksAFeatureSaysWhichAndNamesAuto() {
        Instance timed = RandomSchedules.tiny(1);

        for (String name : Solvers.names().subList(1, Solvers.names().size())) {
            Outcome outcome = Solvers.named(name).orElseThrow().solve(timed, OPTIONS, Monitor.NONE);

            assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
            assertThat(outcome.reason()).contains(name, "steps", "auto");
        }
    }

    private static Instance withPricesTimes(Instance instance, double factor) {
        UnaryOperator<Price> scaled = price -> Price.of(price.amount() * factor);
        return RandomFeatures.withActions(instance, action -> action.withPartsCost(scaled.apply(action.partsCost())))
                .withCrew(instance.crew().stream()
                        .map(row -> row.withCosts(scaled.apply(row.fixedCost()), scaled.apply(row.variableCost())))
                        .toList());
    }
}
