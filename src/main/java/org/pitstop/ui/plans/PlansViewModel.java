package org.pitstop.ui.plans;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pitstop.analysis.Criteria;
import org.pitstop.analysis.Criteria.Aim;
import org.pitstop.analysis.PlanDifference;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.AdjustedPlan;
import org.pitstop.document.Attachment;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Decisions;
import org.pitstop.document.Document;
import org.pitstop.document.PlanCriteria;
import org.pitstop.document.SiteWords;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.Selection.Source;

/**
 * Which plan is on the screen. The chosen plan, the adjusted plan and the criteria are the document's, and the front is
 * the solver's; this holds only the {@link Focus}.
 */
public final class PlansViewModel {
    private final Workspace workspace;
    private final Session session;
    private final FrontViewModel fronts;

    private final ReadOnlyObjectWrapper<Figures> figures = new ReadOnlyObjectWrapper<>(Figures.of(Units.NONE));
    private final ReadOnlyObjectWrapper<Criteria> criteria = new ReadOnlyObjectWrapper<>(Criteria.NONE);
    private final ReadOnlyObjectWrapper<TimeReserve> reserve = new ReadOnlyObjectWrapper<>(TimeReserve.NONE);
    private final ReadOnlyObjectWrapper<Decisions> decisions = new ReadOnlyObjectWrapper<>(Decisions.NONE);
    private final ReadOnlyObjectWrapper<Optional<Selection>> selection = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Plan>> pinned = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper current = new ReadOnlyBooleanWrapper();
    private final IntegerProperty component = new SimpleIntegerProperty(-1);
    private final ObjectProperty<Trust.Doubts> doubts = new SimpleObjectProperty<>(Trust.Doubts.USUAL);
    private final AdjustmentViewModel adjusting;

    private Aim aim = Aim.KNEE;
    private Focus focus = Focus.PICKED;

    /** Where discarding the adjusted plan goes back to. */
    private Focus beforeAdjusting = Focus.CHOSEN;

    public PlansViewModel(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
        fronts = new FrontViewModel(workspace);
        adjusting = new AdjustmentViewModel(workspace, selection, this::adjust);
        fronts.board().subscribe(this::follow);
        session.documentProperty().subscribe(this::read);
        session.onReplaced(this::opened);
        new SelectionPolisher(workspace, this).start();
    }

    FrontViewModel fronts() {
        return fronts;
    }

