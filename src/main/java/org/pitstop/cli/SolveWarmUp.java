package org.pitstop.cli;

import org.pitstop.io.Sample;
import org.pitstop.solver.catalog.WarmUp;

/** Reads a tiny sample and solves a made-up plant on a spare core while the flags are parsed, so that Java has loaded both. */
public final class SolveWarmUp {
    private static volatile boolean over;

    private SolveWarmUp() {}

    /** Once in a process, as early as can be. */
    public static void start() {
        WarmUp.start(Sample.EXAMPLE_PRINTED::instance, () -> over);
    }

    /** Gives the core back to the real solve. */
    public static void stop() {
        over = true;
    }
}
