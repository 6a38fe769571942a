package org.pitstop.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Claims;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.RandomInstances;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Status;
import org.pitstop.solver.SyntheticPlant;
import org.pitstop.solver.SyntheticPlant.Shape;
import org.pitstop.solver.auto.support.Tuning;
import org.pitstop.solver.ortools.OrToolsScip;
import org.pitstop.solver.scip.ScipSolver;

/** Instances beyond brute force, checked against SCIP and against the solver's own other ways. */
class MidSizedTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(2));

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void aProvedFrontAgreesWithScipAtAnyBudget(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = random.nextInt(3) == 0
                ? RandomInstances.of(random, 14, 7, 9)
                : new SyntheticPlant(
                                12, 2 + random.nextInt(5), 8, random.nextBoolean() ? 2 : 10_000, SyntheticPlant.USUAL)
                        .generate(seed);
        assertAgreesWithScip(new AutoSolver(), instance, random);
    }

    @Property(tries = 8, seed = "4", shrinking = ShrinkingMode.OFF)
    void soDoesOneForNamedPeopleWithTheirOwnRatesAndHours(@ForAll long seed) {
        Random random = new Random(seed);
        Instance plant = new SyntheticPlant(10, 3, 10, 2, SyntheticPlant.USUAL).generate(seed);
        // With little effort, so that blocks are branched on.
        assertAgreesWithScip(
                new AutoSolver(new Tuning(4, 12_000, 300, 18, 8, 12, 1L << 30)),
                SyntheticPlant.withNamedPeople(plant, seed),
                random);
    }

    @Test
    void aProhibitiveRateOverALongBreakDoesNotOverflow() {
        Instance plant = new SyntheticPlant(4, 1, 3000, 1, SyntheticPlant.USUAL).generate(1);
        List<String> trade = List.of(plant.crew().get(0).name());
        Instance instance = plant.withCrew(List.of(
                new Crew("Cheap", 1, Price.ZERO, Price.of(1.0001), WorkTime.of(6)).withTrades(trade),
                new Crew("Dear", 1, Price.ZERO, Price.of(1e12), null).withTrades(trade)));

        Claims.assertProved(new AutoSolver().solve(instance, OPTIONS, Monitor.NONE), BruteForce.front(instance));
    }

    private static void assertAgreesWithScip(AutoSolver solver, Instance instance, Random random) {
        Outcome front = solver.solve(instance, OPTIONS, Monitor.NONE);
        assertThat(front.status()).isIn(Status.PROVED, Status.INFEASIBLE);
        BruteForce.assertFeasible(front.front());

        double dearest = front.front().isEmpty()
                ? 1e6
                : front.front().get(front.front().size() - 1).cost();
        for (double budget : new double[] {dearest * random.nextDouble(), dearest * random.nextDouble(), 2 * dearest}) {
            Outcome scip = new ScipSolver(new OrToolsScip())
                    .solve(instance, OPTIONS.withGoal(new Goal.Budget(budget)), Monitor.NONE);
            assertThat(scip.front().isEmpty())
                    .isEqualTo(front.front().bestWithin(budget).isEmpty());
            for (Plan theirs : scip.front().plans()) {
                Plan ours = front.front().bestWithin(budget).orElseThrow();
                assertThat(ours.reliability()).isCloseTo(theirs.reliability(), within(1e-9));
                assertThat(front.front().plans()).anyMatch(plan -> plan.covers(theirs));
            }
        }
    }

    @Property(tries = 6, seed = "2", shrinking = ShrinkingMode.OFF)
    void theCeilingOfWideSubsystemsHoldsOverTheFrontProvedByListingThem(@ForAll long seed) {
        Instance instance = new SyntheticPlant(14, 2, 8, 2, List.of(new Shape(7, 10))).generate(seed);
        Outcome listed = new AutoSolver().solve(instance, OPTIONS, Monitor.NONE);
        assertThat(listed.status()).isEqualTo(Status.PROVED);

        AtomicInteger polls = new AtomicInteger(300);
        Outcome wide = new AutoSolver(new Tuning(500, seed % 2 == 0 ? 0 : 3, 300, 18, 8, 12, 1L << 30))
                .solve(instance, OPTIONS, Monitor.stoppingWhen(() -> polls.decrementAndGet() < 0));
        BruteForce.assertFeasible(wide.front());
        for (Plan plan : listed.front().plans()) {
            double ceiling = wide.status() == Status.PROVED
                    ? wide.front().bestWithin(plan.cost()).orElseThrow().reliability()
                    : wide.ceiling().at(plan.cost());
            assertThat(ceiling).isGreaterThanOrEqualTo(plan.reliability() * (1 - 1e-11));
        }
    }

    @Property(tries = 5, seed = "3", shrinking = ShrinkingMode.OFF)
    void listingEachPersonAsACrewOfOneChangesNothing(@ForAll long seed) {
        Instance pooled = new SyntheticPlant(16, 2, 6, 2, SyntheticPlant.USUAL).generate(seed);
        Outcome named = new AutoSolver().solve(oneRowEach(pooled), OPTIONS, Monitor.NONE);
        BruteForce.assertFeasible(named.front());
        BruteForce.assertSameFront(
                named.front(),
                new AutoSolver().solve(pooled, OPTIONS, Monitor.NONE).front());
    }

    private static Instance oneRowEach(Instance instance) {
        List<Crew> rows = new ArrayList<>();
        for (Crew crew : instance.crew()) {
            for (int i = 0; i < crew.count(); i++) {
                rows.add(new Crew(crew.name() + "/" + i, 1, crew.fixedCost(), crew.variableCost(), null));
            }
        }
        List<ActionSet> sets = instance.actionSets().stream()
                .map(set -> new ActionSet(
                        set.name(),
                        set.actions().stream()
                                .map(action -> forEachOf(rows, action))
                                .toList()))
                .toList();
        return new Instance(
                instance.name(),
                instance.missionLength(),
                instance.breakLength(),
                instance.units(),
                rows,
                sets,
                instance.subsystems());
    }

    private static Action forEachOf(List<Crew> rows, Action action) {
        Map<String, WorkTime> durations = new LinkedHashMap<>();
        for (Crew row : rows) {
            WorkTime time =
                    action.durations().get(row.name().substring(0, row.name().indexOf('/')));
            if (time != null) {
                durations.put(row.name(), time);
            }
        }
        return new Action(action.name(), action.when(), action.ageFactor(), durations, action.partsCost());
    }
}
