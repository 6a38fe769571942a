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
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.SyntheticPlant;
import org.pitstop.solver.avns.AvnsParameter;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.catalog.Solvers;

/**
 * One solve in a virtual machine of its own, so that each starts cold and has the 2 GB heap to itself.
 *
 * @param instance a file, or the number of components of a {@link SyntheticPlant}
 * @param enoughGap the solve is stopped once its gap is this small; 0 for never
 */
public record Trial(String instance, String solver, int seconds, int cores, long seed, double enoughGap) {
    /** {@code front} holds pairs of cost and reliability, and {@code gap} is NaN without a ceiling. */
    public record Result(
            Status status, double seconds, double gap, List<List<Double>> front, long heapBytes, long residentBytes) {}

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path TASKSET = Path.of("/usr/bin/taskset");

    Result run() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        // Otherwise the compiler and the collector would use the idle cores.
        if (Files.isExecutable(TASKSET) && cores < Runtime.getRuntime().availableProcessors()) {
            command.addAll(List.of(TASKSET.toString(), "-c", "0-" + (cores - 1)));
        }
        Path file = Files.createTempFile("trial", ".json");
        try {
            JSON.writeValue(file.toFile(), this);
            command.addAll(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx2g",
                    "-XX:ActiveProcessorCount=" + cores,
                    "-classpath",
                    System.getProperty("java.class.path"),
                    Trial.class.getName(),
                    file.toString()));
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
        Path file = Path.of(args[0]);
        JSON.writeValue(
                file.toFile(), JSON.readValue(file.toFile(), Trial.class).solve());
    }

    private Result solve() throws IOException, FileException {
        Instance problem = instance.matches("\\d+")
                ? SyntheticPlant.of(Integer.parseInt(instance)).generate(seed)
                : DocumentFiles.instanceOf(DocumentFiles.read(Path.of(instance)), instance);
        SolveOptions options = SolveOptions.defaults()
                .withTimeLimit(Duration.ofSeconds(seconds))
                .withThreads(cores)
                .withSeed(seed);
        PeakMemory memory = new PeakMemory();
        Outcome outcome = method().solve(problem, options, enoughGap > 0 ? new UntilGap(enoughGap) : Monitor.NONE);
        long heap = memory.heap();
        long resident = PeakMemory.resident();
        BruteForce.assertFeasible(outcome.front());
        List<List<Double>> front = new ArrayList<>();
        for (Plan plan : outcome.front().plans()) {
            front.add(List.of(plan.cost(), plan.reliability()));
        }
        return new Result(outcome.status(), outcome.seconds(), outcome.gap().orElse(Double.NaN), front, heap, resident);
    }

    /** {@code avns} keeps its published settings, but iterates for as long as it has time. */
    private Solver method() {
        AvnsSettings untilTimeIsUp =
                new AvnsSettings(Map.of(AvnsParameter.ITERATIONS, AvnsParameter.ITERATIONS.most()));
        return solver.equals(Nsga2Solver.NAME)
                ? new Nsga2Solver()
                : Solvers.named(solver, untilTimeIsUp).orElseThrow();
    }

    private static final class UntilGap implements Monitor {
        private final double enough;
        private volatile boolean reached;

        UntilGap(double enough) {
            this.enough = enough;
        }

        @Override
        public boolean stopRequested() {
            return reached;
        }

        @Override
        public void progress(double fraction, Supplier<Outcome> soFar) {
            reached = soFar.get().gap().orElse(1) <= enough;
        }
    }
}
