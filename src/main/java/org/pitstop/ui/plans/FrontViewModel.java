package org.pitstop.ui.plans;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.RowId;
import org.pitstop.model.Component;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.chart.FrontScene;
import org.pitstop.solver.Goal;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.solver.scip.ScipSolver;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.Workspace;

/** The front on show, and the further solves that sharpen it or change its rules. */
final class FrontViewModel {
    /** What a manager can demand of one component. */
    enum Rule {
        FREE,
        MUST_DO,
        LEAVE_ALONE;

        static Rule of(Component component) {
            return component.mandatory() ? MUST_DO : List.of().equals(component.allowedActions()) ? LEAVE_ALONE : FREE;
        }

        ComponentRow applyTo(ComponentRow row) {
            List<String> allowed = List.of().equals(row.allowedActions()) ? null : row.allowedActions();
            return row.withMandatory(Cell.of(this == MUST_DO))
                    .withAllowedActions(this == LEAVE_ALONE ? List.of() : allowed);
        }
    }

    private record RuleChange(Instance after, Front before) {}

    private final Session session;
    private final SolveViewModel solving;
    private final ReadOnlyObjectWrapper<Optional<Board>> board = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<RuleChange> ruleChange = Optional.empty();

    FrontViewModel(Workspace workspace) {
        session = workspace.session();
        solving = workspace.solving();
        solving.result().subscribe(this::show);
    }

    ReadOnlyObjectProperty<Optional<Board>> board() {
        return board.getReadOnlyProperty();
    }

    Front front() {
        return board.get().map(Board::front).orElse(Front.EMPTY);
    }

    /** Puts all the effort on the best plan at this cost. */
    void prove(Plan plan) {
        String solver = solving.solver().get().equals(ScipSolver.NAME)
                ? ScipSolver.NAME
                : Solvers.names().get(0);
        carryOn(
                solver,
                new Goal.Budget(plan.cost()),
                Front.of(List.of(front().bestWithin(plan.cost()).orElse(plan))));
    }

    void keepImproving() {
        carryOn(solving.solver().get(), Goal.WHOLE_FRONT, front());
    }

    /** Solves again, and keeps the present front to show the price of the rule. */
    void setRule(int component, Rule rule) {
        RowId id = session.document().components().get(component).id();
        Front before = front();
        session.edit(
                PlansScreen.TEXT.get("undo.rule"),
                document -> document.mapComponents(row -> row.id().equals(id) ? rule.applyTo(row) : row));
        ruleChange = session.instance().map(after -> new RuleChange(after, before));
        solving.solve();
    }

    boolean canUndoRule() {
        return session.undoName().get().equals(PlansScreen.TEXT.get("undo.rule"));
    }

    void undoRule() {
        session.undo();
        solving.solve();
    }

    void forgetEarlier() {
        ruleChange = Optional.empty();
        board.set(board.get()
                .map(shown ->
                        new Board(shown.evaluator(), shown.known(), Front.EMPTY, shown.doNothing(), shown.reason())));
    }

    private void carryOn(String solver, Goal goal, Front start) {
        solving.solve(solver, options -> options.withGoal(goal).withStart(start));
    }

    private void show(Optional<SolveViewModel.Result> latest) {
        ruleChange = ruleChange.filter(change ->
                latest.isPresent() && change.after().sameProblemAs(latest.get().instance()));
        board.set(latest.map(this::boardOf));
    }

    private Board boardOf(SolveViewModel.Result result) {
        Optional<Evaluator> same =
                board.get().filter(shown -> shown.poses(result.instance())).map(Board::evaluator);
        Evaluator evaluator = same.orElseGet(() -> new Evaluator(result.instance()));
        return new Board(
                evaluator,
                result.known(),
                ruleChange.map(RuleChange::before).orElse(Front.EMPTY),
                FrontScene.feasibleDoNothing(evaluator),
                result.outcome().reason());
    }
}
