package org.pitstop.ui.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.io.Sample;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.solver.GapLimit;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.ui.Bench;

class SolveViewModelTest {
    @TempDir
    Path home;

    private final List<Boolean> stopsSeen = new ArrayList<>();
    private Bench bench;
    private SolveViewModel solving;

    /** Solves for real, then reports its answer as progress a thousand times. */
    private final class Chatty implements Solver {
        @Override
        public String name() {
            return "chatty";
        }

        @Override
        public Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
            Outcome outcome = Solvers.named("auto").orElseThrow().solve(instance, options, Monitor.NONE);
            IntStream.rangeClosed(1, 1000).forEach(step -> monitor.progress(step / 1000.0, () -> outcome));
            stopsSeen.add(monitor.stopRequested());
            return outcome;
        }
    }

    @BeforeEach
    void open() {
        bench = new Bench(home, name -> new Chatty()).with(Sample.EXAMPLE_PRINTED);
        solving = bench.workspace.solving();
    }

    @Test
    void aFloodOfProgressIsOneUpdateWithTheLatest() {
        solving.solve();
        bench.background.work.remove().run();
        assertThat(bench.background.updates).hasSize(2);
        bench.background.updates.remove().run();
        assertThat(solving.progress().get()).isEqualTo(1);
        assertThat(solving.status().get()).isEqualTo("Solving… 31 plans so far");
        bench.background.settle();
        assertThat(solving.running().get()).isFalse();
    }

    @Test
    void aRunThatCarriesOnNeverReportsAWiderGapThanTheOneBefore() {
        Plan plan = Solvers.named("auto")
                .orElseThrow()
                .solve(Sample.EXAMPLE_PRINTED.instance(), SolveOptions.defaults(), Monitor.NONE)
                .front()
                .get(0);
        Queue<Double> gaps = new ArrayDeque<>(List.of(0.02, 0.3, 0.3));
        Solver bounding = new Solver() {
            @Override
            public String name() {
                return "bounding";
            }

            @Override
            public Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
                Ceiling ceiling =
                        new Ceiling(List.of(new Ceiling.Step(plan.cost(), plan.reliability() + gaps.remove())));
                return new Outcome(name(), Status.BOUNDED, Front.of(List.of(plan)), ceiling, 1, "");
            }
        };
        bench = new Bench(home, name -> bounding).with(Sample.EXAMPLE_PRINTED);
        Function<Front, String> statusFrom = start -> {
            bench.workspace.solving().solve("bounding", options -> options.withStart(start));
            bench.background.settle();
            return bench.workspace.solving().status().get();
        };
        assertThat(statusFrom.apply(Front.EMPTY)).isEqualTo("1 plan, within 2 points of the best possible, 1 s");
        assertThat(statusFrom.apply(Front.of(List.of(plan)))).contains("within 2 points");
        assertThat(statusFrom.apply(Front.EMPTY)).contains("within 30 points");
    }

    @Test
    void aSupersededRunIsStoppedAndCannotOverwriteTheNewOne() {
        solving.solve();
        Runnable old = bench.background.work.remove();
        solving.solve("auto", options -> options.withGoal(new Goal.Budget(40)));
        bench.background.settle();
        old.run();
        bench.background.settle();
        assertThat(stopsSeen).containsExactly(false, true);
        assertThat(solving.result().get().orElseThrow().outcome().front().size())
                .isOne();
    }

    @Test
    void aRunForAnotherDocumentIsDiscarded() {
        solving.solve();
        bench.with(Sample.COAL).background.settle();
        assertThat(solving.result().get()).isEmpty();
    }

    @Test
    void theFrontIsOutOfDateOnlyWhileTheProblemDiffers() {
        solving.solve();
        bench.background.settle();
        System.gc();
        bench.session.edit("retitle", document -> document.withName("Other"));
        assertThat(solving.outOfDate().get()).isFalse();
        bench.setBreak(3);
        assertThat(solving.outOfDate().get()).isTrue();
        bench.session.undo();
        assertThat(solving.outOfDate().get()).isFalse();
    }

    @Test
    void solveSaysWhatBlocksIt() {
        bench.setBreak(-1);
        assertThat(solving.solve()).isFalse();
        assertThat(bench.dialogs.shown)
                .containsExactly("One error blocks solving\nbreak length is -1; it must be 0 or more");
    }

    @Test
    void solveStopsAtAnInvisibleGapHearsOfTheFocusAndNeverGoesBack() {
        List<Object> heard = new ArrayList<>();
        List<Double> shown = new ArrayList<>();
        Outcome real = Solvers.named("auto")
                .orElseThrow()
                .solve(Sample.EXAMPLE_PRINTED.instance(), SolveOptions.defaults(), Monitor.NONE);
        Solver wavering = new Solver() {
            @Override
            public String name() {
                return "wavering";
            }

            @Override
            public Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
                heard.addAll(List.of(options.gapLimit(), monitor.focus()));
                for (double fraction : List.of(0.6, 0.3)) {
                    monitor.progress(fraction, () -> real);
                    bench.background.updates.remove().run();
                    shown.add(bench.workspace.solving().progress().get());
                }
                Plan top = real.front().get(real.front().size() - 1);
                Ceiling ceiling = new Ceiling(List.of(new Ceiling.Step(top.cost(), top.reliability())));
                return new Outcome(name(), Status.BOUNDED, real.front(), ceiling, 1, "", OptionalDouble.empty(), true);
            }
        };
        bench = new Bench(home, name -> wavering).with(Sample.EXAMPLE_PRINTED);

        bench.workspace.solving().lookAt(List.of(40.0));
        bench.workspace.solving().solve();
        bench.background.settle();

        assertThat(heard).containsExactly(GapLimit.VISIBLE, List.of(40.0));
        assertThat(shown).containsExactly(0.6, 0.6);
        assertThat(bench.workspace.solving().status().get()).endsWith("too small to see");
    }
}
