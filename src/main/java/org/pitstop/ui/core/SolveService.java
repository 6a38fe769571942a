package org.pitstop.ui.core;

import java.util.List;
import java.util.function.Supplier;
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

        /** The costs that the user is looking at. Unlike the rest, it is called on the solver's threads. */
        default List<Double> focus() {
            return List.of();
        }
    }

    private final LatestTask task;

    public SolveService(Background background) {
        task = new LatestTask(background);
    }

    public void start(Supplier<Solver> solver, Instance instance, SolveOptions options, Listener listener) {
        task.start(
                handle -> {
                    Outcome outcome = solver.get().solve(instance, options, new Progress(handle, listener));
                    return () -> listener.finished(outcome);
                },
                listener::failed);
    }

    /** The run ends soon, with what it has. */
    public void stop() {
        task.stop();
    }

    public void discard() {
        task.discard();
    }

    private record Progress(LatestTask.Handle handle, Listener listener) implements Monitor {
        @Override
        public boolean stopRequested() {
            return handle.stopRequested();
        }

        @Override
        public List<Double> focus() {
            return listener.focus();
        }

        @Override
        public void progress(double fraction, Supplier<Outcome> soFar) {
            if (!stopRequested()) {
                Outcome outcome = soFar.get();
                handle.publish(() -> listener.progressed(fraction, outcome));
            }
        }
    }
}
