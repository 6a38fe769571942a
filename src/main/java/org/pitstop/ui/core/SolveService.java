package org.pitstop.ui.core;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Instance;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/** Runs one solve at a time in the background. A run that is superseded is stopped, and nothing more is heard of it. */
public final class SolveService {
    /** Hears of a run, on the window's thread. */
    public interface Listener {
        void progressed(double fraction, Outcome soFar);

        void finished(Outcome outcome);

        void failed(Throwable error);
    }

    private record Progress(double fraction, Outcome soFar) {}

    private final Background background;
    private @Nullable Attempt current;

    public SolveService(Background background) {
        this.background = background;
    }

    public void start(Supplier<Solver> solver, Instance instance, SolveOptions options, Listener listener) {
        discard();
        Attempt attempt = new Attempt(listener);
        current = attempt;
        background.run(() -> {
            try {
                Outcome outcome = solver.get().solve(instance, options, attempt);
                attempt.end(() -> listener.finished(outcome));
            } catch (RuntimeException | Error e) {
                attempt.end(() -> listener.failed(e));
            }
        });
    }

    /** The run ends soon, with what it has. */
    public void stop() {
        if (current != null) {
            current.stopped = true;
        }
    }

    public void discard() {
        stop();
        current = null;
    }

    private final class Attempt implements Monitor {
        private final Listener listener;
        private final AtomicReference<@Nullable Progress> latest = new AtomicReference<>();
        private volatile boolean stopped;

        Attempt(Listener listener) {
            this.listener = listener;
        }

        @Override
        public boolean stopRequested() {
            return stopped;
        }

        /** Only the latest is kept, with one update pending at most. */
        @Override
        public void progress(double fraction, Supplier<Outcome> soFar) {
            if (!stopped && latest.getAndSet(new Progress(fraction, soFar.get())) == null) {
                background.onWindowThread(() -> {
                    Progress progress = latest.getAndSet(null);
                    if (progress != null && equals(current)) {
                        listener.progressed(progress.fraction(), progress.soFar());
                    }
                });
            }
        }

        void end(Runnable report) {
            background.onWindowThread(() -> {
                if (equals(current)) {
                    current = null;
                    report.run();
                }
            });
        }
    }
}
