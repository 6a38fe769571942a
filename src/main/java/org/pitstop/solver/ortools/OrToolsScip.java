package org.pitstop.solver.ortools;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.milp.Milp;
import org.pitstop.solver.milp.MilpResult;
import org.pitstop.solver.milp.MilpSolver;

/**
 * SCIP, as shipped inside OR-Tools. Each solve has a thread of its own, because SCIP can take seconds to notice an
 * interrupt and the caller must not wait for it. The native library is loaded on first use.
 */
public final class OrToolsScip implements MilpSolver {
    private static final long POLL_MILLIS = 10;
    private static final double GRACE_SECONDS = 0.08;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "scip");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public MilpResult solve(Milp model, double seconds, BooleanSupplier stop) {
        if (seconds <= 0 || stop.getAsBoolean()) {
            return MilpResult.NOTHING;
        }
        long started = System.nanoTime();
        ScipCall call = new ScipCall(model, seconds);
        Future<MilpResult> future = THREADS.submit(call::solve);
        double giveUpAt = Double.POSITIVE_INFINITY;
        while (true) {
            MilpResult result = await(future);
            if (result != null) {
                return result;
            }
            double elapsed = (System.nanoTime() - started) / 1e9;
            if (elapsed > giveUpAt || Thread.currentThread().isInterrupted()) {
                THREADS.execute(() -> interruptUntilDone(call, future));
                return MilpResult.NOTHING;
            }
            if (elapsed > seconds || stop.getAsBoolean()) {
                giveUpAt = Math.min(giveUpAt, elapsed + GRACE_SECONDS);
                call.interrupt();
            }
        }
    }

    /** An interrupt that arrives before SCIP has started is lost, so it is sent again and again. */
    private static void interruptUntilDone(ScipCall call, Future<MilpResult> future) {
        while (!future.isDone()) {
            call.interrupt();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    private static @Nullable MilpResult await(Future<MilpResult> future) {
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
