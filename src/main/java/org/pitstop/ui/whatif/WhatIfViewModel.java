package org.pitstop.ui.whatif;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.report.export.WhatIf;
import org.pitstop.solver.Monitor;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Exports;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;

/** The three pages of the screen, the budget that they share, and their export. */
public final class WhatIfViewModel {
    enum Page {
        SCENARIOS,
        SWEEPS,
        TRUST
    }

    private record Export(WhatIf whatIf, ReportFormat format, Path file) {}

    final ScenariosViewModel scenarios;
    final SweepsViewModel sweeps;
    final TrustViewModel trust;

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.SCENARIOS);
    private final ReadOnlyObjectWrapper<OptionalDouble> budget = new ReadOnlyObjectWrapper<>(OptionalDouble.empty());
    private final ReadOnlyBooleanWrapper answerable = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper exportable = new ReadOnlyBooleanWrapper();
    private final Computation<Export> export;
    private OptionalDouble typedBudget = OptionalDouble.empty();

    public WhatIfViewModel(Workspace workspace, PlansViewModel plans) {
        this.workspace = workspace;
        this.plans = plans;
        scenarios = new ScenariosViewModel(workspace, plans);
        sweeps = new SweepsViewModel(workspace, plans, budget);
        trust = new TrustViewModel(workspace, plans);
        export = new Computation<>(workspace);
        export.result().subscribe((was, now) -> now.ifPresent(this::write));
        Stream.<ObservableValue<?>>of(
                        page,
                        workspace.screen(),
                        workspace.solving().running(),
                        plans.selection(),
                        scenarios.study(),
                        trust.doubts())
                .forEach(source -> source.subscribe((was, now) -> refresh()));
        workspace.session().onChanged(this::refresh);
        workspace.session().onReplaced(() -> {
            export.clear();
            page.set(Page.SCENARIOS);
            setBudget(OptionalDouble.empty());
        });
    }

    /** Whatever has been worked out for the document as it now is. */
    public Optional<WhatIf> soFar() {
        return workspace
                .session()
                .instance()
                .map(instance -> new WhatIf(
                        instance,
                        scenarios.answer(),
                        budget.get().orElse(0),
                        sweeps.answer(),
                        trust.answer(),
                        trust.reserve().result().get()))
                .filter(whatIf -> !whatIf.isEmpty());
    }

    ObjectProperty<Page> page() {
        return page;
    }

    ObservableValue<Figures> figures() {
        return plans.figures();
    }

    ObservableValue<ChartTheme> theme() {
        return workspace.dark().map(ChartTheme::of);
    }

    /** As typed, else the cost of the selected plan, else that of the knee. */
    ReadOnlyObjectProperty<OptionalDouble> budget() {
        return budget.getReadOnlyProperty();
    }

    void setBudget(OptionalDouble typed) {
        typedBudget = typed;
        refresh();
    }

    /** Whether the page on show has a question to answer. */
    ReadOnlyBooleanProperty answerable() {
        return answerable.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty exportable() {
        return exportable.getReadOnlyProperty();
    }

    Inquiry<?, ?> inquiry(Page of) {
        return switch (of) {
            case SCENARIOS -> scenarios;
            case SWEEPS -> sweeps;
            case TRUST -> trust;
        };
    }

    List<Computation<?>> computations() {
        return List.of(export, trust.reserve(), scenarios.computation(), sweeps.computation(), trust.computation());
    }

    void runAgain() {
        inquiry(page.get()).run();
    }

    void stop() {
        computations().forEach(Computation::stop);
    }

    /** The pages that nobody has looked at are worked out first. */
    void export(ReportFormat format) {
        new Exports(workspace).ask(format, WhatIfScreen.TEXT.get("file")).ifPresent(file -> {
            Instance instance = workspace.session().instance().orElseThrow();
            OptionalDouble cost = budget.get();
            Function<Monitor, Optional<Study>> study = scenarios.answerOrWork();
            Function<Monitor, Optional<Sweeps>> swept = sweeps.answerOrWork();
            Function<Monitor, Optional<Trust>> simulated = trust.answerOrWork();
            Optional<Reserve> reserve = trust.reserve().result().get();
            export.clear();
            export.start(monitor -> {
                Optional<Study> solved = study.apply(monitor);
                double at = cost.orElseGet(() -> solved.map(Study::usualBudget).orElse(0.0));
                return new Export(
                        new WhatIf(instance, solved, at, swept.apply(monitor), simulated.apply(monitor), reserve),
                        format,
                        file);
            });
        });
    }

    private void write(Export ready) {
        new Exports(workspace)
                .write(
                        ready.file(),
                        ready.format() == ReportFormat.PDF ? ready.whatIf()::writePdf : ready.whatIf()::writeXlsx);
    }

    /** Nothing starts while the main solve has the cores. */
    private void refresh() {
        boolean looking = workspace.screen().get().equals(WhatIfScreen.ID)
                && !workspace.solving().running().get();
        scenarios.refresh(looking && page.get() == Page.SCENARIOS);
        budget.set(
                typedBudget.isPresent()
                        ? typedBudget
                        : plans.currentPlan()
                                .map(Plan::cost)
                                .or(() -> scenarios.answer().map(Study::usualBudget))
                                .map(OptionalDouble::of)
                                .orElse(OptionalDouble.empty()));
        sweeps.refresh(looking && page.get() == Page.SWEEPS);
        trust.refresh(looking && page.get() == Page.TRUST);
        answerable.set(inquiry(page.get()).question().isPresent());
        exportable.set(scenarios.question().isPresent() || sweeps.question().isPresent());
    }
}
