package org.pitstop.solver.auto.support;

/** Unwinds a visit whose search has ended. The node keeps the bound that it had. */
public final class Cancellation extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Cancellation() {
        super(null, null, false, false);
    }

    public static boolean requested() {
        return Thread.currentThread().isInterrupted();
    }

    public static void check() {
        if (requested()) {
            throw new Cancellation();
        }
    }
}
