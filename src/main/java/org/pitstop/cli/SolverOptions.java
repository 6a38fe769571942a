package org.pitstop.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.pitstop.model.Instance;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.catalog.Solvers;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags that choose a solver and say how to run it. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            completionCandidates = SolverNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String solver = Solvers.names().get(0);

    @Mixin
    private RunOptions running = new RunOptions();

    static final class SolverNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.names().iterator();
        }
    }

    Solver solver(CommandLine command) {
        return running.solvers(List.of(solver), command).get(0);
    }

    /** Refuses an instance that uses a feature which the solver lacks. */
    static void check(Solver solver, Instance instance, CommandLine command) {
        Optional<String> refusal = solver.refusal(instance);
        if (refusal.isPresent()) {
            throw new ParameterException(command, refusal.get());
        }
    }

    SolveOptions options() {
        return running.options();
    }
}
