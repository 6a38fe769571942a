package org.pitstop.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.model.Component;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Subsystem;
import org.pitstop.solver.Claims;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Status;
import org.pitstop.solver.SyntheticPlant;
import org.pitstop.solver.auto.support.Tuning;

/** Where the search spends its work. A search that ends in a proof is the same on every run, and so are its counters. */
class SearchEffortTest {
    private static final String PATTERN_SPLITS = "branches on patterns";
    private static final String LOCAL_MOVES = "moves of local search";
    private static final Tuning CRAMPED = new Tuning(1, 12_000, 300, 18, 8, 12, 1L << 30);

    private final Map<String, Long> counted = new HashMap<>();

    @Test
    void localSearchIsLeftOutOfAnEasyPlantButNotWhereThePeopleAreNamed() {
        Instance plant = Sample.COAL.instance();
        assertThat(solve(Tuning.STANDARD, plant).status()).isEqualTo(Status.PROVED);
        assertThat(counted).doesNotContainKey(LOCAL_MOVES);
        solve(Tuning.STANDARD, SyntheticPlant.withNamedPeople(plant, 1));
        assertThat(counted).containsKey(LOCAL_MOVES);
    }

    @Test
    void aBlockIsSeldomBranchedOnWhenOthersMuchLikeItWouldTakeItsPlace() {
        Instance coal = Sample.COAL.instance();
        List<Subsystem> copies = new ArrayList<>();
        Subsystem original = coal.subsystems().get(0);
        for (int copy = 0; copy < 12; copy++) {
            double older = 1 + 1e-6 * copy;
            List<Component> members = original.components().stream()
                    .map(each -> each.withCondition(each.age() * older, each.state()))
                    .toList();
            copies.add(new Subsystem("Copy " + copy, original.required(), members));
        }
        Outcome outcome = solve(CRAMPED, coal.withSubsystems(copies));
        assertThat(outcome.status()).isEqualTo(Status.PROVED);
        // Splitting wherever the relaxation mixes patterns takes over 100,000.
        assertThat(counted.getOrDefault(PATTERN_SPLITS, 0L)).isLessThan(1_000);
    }

    @Test
    void branchingOnPatternsLosesNoPlan() {
        for (long seed = 0; seed < 8; seed++) {
            Instance instance = new SyntheticPlant(9, 3, 6, 4, SyntheticPlant.USUAL).generate(seed);
            Front unbranched = solve(Tuning.STANDARD, instance).front();
            assertThat(counted).doesNotContainKey(PATTERN_SPLITS);
            Claims.assertProved(solve(CRAMPED, instance), unbranched);
            assertThat(counted).containsKey(PATTERN_SPLITS);
        }
    }

    private Outcome solve(Tuning tuning, Instance instance) {
        counted.clear();
        SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(2));
        return new AutoSolver(tuning).solve(instance, options, new Monitor() {
            @Override
            public boolean stopRequested() {
                return false;
            }

            @Override
            public void progress(double fraction, Supplier<Outcome> soFar) {}

            @Override
            public void counted(Map<String, Long> counters) {
                counted.putAll(counters);
            }
        });
    }
}
