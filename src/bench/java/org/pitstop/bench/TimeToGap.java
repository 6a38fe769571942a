package org.pitstop.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.catalog.Solvers;

/** Prints the seconds that {@code auto} takes to a gap, with no warm-up. It uses only what every release offers. */
public final class TimeToGap implements Monitor {
    private final double enough;
    private volatile boolean reached;

    private TimeToGap(double enough) {
        this.enough = enough;
    }

    /** A file, and the gap: 0 for the proof. */
    public static void main(String[] args) throws FileException {
        Instance instance = DocumentFiles.instanceOf(DocumentFiles.read(Path.of(args[0])), args[0]);
        Solver solver = Solvers.named("auto").orElseThrow();
        SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(2));
        TimeToGap monitor = new TimeToGap(Double.parseDouble(args[1]));
        long started = System.nanoTime();
        Outcome outcome = solver.solve(instance, options, monitor);
        double seconds = (double) (System.nanoTime() - started) / 1e9;
        if (!monitor.reached && outcome.gap().orElse(1) > monitor.enough) {
            throw new IllegalStateException("The gap was not reached on " + args[0]);
        }
        System.out.println(seconds);
    }

    @Override
    public boolean stopRequested() {
        return reached;
    }

    @Override
    public void progress(double fraction, Supplier<Outcome> soFar) {
        reached |= enough > 0 && soFar.get().gap().orElse(1) <= enough;
    }
}
