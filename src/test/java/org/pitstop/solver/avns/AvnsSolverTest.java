package org.pitstop.solver.avns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Action;
import org.pitstop.model.Component;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Subsystem;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.RandomFeatures;
import org.pitstop.solver.RandomInstances;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.ortools.OrToolsScip;

class AvnsSolverTest {
    private static final AvnsSettings BRIEF = new AvnsSettings(
            Map.of(AvnsParameter.STARTS, 200.0, AvnsParameter.ITERATIONS, 2000.0, AvnsParameter.MOST_REMOVALS, 4.0));

    private final SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));

    @Test
    void findsTheWholeFrontOfSmallInstances() {
        for (long seed = 0; seed < Integer.getInteger("cases", 100); seed++) {
            Instance instance = RandomInstances.small(seed);
            Outcome outcome = AvnsSolver.metaheuristic(BRIEF).solve(instance, options, Monitor.NONE);
            assertThat(outcome.status()).isNotEqualTo(Status.PROVED);
            BruteForce.assertSameFront(outcome.front(), BruteForce.front(instance));
        }
    }

    @Test
    void theSameSeedGivesTheSamePlansAndAnotherDoesNot() {
        Instance instance = roomy(30);
        Solver solver = AvnsSolver.metaheuristic(BRIEF);
        Front first = solver.solve(instance, options, Monitor.NONE).front();

        assertThat(solver.solve(instance, options, Monitor.NONE).front()).isEqualTo(first);
        assertThat(solver.solve(instance, options.withSeed(2), Monitor.NONE).front())
                .isNotEqualTo(first);
    }

    @Test
    void incrementalFiguresMatchThoseFromScratch() {
        Problem problem = Problem.compile(roomy(20)).orElseThrow();
        SplittableRandom random = new SplittableRandom(1);
        Draft draft = new Draft(problem);
        Moves moves = new Moves(draft, random);
        assertThat(new Construction(draft, moves, random, 1, 0.5).build()).isTrue();
        Operators operators = new Operators(draft, moves, random, 1);
        for (int i = 0; i < 2000; i++) {
            draft.logReliability();
            Solution before = draft.snapshot();
            if (!operators.removeAndRepair(3)) {
                draft.load(before);
            }
            double logReliability = draft.logReliability();
            Plan plan = draft.snapshot().plan(problem);
            assertThat(draft.cost()).isEqualTo(problem.costOf(plan));
            assertThat(logReliability).isCloseTo(plan.logReliability(), within(-1e-13 * logReliability));
            assertThat(problem.evaluator().violations(plan)).isEmpty();
        }
    }

    @Test
    void everyPlanOfTheMatheuristicHasTheCheapestPeopleForItsActions() {
        AvnsSettings careless = new AvnsSettings(Map.of(AvnsParameter.STARTS, 5.0, AvnsParameter.ITERATIONS, 1.0));
        int checked = 0;
        for (long seed = 0; seed < 25; seed++) {
            Solver solver = AvnsSolver.matheuristic(careless, new OrToolsScip());
            for (Plan plan : solver.solve(RandomInstances.small(seed), options, Monitor.NONE)
                    .front()
                    .plans()) {
                assertThat(plan.cost())
                        .isEqualTo(BruteForce.front(onlyActionsOf(plan)).get(0).cost());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(25);
    }

    @Test
    void carriesOnFromAnEarlierFrontAndAnswersABudget() {
        Instance instance = roomy(30);
        Front earlier = AvnsSolver.metaheuristic(BRIEF)
                .solve(instance, options, Monitor.NONE)
                .front();
        Plan middle = earlier.get(earlier.size() / 2);
        Solver idle = AvnsSolver.metaheuristic(
                new AvnsSettings(Map.of(AvnsParameter.STARTS, 1.0, AvnsParameter.ITERATIONS, 5.0)));

        Front answer = idle.solve(
                        instance, options.withStart(earlier).withGoal(new Goal.Budget(middle.cost())), Monitor.NONE)
                .front();

        assertThat(answer.plans()).singleElement().matches(plan -> plan.covers(middle));
    }

    @Test
    void stopsAnEndlessRunWithWhatItHas() {
        AtomicInteger polls = new AtomicInteger();
        Solver endless = AvnsSolver.metaheuristic(new AvnsSettings(Map.of(AvnsParameter.ITERATIONS, 1e9)));

        Outcome outcome = endless.solve(roomy(30), options, Monitor.stoppingWhen(() -> polls.incrementAndGet() > 3500));

        assertThat(outcome.status()).isEqualTo(Status.UNPROVED);
        assertThat(polls.get()).isLessThan(3510);
    }

    @Test
    void refusesAParameterOutOfRangeByName() {
        assertThatThrownBy(() -> new AvnsSettings(Map.of(AvnsParameter.ADD_CHANCE, 1.5)))
                .hasMessage("add-chance is 1.5, but must be a number from 0 to 1.");
    }

    /** The first random instance of this size that has a rich front. */
    private static Instance roomy(int components) {
        Solver quick = AvnsSolver.metaheuristic(
                new AvnsSettings(Map.of(AvnsParameter.STARTS, 20.0, AvnsParameter.ITERATIONS, 20.0)));
        return IntStream.range(0, 1000)
                .mapToObj(seed ->
                        RandomInstances.of(new Random(seed), components, 3, 8).withBreakLength(WorkTime.of(12)))
                .filter(instance -> quick.solve(instance, SolveOptions.defaults(), Monitor.NONE)
                                .front()
                                .size()
                        > 25)
                .findFirst()
                .orElseThrow();
    }

    private static Instance onlyActionsOf(Plan plan) {
        Instance instance = plan.instance();
        List<Subsystem> subsystems = new ArrayList<>();
        int c = 0;
        for (Subsystem subsystem : instance.subsystems()) {
            List<Component> fixed = new ArrayList<>();
            for (Component free : subsystem.components()) {
                Action action = plan.action(c++);
                fixed.add(new Component(
                        free.name(),
                        free.lifetime(),
                        free.age(),
                        free.state(),
                        free.actionSet(),
                        action != null,
                        action == null ? List.of() : List.of(action.name())));
            }
            subsystems.add(new Subsystem(subsystem.name(), subsystem.required(), fixed));
        }
        return instance.withSubsystems(subsystems);
    }

    @Property(tries = 60, seed = "9", shrinking = ShrinkingMode.OFF)
    void withStructureAndTermsItFindsFeasiblePlansAndTheCheapest(@ForAll long seed) {
        Instance instance = RandomFeatures.untimed(seed);
        Front exact = BruteForce.front(instance);

        Outcome outcome = AvnsSolver.metaheuristic(BRIEF).solve(instance, options, Monitor.NONE);

        BruteForce.assertFeasible(outcome.front());
        assertThat(outcome.front().plans().stream().limit(1).map(Plan::cost))
                .isEqualTo(exact.plans().stream().limit(1).map(Plan::cost).toList());
    }
}
