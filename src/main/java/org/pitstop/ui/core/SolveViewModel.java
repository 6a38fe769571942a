package org.pitstop.ui.core;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pitstop.document.Problem;
import org.pitstop.model.Instance;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.catalog.Solvers;

/** The choice of solver, the run in progress, and the latest answer. */
public final class SolveViewModel {
    /**
     * An outcome, and what it answers.
     *
     * @param finished false for the front so far of a run in progress
     */
    public record Result(Instance instance, SolveOptions options, Outcome outcome, boolean finished) {}

    private static final Messages TEXT = Messages.of("shell");
    private static final int MOST_BLOCKERS = 8;

    private final Session session;
    private final Dialogs dialogs;
    private final SolveService service;
    private final Function<String, Solver> solvers;
    private final StringProperty solver =
            new SimpleStringProperty(Solvers.names().get(0));
    private final ObjectProperty<Duration> timeLimit = new SimpleObjectProperty<>(SolveOptions.DEFAULT_TIME_LIMIT);
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");

    public SolveViewModel(Session session, Background background, Dialogs dialogs, Function<String, Solver> solvers) {
        this.session = session;
        this.dialogs = dialogs;
        this.solvers = solvers;
        service = new SolveService(background);
        session.onChanged(this::describe);
        session.onReplaced(() -> {
            service.discard();
            running.set(false);
            show(Optional.empty());
        });
    }

    /** One of {@link Solvers#names()}. */
    public StringProperty solver() {
        return solver;
    }

    public ObjectProperty<Duration> timeLimit() {
        return timeLimit;
    }

    /** It fills in live. The earlier result stays until a new run has plans to show, or ends. */
    public ReadOnlyObjectProperty<Optional<Result>> result() {
        return result.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Whether the document now poses another problem than the one that the result answers. */
    public ReadOnlyBooleanProperty outOfDate() {
        return outOfDate.getReadOnlyProperty();
    }

    /** From 0 to 1, or -1 until the solver has said. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** Such as "144 plans, proved, 0.2 s". */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    /** Solves for the whole front. Returns false, having said why, if the document has errors. */
    public boolean solve() {
        return solve(UnaryOperator.identity());
    }

    /** Solves with the user's options adjusted, as for a goal or a starting front. It supersedes any run in progress. */
    public boolean solve(UnaryOperator<SolveOptions> adjust) {
        session.commitDraft();
        Optional<Instance> instance = session.instance();
        if (instance.isEmpty()) {
            List<Problem> errors = session.validation().get().errors();
            dialogs.error(
                    TEXT.get("solve.blocked", errors.size()),
                    errors.stream().limit(MOST_BLOCKERS).map(Problem::message).collect(Collectors.joining("\n"))
                            + (errors.size() > MOST_BLOCKERS
                                    ? "\n" + TEXT.get("solve.blocked.more", errors.size() - MOST_BLOCKERS)
                                    : ""));
            return false;
        }
        SolveOptions options = adjust.apply(SolveOptions.defaults().withTimeLimit(timeLimit.get()));
        String name = solver.get();
        progress.set(-1);
        running.set(true);
        describe();
        service.start(() -> solvers.apply(name), instance.get(), options, new Updates(instance.get(), options));
        return true;
    }

    public void stop() {
        service.stop();
    }

    private void show(Optional<Result> latest) {
        outOfDate.set(isOutOfDate(latest));
        result.set(latest);
        describe();
    }

    private boolean isOutOfDate(Optional<Result> shown) {
        return shown.isPresent()
                && session.instance()
                        .filter(shown.get().instance()::sameProblemAs)
                        .isEmpty();
    }

    private void describe() {
        outOfDate.set(isOutOfDate(result.get()));
        if (running.get()) {
            status.set(result.get()
                    .filter(shown -> !shown.finished())
                    .map(shown ->
                            TEXT.get("status.soFar", shown.outcome().front().size()))
                    .orElse(TEXT.get("status.solving")));
        } else {
            status.set(result.get()
                    .map(Result::outcome)
                    .map(outcome -> TEXT.get(
                            "status." + outcome.status().label(),
                            outcome.front().size(),
                            Figures.of(Units.NONE).seconds(outcome.seconds())))
                    .orElse(""));
        }
    }

    private final class Updates implements SolveService.Listener {
        private final Instance instance;
        private final SolveOptions options;

        Updates(Instance instance, SolveOptions options) {
            this.instance = instance;
            this.options = options;
        }

        @Override
        public void progressed(double fraction, Outcome soFar) {
            progress.set(fraction);
            if (!soFar.front().isEmpty()) {
                show(Optional.of(new Result(instance, options, soFar, false)));
            }
        }

        @Override
        public void finished(Outcome outcome) {
            show(Optional.of(new Result(instance, options, outcome, true)));
            running.set(false);
            describe();
        }

        @Override
        public void failed(Throwable error) {
            running.set(false);
            show(result.get().map(shown -> new Result(shown.instance(), shown.options(), shown.outcome(), true)));
            if (!(error instanceof OutOfMemoryError)) {
                throw new IllegalStateException("The solver failed", error);
            }
            dialogs.error(TEXT.get("solve.memory"), TEXT.get("solve.memory.cure"));
        }
    }
}
