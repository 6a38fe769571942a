package org.pitstop.solver;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The caller's side of a running solve. Its methods may be called from any thread, and must return quickly. */
public interface Monitor {
    /** Never stops, and wants no progress. */
    Monitor NONE = stoppingWhen(() -> false);

    boolean stopRequested();

    /**
     * Called a few times a second.
     *
     * @param fraction how much of the work is done, from 0 to 1
     * @param soFar what the solver would return if it stopped now. That takes work to build, so ask only if it is
     *     wanted, and only before this call returns.
     */
    void progress(double fraction, Supplier<Outcome> soFar);

    /** The costs that the user is looking at, such as a budget or the selected plan. A solver may work there first. */
    default List<Double> focus() {
        return List.of();
    }

    /** Called at the end by a solver that counts its work, with each count by its label. */
    default void counted(Map<String, Long> counters) {}

    /** Reports progress as the stretch between two fractions of the whole. */
    static Monitor part(Monitor whole, double from, double to) {
        return new Monitor() {
            @Override
            public boolean stopRequested() {
                return whole.stopRequested();
            }

            @Override
            public void progress(double fraction, Supplier<Outcome> soFar) {
                whole.progress(Math.min(to, from + fraction * (to - from)), soFar);
            }
        };
    }

    /** A monitor that wants no progress. */
    static Monitor stoppingWhen(BooleanSupplier stop) {
        return new Monitor() {
            @Override
            public boolean stopRequested() {
                return stop.getAsBoolean();
            }

            @Override
            public void progress(double fraction, Supplier<Outcome> soFar) {}
        };
    }
}
