package org.pitstop.solver.ortools;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.schedule.ExactScheduler;

/** CP-SAT, as shipped inside OR-Tools. The native library is loaded on first use. */
public final class CpSatScheduler implements ExactScheduler {
    /** Beyond this many seats to fill, a model takes too long to build, and CP-SAT gains nothing in seconds. */
    private static final int MOST_SEATS = 20_000;

    private final int mostSeats;

    public CpSatScheduler() {
        this(MOST_SEATS);
    }

    /** It declines a model with more choices of a person for a step than this. */
    public CpSatScheduler(int mostSeats) {
        this.mostSeats = mostSeats;
    }

    @Override
    public Answer cheapest(Question question, double seconds, int threads, BooleanSupplier stop) {
        if (question.mostCost() < 0) {
            return Answer.NOTHING;
        }
        AtomicReference<@Nullable CpSolver> running = new AtomicReference<>();
        long deadline = System.nanoTime() + (long) (1e9 * seconds);
        Runnable interrupt = () -> Optional.ofNullable(running.get()).ifPresent(CpSolver::stopSearch);
        return NativeCall.await(
                () -> solve(question, deadline, threads, running), interrupt, seconds, stop, Answer.NOTHING);
    }

    private Answer solve(Question question, long deadline, int threads, AtomicReference<@Nullable CpSolver> running) {
        if (!ScheduleModel.suits(question, mostSeats)) {
            return Answer.UNAVAILABLE;
        }
        try {
            NativeLibraries.load();
        } catch (RuntimeException | LinkageError failure) {
            return Answer.UNAVAILABLE;
        }
        ScheduleModel model = new ScheduleModel(question);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(Math.max(0, (double) (deadline - System.nanoTime()) / 1e9))
                .setNumWorkers(threads)
                .setCatchSigintSignal(false);
        running.set(solver);
        CpSolverStatus status = solver.solve(model.model);
        return switch (status) {
            case OPTIMAL -> new Answer(model.read(solver), model.exact ? solver.value(model.cost) : 0, true);
            case INFEASIBLE -> model.exact ? new Answer(null, question.mostCost() + 1, true) : Answer.UNAVAILABLE;
            case FEASIBLE, UNKNOWN ->
                new Answer(
                        status == CpSolverStatus.FEASIBLE ? model.read(solver) : null,
                        model.exact
                                ? (long) Math.max(
                                        0,
                                        Math.min(
                                                (double) question.mostCost(),
                                                Math.ceil(solver.bestObjectiveBound() * (1 - 1e-12) - 1e-6)))
                                : 0,
                        true);
            default -> Answer.UNAVAILABLE;
        };
    }
}
