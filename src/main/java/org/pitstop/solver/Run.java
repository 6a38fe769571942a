package org.pitstop.solver;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/** One call of a solver: its clock, its stop signal, the pace of its progress, and the labelling of its outcome. */
public final class Run {
    private static final long REPORT_NANOS = 100_000_000;

    /** A solve that ends sooner has no use for a report, and the first is slow to make. */
    private static final long FIRST_REPORT_NANOS = 300_000_000;

    /** Reports are spaced so that, in a long solve, they take no more than one part in this many of the time. */
    private static final int REPORT_SHARE = 10;

    /** A proof is waited for if it looks this near, and in any case for half as long. */
    private static final double PATIENCE_SECONDS = 5;

    /** After Stop, plans are written out for this long. More gives a denser front, and a slower answer. */
    private static final double GRACE_SECONDS = 0.06;

    private final long started;
    private final Audit audit = new Audit();
    private final String solver;
    private final SolveOptions options;
    private final Monitor monitor;
    private final double limitSeconds;
    private final AtomicLong nextReport;
    private final DoubleAccumulator fractionShown = new DoubleAccumulator(Math::max, 0);
    private volatile double secondsToProof = Double.POSITIVE_INFINITY;
    private volatile double stopSeen = Double.POSITIVE_INFINITY;
    private volatile boolean gapReached;

    public Run(String solver, SolveOptions options, Monitor monitor) {
        this(solver, options, monitor, System.nanoTime());
    }

    /** {@code started} is a {@link System#nanoTime}. */
    Run(String solver, SolveOptions options, Monitor monitor, long started) {
        this.started = started;
        nextReport = new AtomicLong(started + FIRST_REPORT_NANOS);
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

    /** Whether the user has asked to stop, time is up, or the gap is small enough. */
    public boolean shouldStop() {
        return secondsLeft() <= 0 || gapReached || monitor.stopRequested();
    }

    /** Whether the user asked to stop a moment ago, so that the outcome must be made of what is ready. */
    public boolean isOverdue() {
        if (Double.isInfinite(stopSeen) && monitor.stopRequested()) {
            stopSeen = seconds();
        }
        return seconds() > stopSeen + GRACE_SECONDS;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** Has a plan checked ahead of the outcome that shows it, which then need not wait. */
    public void check(Plan plan) {
        audit.isFeasible(plan);
    }

    /** The solver's guess, which a {@link GapLimit} may heed. */
    public void expectProofIn(double seconds) {
        secondsToProof = seconds;
    }

    /** Tells the monitor, unless it was told a moment ago. The bar never falls, or lags the share of the time used. */
    public void report(DoubleSupplier fraction, Supplier<Outcome> soFar) {
        long now = System.nanoTime();
        long due = nextReport.get();
        if (now - due >= 0 && nextReport.compareAndSet(due, now + Long.MAX_VALUE / 2)) {
            double done = fraction.getAsDouble();
            if (mayStopAtGap()) {
                Outcome outcome = soFar.get();
                gapReached = options.gapLimit().isMetBy(outcome);
                show(done, () -> outcome);
            } else {
                show(done, soFar);
            }
            long after = System.nanoTime();
            // Early reports are slow, as Java is cold, and that is when the front changes most.
            long pause = Math.min(REPORT_SHARE * (after - now), Math.max(2 * (after - now), (after - started) / 4));
            nextReport.set(after + Math.max(REPORT_NANOS, pause));
        }
    }

    /** Tells the monitor at once, before a long step. */
    public void reportNow(Supplier<Outcome> soFar) {
        show(0, soFar);
    }

    private void show(double fraction, Supplier<Outcome> soFar) {
        fractionShown.accumulate(Math.min(1, Math.max(fraction, seconds() / limitSeconds)));
        monitor.progress(fractionShown.get(), soFar);
    }

    private boolean mayStopAtGap() {
        GapLimit limit = options.gapLimit();
        return limit.gap() >= 0
                && !(limit.unlessProofIsNear()
                        && (seconds() < PATIENCE_SECONDS / 2 || secondsToProof < PATIENCE_SECONDS));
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
        return partial(front, ceiling, 0);
    }

    /** The same, with what is known of {@link Outcome#costFloor}. */
    public Outcome partial(Front front, Ceiling ceiling, double costFloor) {
        Front answer = options.goal().select(front);
        if (answer.isEmpty()) {
            return unknown(NoPlan.notFound(options.goal(), front));
        }
        answer = Thinning.thin(answer, options.mostPlans(answer.get(0).instance()));
        return ceiling.isEmpty()
                ? outcome(Status.UNPROVED, answer, ceiling, "")
                : audit.of(new Outcome(
                        solver,
                        Status.BOUNDED,
                        answer,
                        ceiling,
                        seconds(),
                        "",
                        OptionalDouble.of(costFloor),
                        gapReached));
    }

    public Outcome infeasible(String reason) {
        return outcome(Status.INFEASIBLE, Front.EMPTY, Ceiling.NONE, reason);
    }

    public Outcome unknown(String reason) {
        return outcome(Status.UNKNOWN, Front.EMPTY, Ceiling.NONE, reason);
    }

    private Outcome outcome(Status status, Front front, Ceiling ceiling, String reason) {
        return audit.of(new Outcome(solver, status, front, ceiling, seconds(), reason));
    }
}
