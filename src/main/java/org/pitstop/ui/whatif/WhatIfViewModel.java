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
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.report.export.WhatIf;
import org.pitstop.solver.Monitor;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Exports;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;
import org.pitstop.ui.plans.Selection;

/** The pages of the screen, the budget and the plan that they share, and their export. */
public final class WhatIfViewModel {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    /** The manager's three questions, and the analyst's study. */
    enum Page {
        BUYING,
        SETBACKS,
        TRUST,
        SCENARIOS
    }

    enum BudgetSource {
        TYPED,
        SAVED,
        PLAN
    }

    private record Export(WhatIf whatIf, ReportFormat format, Path file) {}

    final BuyingViewModel buying;
    final SetbacksViewModel setbacks;
    final TrustViewModel trust;
    final ScenariosViewModel scenarios;

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.BUYING);
    private final ReadOnlyObjectWrapper<OptionalDouble> budget = new ReadOnlyObjectWrapper<>(OptionalDouble.empty());
    private final ReadOnlyObjectWrapper<BudgetSource> budgetSource = new ReadOnlyObjectWrapper<>(BudgetSource.PLAN);
    private final ReadOnlyBooleanWrapper answerable = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper exportable = new ReadOnlyBooleanWrapper();
    private final Computation<Export> export;
    private OptionalDouble typedBudget = OptionalDouble.empty();

    public WhatIfViewModel(Workspace workspace, PlansViewModel plans) {
        this.workspace = workspace;
        this.plans = plans;
        buying = new BuyingViewModel(workspace, plans, budget);
        setbacks = new SetbacksViewModel(workspace, plans, budget);
        trust = new TrustViewModel(workspace, plans);
        scenarios = new ScenariosViewModel(workspace, plans);
        export = new Computation<>(workspace);
        export.result().subscribe((was, now) -> now.ifPresent(this::write));
        Stream.<ObservableValue<?>>of(
                        page,
                        workspace.screen(),
                        workspace.solving().running(),
                        plans.selection(),
                        scenarios.study(),
                        plans.doubts())
                .forEach(source -> source.subscribe((was, now) -> refresh()));
        workspace.session().onChanged(this::refresh);
        workspace.session().onReplaced(() -> {
            export.clear();
            page.set(Page.BUYING);
            setBudget(OptionalDouble.empty());
        });
    }

    /** Whatever has been worked out for the document as it now is. */
    public Optional<WhatIf> soFar() {
        return workspace
                .session()
                .instance()
                .map(instance -> whatIf(
                        instance,
                        scenarios.answer(),
                        budget.get().orElse(0),
                        buying.answer(),
                        setbacks.answer(),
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

    ObservableValue<Optional<Selection>> selection() {
        return plans.selection();
    }

    ObservableValue<ChartTheme> theme() {
        return workspace.dark().map(ChartTheme::of);
    }

    /** As typed here, else the user's own, else the cost of the selected plan, else that of the knee. */
    ReadOnlyObjectProperty<OptionalDouble> budget() {
        return budget.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<BudgetSource> budgetSource() {
        return budgetSource.getReadOnlyProperty();
    }

    /** Says where the budget comes from. */
    String budgetNote() {
        return TEXT.get("budget." + budgetSource.get().name());
    }

    /** Names the plan that a page speaks of. */
    String planNote() {
        return plans.selection()
                .get()
                .map(shown ->
                        shown.title() + ": " + new PlanText(plans.figures().get()).point(shown.plan()) + ".")
                .orElse("");
    }

    /** Empty without a time reserve. */
    String reserveNote() {
        return plans.reserve().get().isNone() ? "" : TEXT.get("reserve.leftOut");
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
            case BUYING -> buying;
            case SETBACKS -> setbacks;
            case TRUST -> trust;
            case SCENARIOS -> scenarios;
        };
    }

    List<Computation<?>> computations() {
        return List.of(
                export,
                trust.reserve(),
                buying.computation(),
                setbacks.computation(),
                trust.computation(),
                scenarios.computation());
    }

    void runAgain() {
        inquiry(page.get()).run();
    }

    void stop() {
        computations().forEach(Computation::stop);
    }

    /** The pages that nobody has looked at are worked out first. */
    void export(ReportFormat format) {
        new Exports(workspace).ask(format, TEXT.get("file")).ifPresent(file -> {
            Instance instance = workspace.session().instance().orElseThrow();
            OptionalDouble cost = budget.get();
            Function<Monitor, Optional<Study>> study = scenarios.answerOrWork();
            Function<Monitor, Optional<Purchases>> bought = buying.answerOrWork();
            Function<Monitor, Optional<Setbacks>> wrong = setbacks.answerOrWork();
            Function<Monitor, Optional<Trust>> simulated = trust.answerOrWork();
            Optional<Reserve> reserve = trust.reserve().result().get();
            export.clear();
            export.start(monitor -> {
                Optional<Study> solved = study.apply(monitor);
                double at = cost.orElseGet(() -> solved.map(Study::usualBudget).orElse(0.0));
                return new Export(
                        whatIf(
                                instance,
                                solved,
                                at,
                                bought.apply(monitor),
                                wrong.apply(monitor),
                                simulated.apply(monitor),
                                reserve),
                        format,
                        file);
            });
        });
    }

    private static WhatIf whatIf(
            Instance instance,
            Optional<Study> study,
            double budget,
            Optional<Purchases> purchases,
            Optional<Setbacks> setbacks,
            Optional<Trust> trust,
            Optional<Reserve> reserve) {
        return new WhatIf(
                instance, study, budget, purchases.flatMap(Purchases::sweeps), trust, reserve, purchases, setbacks);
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
        OptionalDouble saved = plans.criteria().get().budget();
        budgetSource.set(
                typedBudget.isPresent()
                        ? BudgetSource.TYPED
                        : saved.isPresent() ? BudgetSource.SAVED : BudgetSource.PLAN);
        budget.set(
                switch (budgetSource.get()) {
                    case TYPED -> typedBudget;
                    case SAVED -> saved;
                    case PLAN ->
                        plans.currentPlan()
                                .map(Plan::cost)
                                .or(() -> scenarios.answer().map(Study::usualBudget))
                                .map(OptionalDouble::of)
                                .orElse(OptionalDouble.empty());
                });
        Stream.of(Page.BUYING, Page.SETBACKS, Page.TRUST)
                .forEach(each -> inquiry(each).refresh(looking && page.get() == each));
        answerable.set(inquiry(page.get()).question().isPresent());
        exportable.set(scenarios.question().isPresent() || buying.question().isPresent());
    }
}
