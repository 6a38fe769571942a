package org.pitstop.solver.auto;

/** Unwinds a visit whose search has ended. The node keeps the bound that it had. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
        super(null, null, false, false);
    }

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Stopped();
        }
    }
}
