package org.pitstop.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pitstop.cli.SolveWarmUp;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.avns.AvnsParameter;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.solver.ortools.PlainCpSat;

/**
 * One solve in a virtual machine of its own, so that each starts cold and has the 2 GB heap to itself.
 *
 * @param instance one of the {@link Cases}
 * @param enoughGap the solve is stopped once its gap is this small; 0 for never
 * @param budget 0 for the whole front
 */
public record Trial(
        String instance, String solver, int seconds, int cores, long seed, double enoughGap, double budget) {
    Trial(String instance, String solver, int seconds, int cores, long seed, double enoughGap) {
        this(instance, solver, seconds, cores, seed, enoughGap, 0);
    }
    /** {@code front} holds pairs of cost and reliability, and {@code gap} is NaN without a ceiling. */
    public record Result(
            Status status,
            double seconds,
            double firstFrontSeconds,
            double gap,
            List<List<Double>> front,
            long heapBytes,
            long residentBytes) {}

    private static final ObjectMapper JSON = new ObjectMapper();

    Result run() throws IOException, InterruptedException {
        Path file = Files.createTempFile("trial", ".json");
        try {
            JSON.writeValue(file.toFile(), this);
            List<String> command = JavaCommand.of(
                    cores, "-classpath", System.getProperty("java.class.path"), Trial.class.getName(), file.toString());
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new IOException(this + " failed");
            }
            return JSON.readValue(file.toFile(), Result.class);
        } finally {
            Files.delete(file);
        }
    }

    /** Reads a trial from the file, and replaces it with the result. */
    public static void main(String[] args) throws IOException, FileException {
        // As the command line does.
        SolveWarmUp.start();
        Path file = Path.of(args[0]);
        JSON.writeValue(
                file.toFile(), JSON.readValue(file.toFile(), Trial.class).solve());
    }

    private Result solve() throws IOException, FileException {
        Instance problem = Cases.named(instance, seed);
        SolveOptions options = SolveOptions.defaults()
                .withTimeLimit(Duration.ofSeconds(seconds))
                .withThreads(cores)
                .withSeed(seed)
                .withGoal(budget > 0 ? new Goal.Budget(budget) : Goal.WHOLE_FRONT);
        PeakMemory memory = new PeakMemory();
        Watch watch = new Watch(enoughGap);
        SolveWarmUp.stop();
        Outcome outcome = method().solve(problem, options, watch);
        long heap = memory.heap();
        long resident = PeakMemory.resident();
        BruteForce.assertFeasible(outcome.front());
        List<List<Double>> front = new ArrayList<>();
        for (Plan plan : outcome.front().plans()) {
            front.add(List.of(plan.cost(), plan.reliability()));
        }
        return new Result(
                outcome.status(),
                outcome.seconds(),
                Math.min(watch.firstFront, outcome.seconds()),
                outcome.gap().orElse(Double.NaN),
                front,
                heap,
                resident);
    }

    /** {@code avns} keeps its published settings, but iterates for as long as it has time. */
    private Solver method() {
        AvnsSettings untilTimeIsUp =
                new AvnsSettings(Map.of(AvnsParameter.ITERATIONS, AvnsParameter.ITERATIONS.most()));
        return switch (solver) {
            case Nsga2Solver.NAME -> new Nsga2Solver();
            case PlainCpSat.NAME -> new PlainCpSat();
            default -> Solvers.named(solver, untilTimeIsUp).orElseThrow();
        };
    }

    /** Notes when there is first a front to click on, and stops at a gap. */
    private static final class Watch implements Monitor {
        private static final int PLANS_OF_A_FRONT = 5;

        private final double enough;
        private volatile boolean reached;
        private volatile double firstFront = Double.POSITIVE_INFINITY;

        Watch(double enough) {
            this.enough = enough;
        }

        @Override
        public boolean stopRequested() {
            return reached;
        }

        @Override
        public void progress(double fraction, Supplier<Outcome> soFar) {
            if (enough > 0 || Double.isInfinite(firstFront)) {
                Outcome outcome = soFar.get();
                reached = enough > 0 && outcome.gap().orElse(1) <= enough;
                firstFront = Math.min(
                        firstFront, outcome.front().size() >= PLANS_OF_A_FRONT ? outcome.seconds() : firstFront);
            }
        }
    }
}
