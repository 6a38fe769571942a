package org.pitstop.ui.plans;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import org.pitstop.analysis.Adjustments;
import org.pitstop.analysis.Criteria;
import org.pitstop.analysis.Criteria.Aim;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.PlanDifference;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.Selection.Source;

/** Which plan is selected, and why: picked by a criterion, clicked, chosen earlier, or adjusted by hand. */
public final class PlansViewModel {
    private final Session session;
    private final FrontViewModel fronts;
    private final ReadOnlyObjectWrapper<Figures> figures = new ReadOnlyObjectWrapper<>(Figures.of(Units.NONE));
    private final ReadOnlyObjectWrapper<Criteria> criteria = new ReadOnlyObjectWrapper<>(Criteria.NONE);
    private final ReadOnlyObjectWrapper<Optional<Selection>> selection = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Plan>> pinned = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ChosenPlan.Check>> chosen =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper current = new ReadOnlyBooleanWrapper();
    private final IntegerProperty component = new SimpleIntegerProperty(-1);
    private Aim aim = Aim.KNEE;
    private Optional<Selection> beforeAdjusting = Optional.empty();

    public PlansViewModel(Workspace workspace) {
        session = workspace.session();
        fronts = new FrontViewModel(workspace);
        fronts.board().subscribe(this::follow);
        session.documentProperty().subscribe(this::readDocument);
        session.onReplaced(() -> {
            aim = Aim.KNEE;
            criteria.set(Criteria.NONE);
            pinned.set(Optional.empty());
            component.set(-1);
            show(Optional.empty());
            showChosen();
            chosen.get().ifPresent(check -> workspace.screen().set(Workspace.PLANS));
        });
    }

    FrontViewModel fronts() {
        return fronts;
    }

