package org.pitstop.ui.core;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.document.Decisions;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.PlanCriteria;
import org.pitstop.document.Problem;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Inquiries;
import org.pitstop.solver.Checkpoint;
import org.pitstop.solver.GapLimit;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.catalog.Solvers;

/** The choice of solver, the run in progress, and the latest answer. */
public final class SolveViewModel {
    /**
     * An outcome, and what it answers.
     *
     * @param known the outcome, together with all that was known to the run that it carries on from
     * @param finished false for the front so far of a run in progress
     */
    public record Result(
            Instance instance, SolveOptions options, Outcome outcome, KnownFront known, boolean finished) {}

    private static final Messages TEXT = Messages.of("shell");
    private static final int MOST_BLOCKERS = 3;

    private final Session session;
    private final Dialogs dialogs;
    private final Background background;
    private final SolveService service;
    private final BiFunction<String, AvnsSettings, Solver> solvers;
    private final StringProperty solver =
            new SimpleStringProperty(Solvers.names().get(0));
    private final ObjectProperty<Duration> timeLimit = new SimpleObjectProperty<>(SolveOptions.DEFAULT_TIME_LIMIT);
    private final ObjectProperty<SolverSettings> settings = new SimpleObjectProperty<>(new SolverSettings(
            SolveOptions.defaults().seed(), SolveOptions.defaults().threads(), AvnsSettings.PUBLISHED));
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private Checkpoint checkpoint = new Checkpoint();
    private Consumer<Result> keep = last -> {};
    private volatile List<Double> focus = List.of();

    public SolveViewModel(
            Session session, Background background, Dialogs dialogs, BiFunction<String, AvnsSettings, Solver> solvers) {
        this.session = session;
        this.dialogs = dialogs;
        this.solvers = solvers;
        this.background = background;
        service = new SolveService(background);
        session.onChanged(this::describe);
        session.onReplaced(() -> {
            service.discard();
            running.set(false);
            show(Optional.empty());
        });
    }

    /** From now on each front is kept when its run ends, and comes back when a document with its problem is opened. */
    void keepFrontsIn(FrontCache cache) {
        LatestTask loading = new LatestTask(background);
        keep = last -> background.run(() -> cache.keep(
                last.instance(),
                new FrontCache.Entry(last.outcome().solver(), last.outcome().seconds(), last.known())));
        running.subscribe((was, now) -> {
            loading.discard();
            result.get()
                    .filter(last ->
                            !now && last.finished() && !last.known().front().isEmpty())
                    .ifPresent(keep);
        });
        session.onReplaced(() -> {
            loading.discard();
            TimeReserve reserve = reserve();
            session.instance()
                    .filter(any -> !cache.isEmpty())
                    .ifPresent(instance -> loading.start(handle -> {
                        Optional<FrontCache.Entry> kept = cache.find(instance, reserve);
                        return () -> kept.ifPresent(entry -> restore(instance, entry));
                    }));
        });
    }

    /** One of {@link Solvers#names()}. */
    public StringProperty solver() {
        return solver;
    }

    public ObjectProperty<Duration> timeLimit() {
        return timeLimit;
    }

    public ObjectProperty<SolverSettings> settings() {
        return settings;
    }

    /** For the whole front, as the user has set them. */
    public SolveOptions options() {
        return SolveOptions.defaults()
                .withTimeLimit(timeLimit.get())
                .withSeed(settings.get().seed())
                .withThreads(settings.get().threads());
    }

    /** One of {@link Solvers#names()}, with the user's parameters. */
    public Solver create(String name) {
        return solvers.apply(name, settings.get().avns());
    }

    public Solver chosenSolver() {
        return create(solver.get());
    }

