package org.pitstop.solver.auto.support;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The threads of a search. */
public final class Workers {
    /** Paths are explored by recursion, a frame for each stage. */
    private static final long STACK_BYTES = 256L << 20;

    private Workers() {}

    public static ExecutorService start(int threads) {
        return Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(null, work, "auto solver", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }
}
