package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;

/** Reports a long solve on standard error, a line every few seconds. */
final class ProgressLines implements Monitor {
    private static final long EVERY_NANOS = 5_000_000_000L;

    private final PrintWriter err;
    private final boolean verbose;
    private long last = System.nanoTime();

    ProgressLines(PrintWriter err) {
        this(err, false);
    }

    /** With {@code verbose}, the solver's counters are printed at the end. */
    ProgressLines(PrintWriter err, boolean verbose) {
        this.err = err;
        this.verbose = verbose;
    }

    @Override
    public void counted(Map<String, Long> counters) {
        if (verbose) {
            counters.forEach((label, count) -> err.println(String.format(Locale.ROOT, "%,14d %s", count, label)));
        }
    }

    @Override
    public boolean stopRequested() {
        return false;
    }

    @Override
    public synchronized void progress(double fraction, Supplier<Outcome> soFar) {
        if (System.nanoTime() - last >= EVERY_NANOS) {
            last = System.nanoTime();
            err.println("Solving: " + Math.round(100 * fraction) + "%");
        }
    }
}
