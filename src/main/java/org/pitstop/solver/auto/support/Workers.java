package org.pitstop.solver.auto.support;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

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

    /** Of work that is done. Empty if it ran out of memory. */
    public static <T> Optional<T> result(Future<T> done) throws InterruptedException {
        try {
            return Optional.of(done.get());
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError) {
                return Optional.empty();
            }
            throw new IllegalStateException(failure.getCause());
        }
    }
}