    AdjustmentViewModel adjusting() {
        return adjusting;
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

    public ReadOnlyObjectProperty<Criteria> criteria() {
        return criteria.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<TimeReserve> reserve() {
        return reserve.getReadOnlyProperty();
    }

    /** What the simulations of a plan take to be uncertain, here and in What if. */
    public ObjectProperty<Trust.Doubts> doubts() {
        return doubts;
    }

    /** The component in hand, in the list of jobs, the schedule and the diagram alike, or -1. */
    IntegerProperty component() {
        return component;
    }

    ReadOnlyObjectProperty<Optional<Plan>> pinned() {
        return pinned.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Decisions> decisions() {
        return decisions.getReadOnlyProperty();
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

    /** None while the selected plan is of other data, whose components may be others. */
    SiteWords words() {
        return current.get() ? SiteWords.of(session.document()) : SiteWords.NONE;
    }

    /** Shows another plan of the same problem as an adjustment of the selected one, which is pinned beside it. */
    public void adopt(Plan plan) {
        pin(true);
        adjust(plan);
    }

    /** Saves the reserve, solves again, and shows what the selected plan's money then buys. */
    public void setTimeReserve(double share) {
        selection.get().ifPresent(shown -> focus = Focus.on(shown.plan()));
        session.edit(
                PlansScreen.TEXT.get("undo.reserve"),
                document -> PlanCriteria.of(document).withTimeReserve(share).putIn(document));
        workspace.solving().solve();
    }

    /** Saves the criteria, and keeps to this aim as the front changes. If no plan is within the limits, the selection stays. */
    void pick(Criteria asked, Aim by) {
        session.edit(
                PlansScreen.TEXT.get("undo.criteria"),
                document -> new PlanCriteria(
                                asked.budget(),
                                asked.target(),
                                asked.failureCost(),
                                reserve.get().share())
                        .putIn(document));
        aim = by;
        if (asked.pick(fronts.front(), by).isPresent()) {
            show(Focus.PICKED);
        }
    }

    /** Makes the selection stay at its cost as the front changes, and not follow the knee. */
    void holdSelection() {
        selection.get().filter(shown -> shown.source() == Source.PICKED).ifPresent(shown -> select(shown.plan()));
    }

    /** A plan that is on the chart, whether of the front, adjusted or chosen. */
    void select(Plan plan) {
        boolean adjusted = decisions
                .get()
                .adjusted()
                .filter(check -> check.plan().equals(plan))
                .isPresent();
        show(fronts.front().plans().contains(plan) ? Focus.on(plan) : adjusted ? Focus.ADJUSTED : Focus.CHOSEN);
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
        show(Focus.CHOSEN);
    }

    void showAdjusted() {
        show(Focus.ADJUSTED);
    }

    void discardAdjustment() {
        session.edit(PlansScreen.TEXT.get("undo.discard"), Decisions::discardAdjustment);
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

    /** There is one adjusted plan, so starting from another plan replaces it, if the user agrees. */
    private void adjust(Plan changed) {
        boolean fresh = focus.source() != Source.ADJUSTED;
        Optional<Plan> replaced =
                decisions.get().adjusted().filter(any -> fresh).map(ChosenPlan.Check::plan);
        if (replaced.isPresent()
                && !workspace
                        .dialogs()
                        .confirm(
                                PlansScreen.TEXT.get("replace.title"),
                                PlansScreen.TEXT.get("replace.message", text().point(replaced.get())),
                                PlansScreen.TEXT.get("replace"))) {
            return;
        }
        beforeAdjusting = fresh ? focus : beforeAdjusting;
        session.edit(PlansScreen.TEXT.get("undo.adjust"), document -> Decisions.adjust(document, changed));
        showAdjusted();
    }

    private void opened() {
        aim = aimOf(criteria.get());
        pinned.set(Optional.empty());
        component.set(-1);
        beforeAdjusting = Focus.CHOSEN;
        selection.set(Optional.empty());
        show(Focus.opening(decisions.get()));
        if (!decisions.get().equals(Decisions.NONE)) {
            workspace.screen().set(Workspace.PLANS);
        }
    }

    private static Aim aimOf(Criteria asked) {
        return asked.failureCost().isPresent()
                ? Aim.FAILURE_COST
                : asked.budget().isPresent() ? Aim.BUDGET : asked.target().isPresent() ? Aim.TARGET : Aim.KNEE;
    }

    private void follow(Optional<Board> was, Optional<Board> now) {
        boolean related = was.map(Board::evaluator).equals(now.map(Board::evaluator))
                || now.filter(board -> !board.earlier().isEmpty()).isPresent();
        if (!related) {
            pinned.set(pinned.get().filter(plan -> now.isPresent() && now.get().poses(plan.instance())));
        }
        beforeAdjusting = beforeAdjusting.following(fronts.front(), related, decisions.get());
        show(focus.following(fronts.front(), related, decisions.get()));
    }

    /** An edit, an undo or a redo of a decision brings that decision onto the screen. */
    private void read(Document was, Document now) {
        figures.set(Figures.of(now.units()).equals(figures.get()) ? figures.get() : Figures.of(now.units()));
        PlanCriteria asked = PlanCriteria.of(now);
        Criteria limits = new Criteria(asked.budget(), asked.target(), asked.failureCost());
        if (!limits.equals(criteria.get())) {
            aim = aimOf(limits);
            criteria.set(limits);
        }
        reserve.set(new TimeReserve(asked.timeReserve()));
        Optional<Instance> instance = session.instance();
        if (instance.isEmpty()) {
            decisions.set(Decisions.NONE);
            current.set(false);
            return;
        }
        decisions.set(Decisions.of(now, instance.get()));
        boolean sameData = was.withAttachments(Map.of()).equals(now.withAttachments(Map.of()));
        if (sameData && isNew(AdjustedPlan.class, was, now)) {
            show(Focus.ADJUSTED);
        } else if (sameData && isNew(ChosenPlan.class, was, now)) {
            show(Focus.CHOSEN);
        } else if (focus.equals(Focus.ADJUSTED) && decisions.get().adjusted().isEmpty()) {
            show(beforeAdjusting);
        } else if (focus.equals(Focus.CHOSEN) && decisions.get().chosen().isEmpty()) {
            show(selection
                    .get()
                    .map(Selection::plan)
                    .filter(fronts.front().plans()::contains)
                    .map(Focus::on)
                    .orElse(Focus.PICKED));
        } else {
            show(focus);
        }
    }

    private static boolean isNew(Class<? extends Attachment> kind, Document was, Document now) {
        return now.attachment(kind).isPresent() && !now.attachment(kind).equals(was.attachment(kind));
    }

    private void show(Focus wanted) {
        Optional<Selection> shown = new Selector(
                        decisions.get(), criteria.get(), aim, fronts.board().get(), figures.get())
                .select(wanted);
        focus = shown.map(Selection::source)
                .filter(source -> source != wanted.source())
                .map(source -> new Focus(source, Optional.empty()))
                .orElse(wanted);
        current.set(shown.flatMap(one -> session.instance().filter(one.plan().instance()::sameProblemAs))
                .isPresent());
        selection.set(shown);
        workspace
                .solving()
                .lookAt(Stream.concat(
                                criteria.get().budget().stream().boxed(),
                                shown.map(one -> one.plan().cost()).stream())
                        .toList());
    }
}
