package org.pitstop.solver;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The caller's side of a running solve. Both methods may be called from any thread, and must return quickly. */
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
