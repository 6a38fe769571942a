package org.pitstop.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.Claims;
import org.pitstop.solver.ExhaustiveSchedules;
import org.pitstop.solver.GapLimit;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.RandomSchedules;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.SyntheticPlant;
import org.pitstop.solver.auto.support.Tuning;
import org.pitstop.solver.ortools.CpSatScheduler;
import org.pitstop.solver.schedule.ExactScheduler;
import org.pitstop.solver.schedule.WorkChoices;

class TimedSolverTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(1));

    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void provesWhatAnExhaustiveSearchFinds(@ForAll long seed) {
        Instance instance = RandomSchedules.tiny(seed);
        Front exact = ExhaustiveSchedules.front(instance);
        for (Goal goal :
                List.of(Goal.WHOLE_FRONT, Claims.goals(exact, new Random(seed)).get((int) (seed & 3)))) {
            Claims.assertProved(
                    new AutoSolver().solve(instance, OPTIONS.withGoal(goal), Monitor.NONE), goal.select(exact));
        }
    }

    @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
    void withoutCpSatSchedulesStillComeAndTheCeilingHolds(@ForAll long seed) {
        Instance instance = RandomSchedules.tiny(seed);
        Front exact = ExhaustiveSchedules.front(instance);
        AtomicInteger searches = new AtomicInteger();
        Monitor brief = new Monitor() {
            @Override
            public List<Double> focus() {
                searches.incrementAndGet();
                return List.of();
            }

            @Override
            public boolean stopRequested() {
                return searches.get() > 24;
            }

            @Override
            public void progress(double fraction, Supplier<Outcome> soFar) {}
        };

        Outcome outcome = new AutoSolver(Tuning.STANDARD, ExactScheduler.NONE).solve(instance, OPTIONS, brief);

        Claims.assertHonest(outcome, Goal.WHOLE_FRONT, exact);
        assertThat(outcome.front().isEmpty()).isEqualTo(exact.isEmpty());
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void aStopBeforeTheFirstNodeClaimsNoMoreThanIsKnown(@ForAll long seed) {
        Instance instance = RandomSchedules.tiny(seed);
        Front exact = ExhaustiveSchedules.front(instance);
        for (Plan plan : exact.plans()) {
            for (Goal goal : List.of(
                    Goal.WHOLE_FRONT,
                    new Goal.Budget(exact.get(exact.size() - 1).cost()))) {
                SolveOptions options = OPTIONS.withGoal(goal).withStart(Front.of(List.of(plan)));

                Outcome outcome = new AutoSolver().solve(instance, options, Monitor.stoppingWhen(() -> true));

                Claims.assertHonest(outcome, goal, exact);
            }
        }
    }

    @Test
    void aPlanNamesTheFirstPeopleOfEachCrew() {
        Instance instance = SyntheticPlant.of(60).generate(1);
        ShiftPattern days =
                new ShiftPattern(List.of(new ShiftPattern.Span(WorkTime.ZERO, WorkTime.of(8))), WorkTime.of(24));
        Instance timed = instance.withCrew(instance.crew().stream()
                .map(row -> row.withCount(6).withShifts(days))
                .toList());

        Outcome outcome = new AutoSolver(Tuning.STANDARD, ExactScheduler.NONE)
                .solve(timed, OPTIONS.withGap(new GapLimit(0.01, false)), Monitor.NONE);

        assertThat(outcome.front().plans()).anyMatch(plan -> plan.headCount() > 4);
        for (Plan plan : outcome.front().plans()) {
            Set<Integer> hired = plan.schedule().byPerson().keySet();
            assertThat(hired)
                    .allMatch(person -> timed.people().get(person).number() == 1 || hired.contains(person - 1));
        }
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void cpSatAloneFindsTheCheapestScheduleThatIsReliableEnough(@ForAll long seed) {
        Instance instance = RandomSchedules.tiny(seed);
        Problem problem = Problem.compile(instance).orElseThrow();
        for (Plan plan : ExhaustiveSchedules.front(instance).plans()) {
            ExactScheduler.Question question = new ExactScheduler.Question(
                    problem,
                    WorkChoices.all(problem, 1000).orElseThrow(),
                    -plan.logReliability() * (1 + 1e-12),
                    problem.dearest(),
                    null);

            ExactScheduler.Answer answer = new CpSatScheduler().cheapest(question, 60, 1, () -> false);

            assertThat(problem.evaluator().violations(answer.plan())).isEmpty();
            assertThat(answer.plan().cost()).isEqualTo(plan.cost());
            assertThat(answer.leastCost()).isEqualTo(problem.costOf(plan));
        }
    }
}
