package org.pitstop.cli;

import java.time.Duration;
import java.util.Iterator;
import org.pitstop.document.Names;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.catalog.Solvers;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags that choose a solver and say how to run it. */
final class SolverOptions {
    /** A year: as good as no limit, and safe to count in nanoseconds. */
    private static final double LONGEST_SECONDS = 365 * 24 * 3600;

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            completionCandidates = SolverNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String solver = Solvers.names().get(0);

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

    static final class SolverNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.names().iterator();
        }
    }

    Solver solver(CommandLine command) {
        return Solvers.named(solver)
                .orElseThrow(() -> new ParameterException(
                        command,
                        "There is no solver " + Names.quote(solver) + "; " + Names.suggest(solver, Solvers.names())));
    }

    SolveOptions options() {
        return SolveOptions.defaults()
                .withTimeLimit(Duration.ofMillis((long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1000)))
                .withSeed(seed)
                .withThreads(threads);
    }
}
