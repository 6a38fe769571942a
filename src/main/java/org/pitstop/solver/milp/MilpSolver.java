package org.pitstop.solver.milp;

import java.util.function.BooleanSupplier;

/** All that Pitstop asks of SCIP. One solver may be called from several threads at once. */
public interface MilpSolver {
    /**
     * Minimises with no gap allowed. Returns within about a tenth of a second of the time limit or the stop signal.
     *
     * @param stop polled on the calling thread
     * @throws Unavailable if the solver cannot be loaded
     */
    MilpResult solve(Milp model, double seconds, BooleanSupplier stop);

    /** The solver's native library did not load. The message is meant for the user. */
    final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Unavailable(Throwable cause) {
            super(
                    "This solver needs SCIP, whose library could not be loaded on this computer (" + cause.getMessage()
                            + "). Use the solver auto or avns.",
                    cause);
        }
    }
}
