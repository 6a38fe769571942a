package org.pitstop.ui.core;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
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

/** A {@link LatestTask} whose progress and result can be bound to. */
public final class Computation<T> {
    private static final Messages TEXT = Messages.of("shell");

    /** Work that has something to show before it ends. */
    public interface Stepwise<T> {
        T run(Monitor monitor, Consumer<T> soFar);
    }

    private final LatestTask task;
    private final Dialogs dialogs;
    private final ReadOnlyObjectWrapper<Optional<T>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();

    public Computation(Workspace workspace) {
        task = new LatestTask(workspace.background());
        dialogs = workspace.dialogs();
    }

    /** The latest that any work has given. It stays while other work runs. */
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
        startStepwise((monitor, soFar) -> work.apply(monitor));
    }

    public void startStepwise(Stepwise<T> work) {
        progress.set(-1);
        running.set(true);
        task.start(
                handle -> {
                    Reporter reporter = new Reporter(handle);
                    T answer = work.run(reporter, reporter::show);
                    return () -> {
                        running.set(false);
                        result.set(Optional.of(answer));
                    };
                },
                this::failed);
    }

    /** The work ends soon, with what it has. */
    public void stop() {
        task.stop();
    }

    /** Drops the work in progress and the result. */
    public void clear() {
        task.discard();
        running.set(false);
        result.set(Optional.empty());
    }

    private void failed(Throwable error) {
        running.set(false);
        if (!(error instanceof OutOfMemoryError)) {
            LatestTask.rethrow(error);
        }
        dialogs.error(TEXT.get("solve.memory"), TEXT.get("solve.memory.cure"));
    }

    /** One update carries both the progress and the partial result, since each replaces the one before it. */
    private final class Reporter implements Monitor {
        private final LatestTask.Handle handle;
        private final AtomicReference<@Nullable T> unshown = new AtomicReference<>();
        private volatile double done = -1;

        Reporter(LatestTask.Handle handle) {
            this.handle = handle;
        }

        @Override
        public boolean stopRequested() {
            return handle.stopRequested();
        }

        @Override
        public void progress(double fraction, Supplier<Outcome> soFar) {
            done = fraction;
            handle.publish(this::update);
        }

        void show(T partial) {
            unshown.set(partial);
            handle.publish(this::update);
        }

        private void update() {
            progress.set(Math.max(progress.get(), done));
            T partial = unshown.getAndSet(null);
            if (partial != null) {
                result.set(Optional.of(partial));
            }
        }
    }
}
