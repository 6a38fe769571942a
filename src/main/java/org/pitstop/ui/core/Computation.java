package org.pitstop.ui.core;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;

/** Work in the background, with progress and Stop. Work that is superseded is stopped, and nothing more is heard of it. */
public final class Computation<T> {
    private static final Messages TEXT = Messages.of("shell");

    private final Background background;
    private final Dialogs dialogs;
    private final ReadOnlyObjectWrapper<Optional<T>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private @Nullable Attempt current;

    public Computation(Workspace workspace) {
        background = workspace.background();
        dialogs = workspace.dialogs();
    }

    /** That of the last work to end. It stays while other work runs. */
    public ReadOnlyObjectProperty<Optional<T>> result() {
        return result.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** From 0 to 1, or -1 until the work has said. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public void start(Function<Monitor, T> work) {
        stop();
        Attempt attempt = new Attempt();
        current = attempt;
        progress.set(-1);
        running.set(true);
        background.run(() -> {
            try {
                T answer = work.apply(attempt);
                attempt.end(() -> result.set(Optional.of(answer)));
            } catch (OutOfMemoryError e) {
                attempt.end(() -> dialogs.error(TEXT.get("solve.memory"), TEXT.get("solve.memory.cure")));
            } catch (RuntimeException | Error e) {
                attempt.end(() -> {
                    throw new IllegalStateException("Work in the background failed", e);
                });
            }
        });
    }

    /** The work ends soon, with what it has. */
    public void stop() {
        if (current != null) {
            current.stopped = true;
        }
    }

    /** Drops the work in progress and the result. */
    public void clear() {
        stop();
        current = null;
        running.set(false);
        result.set(Optional.empty());
    }

    private final class Attempt implements Monitor {
        private final AtomicReference<@Nullable Double> latest = new AtomicReference<>();
        private volatile boolean stopped;

        @Override
        public boolean stopRequested() {
            return stopped;
        }

        /** Only the latest is kept, with one update pending at most. */
        @Override
        public void progress(double fraction, Supplier<Outcome> soFar) {
            if (latest.getAndSet(fraction) == null) {
                background.onWindowThread(() -> {
                    Double now = latest.getAndSet(null);
                    if (equals(current)) {
                        progress.setValue(now);
                    }
                });
            }
        }

        void end(Runnable report) {
            background.onWindowThread(() -> {
                if (equals(current)) {
                    current = null;
                    running.set(false);
                    report.run();
                }
            });
        }
    }
}
