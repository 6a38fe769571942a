package org.pitstop.ui.core;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs work off the window's thread. New work supersedes the old, which is stopped, and of which nothing more is heard. */
public final class LatestTask {
    /** The work's side. Any thread may call it. */
    public interface Handle {
        boolean stopRequested();

        /** Runs an update on the window's thread. One that is still waiting is replaced. */
        void publish(Runnable update);
    }

    /** Runs off the window's thread, and returns what to do on it afterwards. */
    public interface Work {
        Runnable run(Handle handle);
    }

    private final Background background;
    private @Nullable Attempt current;

    public LatestTask(Background background) {
        this.background = background;
    }

    /** {@code failed} hears, on the window's thread, of whatever the work throws. */
    public void start(Work work, Consumer<Throwable> failed) {
        stop();
        Attempt attempt = new Attempt();
        current = attempt;
        background.run(() -> {
            try {
                attempt.end(work.run(attempt));
            } catch (RuntimeException | Error e) {
                attempt.end(() -> failed.accept(e));
            }
        });
    }

    /** A failure goes to the window's handler of unexpected errors. */
    public void start(Work work) {
        start(work, LatestTask::rethrow);
    }

    public static void rethrow(Throwable error) {
        throw new IllegalStateException("Work in the background failed", error);
    }

    /** The work ends soon, with what it has. */
    public void stop() {
        if (current != null) {
            current.stopped = true;
        }
    }

    public void discard() {
        stop();
        current = null;
    }

    private final class Attempt implements Handle {
        private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
        private volatile boolean stopped;

        @Override
        public boolean stopRequested() {
            return stopped;
        }

        @Override
        public void publish(Runnable update) {
            if (waiting.getAndSet(update) == null) {
                background.onWindowThread(() -> {
                    Runnable latest = waiting.getAndSet(null);
                    if (latest != null && equals(current)) {
                        latest.run();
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