    public ReadOnlyObjectProperty<Optional<Selection>> selection() {
        return selection.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Figures> figures() {
        return figures.getReadOnlyProperty();
    }

    PlanText text() {
        return new PlanText(figures.get());
    }

    ReadOnlyObjectProperty<Criteria> criteria() {
        return criteria.getReadOnlyProperty();
    }

    /** The component in hand, in the list of jobs, the schedule and the diagram alike, or -1. */
    IntegerProperty component() {
        return component;
    }

    ReadOnlyObjectProperty<Optional<Plan>> pinned() {
        return pinned.getReadOnlyProperty();
    }

    /** The document's chosen plan, checked against the document as it now is. */
    ReadOnlyObjectProperty<Optional<ChosenPlan.Check>> chosen() {
        return chosen.getReadOnlyProperty();
    }

    /** Whether there is a selection, and it is a plan for the document as it now is. */
    ReadOnlyBooleanProperty current() {
        return current.getReadOnlyProperty();
    }

    /** The selected plan, if it is feasible for the document as it now is. */
    public Optional<Plan> currentPlan() {
        return selection
                .get()
                .filter(shown -> current.get() && shown.feasible())
                .map(Selection::plan);
    }

    /** The plans that are known for the document as it now is. */
    public Front currentFront() {
        return fronts.board()
                .get()
                .filter(board -> session.instance().filter(board::poses).isPresent())
                .map(Board::front)
                .orElse(Front.EMPTY);
    }

    /** Shows another plan of the same problem as an adjustment of the selected one, which is pinned beside it. */
    public void adopt(Plan plan) {
        pin(true);
        selection.get().ifPresent(shown -> adjust(shown, plan));
    }

    /** Keeps to this aim as the front changes. If no plan is within the limits, the selection stays. */
    void pick(Criteria asked, Aim by) {
        aim = by;
        criteria.set(asked);
        asked.pick(fronts.front(), by).ifPresent(plan -> show(plan, Source.PICKED));
    }

    /** Goes back to what the criteria pick. */
    void pickAgain() {
        show(picked(), Source.PICKED);
    }

    /** Makes the selection stay at its cost as the front changes, and not follow the knee. */
    void holdSelection() {
        selection.get().filter(shown -> shown.source() == Source.PICKED).ifPresent(shown -> select(shown.plan()));
    }

    void select(Plan plan) {
        show(plan, Source.CLICKED);
    }

    /** Moves along the front by a number of plans, from wherever the selection is. */
    void step(int plans) {
        Front front = fronts.front();
        if (!front.isEmpty()) {
            double cost = selection.get().map(shown -> shown.plan().cost()).orElse(0.0);
            long before = front.plans().stream()
                    .filter(plan -> plans > 0 ? plan.cost() <= cost : plan.cost() < cost)
                    .count();
            select(front.get((int) Math.max(0, Math.min(front.size() - 1, before + plans - (plans > 0 ? 1 : 0)))));
        }
    }

    void showChosen() {
        chosen.get().ifPresent(check -> show(check.plan(), Source.CHOSEN));
    }

    void pin(boolean on) {
        pinned.set(selection.get().filter(shown -> on).map(Selection::plan));
    }

    /** From the pinned plan to the selected one, if they are two plans for the same components. */
    Optional<PlanDifference> difference() {
        return pinned.get()
                .flatMap(from -> selection
                        .get()
                        .map(Selection::plan)
                        .filter(to -> !to.equals(from)
                                && to.instance()
                                        .actionSets()
                                        .equals(from.instance().actionSets())
                                && to.instance().components().size()
                                        == from.instance().components().size())
                        .map(to -> new PlanDifference(from, to)));
    }

    /** Gives the component another action, with the person who suits it best, or {@link Plan#NOTHING}. */
    void changeAction(int component, int action) {
        selection
                .get()
                .ifPresent(shown ->
                        adjust(shown, Adjustments.withAction(shown.plan(), component, action, shown.evaluator())));
    }

    void changePerson(int component, Person person) {
        selection
                .get()
                .ifPresent(shown -> adjust(
                        shown,
                        shown.evaluator()
                                .change(shown.plan(), component, shown.plan().actionIndex(component), person.index())));
    }

    void dropAdjustments() {
        beforeAdjusting.ifPresent(before -> keep(before, true));
    }

    private void adjust(Selection shown, Plan changed) {
        if (shown.source() != Source.ADJUSTED) {
            beforeAdjusting = Optional.of(shown);
        }
        if (beforeAdjusting.filter(before -> before.plan().equals(changed)).isPresent()) {
            dropAdjustments();
        } else {
            show(changed, Source.ADJUSTED);
        }
    }

    private void follow(Optional<Board> was, Optional<Board> now) {
        boolean sameProblem = was.map(Board::evaluator).equals(now.map(Board::evaluator));
        boolean related =
                sameProblem || now.filter(board -> !board.earlier().isEmpty()).isPresent();
        if (!related) {
            pinned.set(pinned.get().filter(plan -> now.isPresent() && now.get().poses(plan.instance())));
        }
        selection.get().ifPresentOrElse(shown -> keep(shown, related), () -> show(picked(), Source.PICKED));
    }

    /** Selects what stands for an earlier selection on the present front. */
    private void keep(Selection before, boolean related) {
        boolean sameProblem = fronts.board()
                .get()
                .map(board -> board.poses(before.plan().instance()))
                .orElse(true);
        if (before.source() == Source.CHOSEN
                && chosen.get().isPresent()
                && (sameProblem || !related)
                && (chosen.get().get().holds() || fronts.front().isEmpty())) {
            showChosen();
        } else if (before.source() == Source.ADJUSTED && sameProblem) {
            show(before.plan(), Source.ADJUSTED);
        } else if (before.source() != Source.PICKED && related) {
            show(
                    fronts.front()
                            .bestWithin(before.plan().cost())
                            .or(() -> fronts.front().plans().stream().findFirst()),
                    Source.CLICKED);
        } else {
            show(picked(), Source.PICKED);
        }
    }

    private Optional<Plan> picked() {
        return criteria.get().pick(fronts.front(), aim).or(fronts.front()::recommended);
    }

    private void readDocument(Document document) {
        if (!figures.get().equals(Figures.of(document.units()))) {
            figures.set(Figures.of(document.units()));
        }
        chosen.set(document.attachment(ChosenPlan.class)
                .flatMap(plan -> session.instance().map(plan::check)));
        Optional<Selection> shown = selection.get();
        if (shown.isPresent()
                && shown.get().source() == Source.CHOSEN
                && chosen.get().isPresent()) {
            showChosen();
        } else if (shown.isPresent()) {
            show(
                    shown.get().plan(),
                    shown.get().source() == Source.CHOSEN
                            ? Source.CLICKED
                            : shown.get().source());
        }
    }

    private void show(Optional<Plan> plan, Source source) {
        plan.ifPresentOrElse(one -> show(one, source), () -> show(Optional.empty()));
    }

    private void show(Plan plan, Source source) {
        Optional<Board> board = fronts.board().get().filter(shown -> shown.poses(plan.instance()));
        Evaluator evaluator = board.map(Board::evaluator).orElseGet(() -> new Evaluator(plan.instance()));
        List<String> faults = switch (source) {
            case PICKED, CLICKED -> List.of();
            case CHOSEN -> text().faults(chosen.get().orElseThrow());
            case ADJUSTED ->
                evaluator.violations(plan).stream()
                        .map(fault -> text().violation(fault, plan.instance()))
                        .toList();
        };
        show(Optional.of(new Selection(
                plan,
                source,
                title(plan, source),
                evaluator,
                board.map(Board::known).orElse(KnownFront.NONE),
                faults)));
    }

    private void show(Optional<Selection> shown) {
        current.set(shown.flatMap(one -> session.instance().filter(one.plan().instance()::sameProblemAs))
                .isPresent());
        selection.set(shown);
    }

    private String title(Plan plan, Source source) {
        Criteria asked = criteria.get();
        if (source == Source.CHOSEN || source == Source.ADJUSTED) {
            return Words.get(source == Source.CHOSEN ? "title.chosen" : "title.adjusted");
        }
        if (source == Source.PICKED && aim != Aim.KNEE && asked.admits(plan)) {
            return switch (aim) {
                case BUDGET ->
                    Words.get("title.budget", figures.get().money(asked.budget().orElse(plan.cost())));
                case TARGET ->
                    Words.get(
                            "title.target", figures.get().percent(asked.target().orElse(0)));
                default -> Words.get("title.failureCost");
            };
        }
        return Words.get(
                fronts.front().recommended().filter(plan::equals).isPresent() ? "title.recommended" : "title.selected");
    }
}
