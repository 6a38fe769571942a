package org.pitstop.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    /** No plan, or no fit. */
    static final int NO_RESULT = 1;

    static final int BAD_INPUT = 2;
    /** Out of memory, or a fault in Pitstop itself. */
    static final int FAILED = 3;

    private Exit() {}
}
