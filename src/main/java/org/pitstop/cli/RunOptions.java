package org.pitstop.cli;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Names;
import org.pitstop.solver.GapLimit;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.catalog.Solvers;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags that say how to run a solver. */
final class RunOptions {
    /** A year: as good as no limit, and safe to count in nanoseconds. */
    private static final double LONGEST_SECONDS = 365 * 24 * 3600;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = NumberRanges.Positive.class,
            description = "Return the best found by then. Default: 30.")
    private double seconds = (double) SolveOptions.DEFAULT_TIME_LIMIT.toSeconds();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the solvers that use chance. Default: ${DEFAULT-VALUE}.")
    private long seed = SolveOptions.defaults().seed();

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = NumberRanges.Count.class,
            description = "Default: one for each core.")
    private int threads = SolveOptions.defaults().threads();

    @Option(
            names = "--gap",
            paramLabel = "GAP",
            converter = NumberRanges.Chance.class,
            description = "Stop once the front is proved this close to the best, such as 0.001.")
    private @Nullable Double gap;

    @Option(
            names = "--plans",
            paramLabel = "N",
            converter = NumberRanges.Count.class,
            description = "Thin a front that is not proved to this many plans. Default: 2000, or 500 when timed.")
    private @Nullable Integer plans;

    @Mixin
    private AvnsOptions avns = new AvnsOptions();

    List<Solver> solvers(List<String> names, CommandLine command) {
        for (String name : names) {
            if (!Solvers.names().contains(name)) {
                throw new ParameterException(
                        command,
                        "There is no solver " + Names.quote(name) + "; " + Names.suggest(name, Solvers.names()));
            }
        }
        AvnsSettings settings = avns.settings(names, command);
        return names.stream()
                .map(name -> Solvers.named(name, settings).orElseThrow())
                .toList();
    }

    SolveOptions options() {
        SolveOptions options = SolveOptions.defaults()
                .withGap(gap == null ? GapLimit.NONE : new GapLimit(gap, false))
                .withTimeLimit(Duration.ofMillis((long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1000)))
                .withSeed(seed)
                .withThreads(threads);
        return plans == null ? options : options.withMostPlans(plans);
    }
}
