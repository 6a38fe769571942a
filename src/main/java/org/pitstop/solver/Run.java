package org.pitstop.solver;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;

/** One call of a solver: its clock, its stop signal, the pace of its progress, and the labelling of its outcome. */
public final class Run {
    private static final long REPORT_NANOS = 100_000_000;

    /** A solve that ends sooner has no use for a report, and the first is slow to make. */
    private static final long FIRST_REPORT_NANOS = 300_000_000;

    /** Reports are spaced so that they take no more than one part in this many of the time. */
    private static final int REPORT_SHARE = 10;

    private final long started = System.nanoTime();
    private final String solver;
    private final SolveOptions options;
    private final Monitor monitor;
    private final double limitSeconds;
    private final AtomicLong nextReport = new AtomicLong(started + FIRST_REPORT_NANOS);

    public Run(String solver, SolveOptions options, Monitor monitor) {
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
        limitSeconds = options.timeLimit().toMillis() / 1e3;
    }

    public SolveOptions options() {
        return options;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    public double secondsLeft() {
        return limitSeconds - seconds();
    }

    /** Whether the user has asked to stop, or time is up. */
    public boolean shouldStop() {
        return secondsLeft() <= 0 || monitor.stopRequested();
    }

    /** Tells the monitor, unless it was told a moment ago. The bar never lags the share of the time limit used. */
    public void report(DoubleSupplier fraction, Supplier<Outcome> soFar) {
        long now = System.nanoTime();
        long due = nextReport.get();
        if (now - due >= 0 && nextReport.compareAndSet(due, now + Long.MAX_VALUE / 2)) {
            monitor.progress(Math.min(1, Math.max(fraction.getAsDouble(), seconds() / limitSeconds)), soFar);
            long after = System.nanoTime();
            nextReport.set(after + Math.max(REPORT_NANOS, REPORT_SHARE * (after - now)));
        }
    }

    /** Tells the monitor at once, before a long step. */
    public void reportNow(Supplier<Outcome> soFar) {
        monitor.progress(Math.min(1, seconds() / limitSeconds), soFar);
    }

    /** The outcome of a search that has covered everything that the goal asks about. */
    public Outcome proved(Problem problem, Front front) {
        Front answer = options.goal().select(front);
        return answer.isEmpty()
                ? infeasible(NoPlan.afterProof(problem, options.goal(), front))
                : outcome(Status.PROVED, answer, Ceiling.NONE, "");
    }

    /** The outcome of a search that may have missed plans. With a ceiling it is bounded, without one unproved. */
    public Outcome partial(Front front, Ceiling ceiling) {
        Front answer = Thinning.thin(options.goal().select(front), Outcome.MOST_UNPROVED_PLANS);
        if (answer.isEmpty()) {
            return unknown(NoPlan.notFound(options.goal(), front));
        }
        return outcome(ceiling.isEmpty() ? Status.UNPROVED : Status.BOUNDED, answer, ceiling, "");
    }

    public Outcome infeasible(String reason) {
        return outcome(Status.INFEASIBLE, Front.EMPTY, Ceiling.NONE, reason);
    }

    public Outcome unknown(String reason) {
        return outcome(Status.UNKNOWN, Front.EMPTY, Ceiling.NONE, reason);
    }

    private Outcome outcome(Status status, Front front, Ceiling ceiling, String reason) {
        return new Outcome(solver, status, front, ceiling, seconds(), reason);
    }
}
