package org.pitstop.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitstop.analysis.Fronts;
import org.pitstop.analysis.ReferencePoint;
import org.pitstop.io.Sample;
import org.pitstop.model.Change;
import org.pitstop.model.Change.Operation;
import org.pitstop.model.Change.Quantity;
import org.pitstop.model.Crew;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.RandomInstances;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.catalog.Solvers;

class StudyTest {
    private static final Instance EXAMPLE = Sample.EXAMPLE_AS_RUN.instance();
    private static final Solver AUTO = Solvers.named("auto").orElseThrow();

    /** The standard study, and the one row of the dissertation that is not in it. */
    private static final Study DISSERTATION = run(
            EXAMPLE,
            StandardStudy.addedTo(
                    List.of(new Scenario(
                            "Variable cost x2", new Change(Quantity.VARIABLE_COST, Operation.MULTIPLY, 2))),
                    List.of("Trainee", "Regular", "Expert")),
            Monitor.NONE);

    /** Tables 8 and 9 of Lima (2022), as solved exactly by brute force and by MILP. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Base                       | 0.5667 | 306   | 30 | 112.96
            Break x1.5                 | 0.5667 | 306   | 30 | 113.568
            Break x0.5                 | 0.5667 | 306   | 19 | 107.772
            Everyone is Trainee        | 0.5667 | 306   | 27 | 113.584
            Everyone is Regular        | 0.5667 | 306   | 27 | 107.349
            Everyone is Expert         | 0.5667 | 306   | 30 | 99.569
            No imperfect actions       | 0.5667 | 306   | 13 | 111.609
            Imperfect age factors x1.5 | 0.5667 | 306   | 32 | 112.235
            Imperfect age factors x0.5 | 0.5667 | 306   | 31 | 114.052
            Mission x0.2               | 0.5667 | 306   | 30 | 126.723
            Every k at 1               | 0.2206 | 306   | 26 | 229.091
            Every k one higher         | 0.2206 | 306   | 31 | 118.062
            Every k at n               | 0.2206 | 306   | 28 | 63.692
            Shape x1.5                 | 0.1107 | 197.6 | 32 | 160.594
            Shape x0.5                 | 0.1107 | 197.6 | 10 | 139.755
            Scale x1.5                 | 0.1107 | 197.6 | 32 | 161.193
            Scale x0.5                 | 0.1107 | 197.6 | 31 | 100.186
            Fixed cost x1.5            | 0.5667 | 351.2 | 30 | 129.632
            Fixed cost x0.5            | 0.5667 | 351.2 | 30 | 132.680
            Variable cost x1.5         | 0.5667 | 351.2 | 30 | 127.577
            Variable cost x2           | 0.5667 | 351.2 | 30 | 124.001
            Variable cost x0.5         | 0.5667 | 351.2 | 30 | 134.736
            """)
    void reproducesTheDissertation(String name, double reliability, double cost, int plans, double hypervolume) {
        ScenarioResult result = named(name);
        assertThat(result.outcome().status()).isEqualTo(Status.PROVED);
        assertThat(result.front().size()).isEqualTo(plans);
        assertThat(new ReferencePoint(reliability, cost).hypervolume(result.front()))
                .isCloseTo(hypervolume, within(name.equals("Base") ? 0.005 : 0.001));
    }

    @Test
    void countsThePlansOfEachTeam() {
        assertThat(DISSERTATION.base().plansByHeadCount()).isEqualTo(Map.of(1, 9, 2, 16, 3, 5));
        assertThat(named("Everyone is Expert").teams())
                .extracting(Team::members)
                .containsExactly(Map.of("Expert", 1), Map.of("Expert", 2), Map.of("Expert", 3));
    }

    @Test
    void scalingEveryPriceKeepsEveryPlanOptimal() {
        Scenario dearer = new Scenario(
                "Inflation",
                new Change(Quantity.FIXED_COST, Operation.MULTIPLY, 2),
                new Change(Quantity.VARIABLE_COST, Operation.MULTIPLY, 2));
        assertThat(run(EXAMPLE, List.of(dearer), Monitor.NONE)
                        .scenarios()
                        .get(0)
                        .stillOptimal())
                .isEqualTo(1);
        assertThat(named("Everyone is Regular").stillOptimal()).isZero();
    }

    @Test
    void everyScenarioOfARandomInstanceHasItsExactFront() {
        for (long seed = 0; seed < 12; seed++) {
            Instance instance = RandomInstances.small(seed);
            List<Scenario> scenarios =
                    StandardStudy.of(instance.crew().stream().map(Crew::name).toList());
            for (ScenarioResult result : run(instance, scenarios, Monitor.NONE).scenarios()) {
                BruteForce.assertSameFront(
                        result.front(), BruteForce.front(result.scenario().applyTo(instance)));
            }
        }
    }

    @Test
    void noFeasiblePlanIsAResultAndAMissingRowIsNamed() {
        Study study = run(
                EXAMPLE,
                List.of(
                        new Scenario("Strike", new Change(Quantity.CREW_COUNT, Operation.SET, 0)),
                        new Scenario(
                                "Gone",
                                new Change(Quantity.FIXED_COST, Operation.SET, 1, List.of(Target.crew("Welder"))))),
                Monitor.NONE);
        assertThat(study.scenarios().get(0).outcome().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(study.scenarios().get(1).applicable()).isFalse();
        assertThat(study.scenarios().get(1).outcome().reason()).contains("no crew Welder");
    }

    @Test
    void afterStopNothingIsClaimed() {
        Study study = run(EXAMPLE, StandardStudy.of(List.of()), Monitor.stoppingWhen(() -> true));
        assertThat(study.results()).noneMatch(ScenarioResult::exact);
        assertThat(study.scenarios())
                .allMatch(result -> study.effect(result, 50).undecided());
    }

    @Test
    void aDifferenceWithinTheGapsIsUndecided() {
        Front front = Fronts.of(1, 0.50, 2, 0.52);
        Level low = new Level(Optional.of(front.get(0)), 0.015);
        assertThat(new Effect(low, new Level(Optional.of(front.get(1)), 0.01)).undecided())
                .isTrue();
        assertThat(new Effect(low, new Level(Optional.of(front.get(1)), 0)).undecided())
                .isFalse();
    }

    @Test
    void theSweepsAgreeWithBruteForce() {
        double budget = 60;
        Sweeps sweeps = Sweeps.run(EXAMPLE, budget, AUTO, SolveOptions.defaults(), Monitor.NONE);
        Sweeps.Plateau plateau = sweeps.plateau().orElseThrow();
        Function<WorkTime, Double> best = length -> BruteForce.front(EXAMPLE.withBreakLength(length))
                .bestWithin(budget)
                .map(Plan::reliability)
                .orElse(0.0);
        for (Sweeps.Point point :
                List.of(sweeps.breaks().get(1), sweeps.breaks().get(9))) {
            assertThat(point.level().reliability()).isCloseTo(best.apply(point.length()), within(1e-12));
        }
        double top = best.apply(WorkTime.of(1000));
        assertThat(plateau.exact()).isTrue();
        assertThat(best.apply(plateau.length())).isCloseTo(top, within(1e-12));
        assertThat(best.apply(new WorkTime(plateau.length().ticks() - 1))).isLessThan(top - 1e-9);

        Instance larger = new Scenario(
                        "", new Change(Quantity.CREW_COUNT, Operation.ADD, 1, List.of(Target.crew("Trainee"))))
                .applyTo(EXAMPLE);
        assertThat(sweeps.hires().get(0).level().reliability())
                .isCloseTo(
                        BruteForce.front(larger)
                                .bestWithin(budget)
                                .orElseThrow()
                                .reliability(),
                        within(1e-12));
    }

    private static ScenarioResult named(String name) {
        return DISSERTATION.results().stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Study run(Instance instance, List<Scenario> scenarios, Monitor monitor) {
        return Study.run(instance, "Base", scenarios, AUTO, SolveOptions.defaults(), null, monitor);
    }
}