    /** With the solver and its options as they now are. */
    public Inquiries inquiries(Document document, Instance instance) {
        return new Inquiries(document, instance, chosenSolver(), options());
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

    /** Solves for the whole front, until a gain would be too small to see. Returns false, having said why, if the document has errors. */
    public boolean solve() {
        return solve(solver.get(), options -> options.withGap(GapLimit.VISIBLE));
    }

    /** Solves with the user's options adjusted, as for a goal or a starting front. It supersedes any run in progress. */
    public boolean solve(String name, UnaryOperator<SolveOptions> adjust) {
        Optional<Instance> instance = solvable();
        if (instance.isEmpty()) {
            return false;
        }
        SolveOptions asked = adjust.apply(options());
        // Solve starts afresh, so that it repeats. A run that carries on from a front takes up the search too.
        checkpoint = asked.start().isEmpty() ? new Checkpoint() : checkpoint;
        SolveOptions options = asked.withCheckpoint(checkpoint);
        AvnsSettings avns = settings.get().avns();
        progress.set(-1);
        running.set(true);
        describe();
        TimeReserve reserve = reserve();
        service.start(
                () -> reserve.around(solvers.apply(name, avns)),
                instance.get(),
                options,
                new Updates(instance.get(), options));
        return true;
    }

    /** The document's instance. If it has errors, the user is told of them. */
    public Optional<Instance> solvable() {
        session.commitDraft();
        Optional<Instance> instance = session.instance();
        if (instance.isEmpty()) {
            List<Problem> errors = session.validation().get().errors();
            dialogs.error(
                    TEXT.get("solve.blocked", errors.size()),
                    errors.stream().limit(MOST_BLOCKERS).map(Problem::message).collect(Collectors.joining("\n"))
                            + (errors.size() > MOST_BLOCKERS
                                    ? "\n" + TEXT.get("solve.blocked.more", errors.size() - MOST_BLOCKERS)
                                    : "")
                            + (errors.stream().anyMatch(SolveViewModel::isOfALifetime)
                                    ? "\n\n" + TEXT.get("solve.blocked.lifetimes")
                                    : ""));
        }
        return instance;
    }

    private static boolean isOfALifetime(Problem problem) {
        return problem.place().field() == Field.SHAPE || problem.place().field() == Field.SCALE;
    }

    /** Tells the solver, running or not, which costs the user is looking at. */
    public void lookAt(List<Double> costs) {
        focus = List.copyOf(costs);
    }

    /** Puts a better schedule into the front on show, if that is still of the same problem. */
    public void prefer(Plan plan) {
        result.get()
                .filter(last -> last.finished()
                        && last.instance().sameProblemAs(plan.instance())
                        && last.known().reserve().isKeptBy(plan))
                .map(last -> new Result(
                        last.instance(),
                        last.options(),
                        last.outcome(),
                        last.known().preferring(plan),
                        true))
                .ifPresent(better -> {
                    show(Optional.of(better));
                    keep.accept(better);
                });
    }

    public void stop() {
        service.stop();
    }

    private TimeReserve reserve() {
        return new TimeReserve(PlanCriteria.of(session.document()).timeReserve());
    }

    private void restore(Instance instance, FrontCache.Entry entry) {
        KnownFront known = entry.known();
        Status worth = known.exact() ? Status.PROVED : known.ceiling().isEmpty() ? Status.UNPROVED : Status.BOUNDED;
        show(Optional.of(new Result(
                instance,
                options(),
                new Outcome(entry.solver(), worth, known.front(), known.ceiling(), entry.seconds(), ""),
                known,
                true)));
    }

    private void show(Optional<Result> latest) {
        outOfDate.set(isOutOfDate(latest));
        result.set(latest);
        describe();
    }

    private boolean isOutOfDate(Optional<Result> shown) {
        return shown.isPresent()
                && (session.instance()
                                .filter(shown.get().instance()::sameProblemAs)
                                .isEmpty()
                        || !shown.get().known().reserve().equals(reserve()));
    }

    private void describe() {
        outOfDate.set(isOutOfDate(result.get()));
        status.set(result.get()
                .filter(shown -> !running.get() || !shown.finished())
                .map(SolveStatus::of)
                .orElse(running.get() ? TEXT.get("status.solving") : ""));
    }

    private final class Updates implements SolveService.Listener {
        private final Instance instance;
        private final SolveOptions options;

        private final KnownFront before;

        /** The chosen plan is a candidate in every run, so that no front is shown below it. */
        private final List<Plan> chosen;

        Updates(Instance instance, SolveOptions options) {
            this.instance = instance;
            this.options = options;
            before = result.get()
                    .filter(last ->
                            !options.start().isEmpty() && last.instance().sameProblemAs(instance))
                    .map(Result::known)
                    .filter(known -> known.reserve().equals(reserve()))
                    .orElse(KnownFront.none(reserve()));
            chosen = Decisions.of(session.document(), instance).standing().stream()
                    .toList();
        }

        private Optional<Result> resultOf(Outcome outcome, boolean finished) {
            return Optional.of(new Result(
                    instance,
                    options,
                    outcome,
                    before.with(outcome, options.goal()).with(chosen),
                    finished));
        }

        @Override
        public List<Double> focus() {
            return focus;
        }

        @Override
        public void progressed(double fraction, Outcome soFar) {
            progress.set(Math.max(progress.get(), fraction));
            if (!soFar.front().isEmpty()) {
                show(resultOf(soFar, false));
            }
        }

        @Override
        public void finished(Outcome outcome) {
            show(resultOf(outcome, true));
            running.set(false);
            describe();
        }

        @Override
        public void failed(Throwable error) {
            running.set(false);
            show(result.get()
                    .map(shown -> new Result(shown.instance(), shown.options(), shown.outcome(), shown.known(), true)));
            if (!(error instanceof OutOfMemoryError)) {
                throw new IllegalStateException("The solver failed", error);
            }
            dialogs.error(TEXT.get("solve.memory"), TEXT.get("solve.memory.cure"));
        }
    }
}
