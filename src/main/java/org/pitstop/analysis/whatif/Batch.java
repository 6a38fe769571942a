package org.pitstop.analysis.whatif;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;

/**
 * Many solves that share one time limit, one progress figure and one Stop. Each gets an even share of the time that is
 * left, so what a quick one does not need goes to those after it.
 */
final class Batch {
    private static final double LEAST_SECONDS = 0.05;

    private final long started = System.nanoTime();
    private final Solver solver;
    private final SolveOptions options;
    private final Monitor monitor;
    private final double[] fractions;
    private final AtomicInteger begun = new AtomicInteger();

    /** @param solves how many are expected at most */
    Batch(Solver solver, SolveOptions options, Monitor monitor, int solves) {
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
        fractions = new double[solves];
    }

    boolean stopped() {
        return monitor.stopRequested();
    }

    /** On every core, with time for as many solves as would otherwise run side by side. */
    Outcome alone(Instance instance, Goal goal, Front start) {
        return solve(instance, goal, start, options.threads(), options.threads());
    }

    /** On one core, from a task of {@link #sideBySide}. */
    Outcome beside(Instance instance, Goal goal, Front start) {
        return solve(instance, goal, start, 1, options.threads());
    }

    /** Whether a solve ended with a proof, of its plans or that there are none. */
    static boolean settled(Outcome outcome) {
        return outcome.status() == Status.PROVED || outcome.status() == Status.INFEASIBLE;
    }

    /** The results are in the order of the items. */
    <T, R> List<R> sideBySide(List<T> items, Function<T, R> task) {
        ExecutorService pool = Executors.newFixedThreadPool(options.threads(), work -> {
            Thread thread = new Thread(work, "what-if");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<CompletableFuture<R>> results = items.stream()
                    .map(item -> CompletableFuture.supplyAsync(() -> task.apply(item), pool))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            pool.shutdownNow();
        }
    }

    Outcome unsolved(String reason) {
        return new Outcome(solver.name(), Status.UNKNOWN, Front.EMPTY, Ceiling.NONE, 0, reason);
    }

    private Outcome solve(Instance instance, Goal goal, Front start, int threads, int shares) {
        if (stopped()) {
            return unsolved("Stopped before its turn.");
        }
        int place = Math.min(begun.getAndIncrement(), fractions.length - 1);
        double left = options.timeLimit().toMillis() / 1e3 - (System.nanoTime() - started) / 1e9;
        double seconds = Math.max(LEAST_SECONDS, left / Math.ceil((double) (fractions.length - place) / shares));
        Monitor part = new Monitor() {
            @Override
            public boolean stopRequested() {
                return stopped();
            }

            @Override
            public void progress(double fraction, Supplier<Outcome> soFar) {
                monitor.progress(advance(place, fraction), soFar);
            }
        };
        Outcome outcome = solver.solve(
                instance,
                options.withGoal(goal).withStart(start).withThreads(threads).withTimeLimit(Duration.ofMillis((long)
                        (1000 * seconds))),
                part);
        part.progress(1, () -> outcome);
        return outcome;
    }

    private synchronized double advance(int place, double fraction) {
        fractions[place] = Math.max(fractions[place], fraction);
        return Arrays.stream(fractions).average().orElse(1);
    }
}
