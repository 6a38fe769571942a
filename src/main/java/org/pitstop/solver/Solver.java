package org.pitstop.solver;

import org.pitstop.model.Instance;

/** A method that finds plans. It keeps no state between calls, so one solver may run on several threads at once. */
public interface Solver {
    /** The name on the command line and in results. */
    String name();

    /**
     * Solves on the calling thread, until done, stopped or out of time, and returns what it has. A solver that cannot
     * take the instance says why in an outcome that is {@link Status#UNKNOWN}.
     */
    Outcome solve(Instance instance, SolveOptions options, Monitor monitor);
}
