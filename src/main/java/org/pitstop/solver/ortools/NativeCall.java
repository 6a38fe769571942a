package org.pitstop.solver.ortools;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a native solver on a thread of its own, because one can take seconds to notice an interrupt and the caller must not
 * wait for it.
 */
final class NativeCall {
    private static final long POLL_MILLIS = 10;
    private static final double GRACE_SECONDS = 0.08;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "native solver");
        thread.setDaemon(true);
        return thread;
    });

    private NativeCall() {}

    /** Returns {@code nothing} if the solver has not answered soon after the time limit or the stop signal. */
    static <T> T await(Supplier<T> solve, Runnable interrupt, double seconds, BooleanSupplier stop, T nothing) {
        if (seconds <= 0 || stop.getAsBoolean()) {
            return nothing;
        }
        long started = System.nanoTime();
        Future<T> future = THREADS.submit(solve::get);
        double giveUpAt = Double.POSITIVE_INFINITY;
        while (true) {
            T result = poll(future);
            if (result != null) {
                return result;
            }
            double elapsed = (double) (System.nanoTime() - started) / 1e9;
            if (elapsed > giveUpAt || Thread.currentThread().isInterrupted()) {
                THREADS.execute(() -> interruptUntilDone(interrupt, future));
                return nothing;
            }
            if (elapsed > seconds || stop.getAsBoolean()) {
                giveUpAt = Math.min(giveUpAt, elapsed + GRACE_SECONDS);
                interrupt.run();
            }
        }
    }

    /** An interrupt that arrives before the solver has started is lost, so it is sent again and again. */
    private static void interruptUntilDone(Runnable interrupt, Future<?> future) {
        while (!future.isDone()) {
            interrupt.run();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    private static <T> @Nullable T poll(Future<T> future) {
        try {
            return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
            return null;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return null;
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }
}
