package org.pitstop.ui.plans;

import java.util.List;
import java.util.Optional;
import org.pitstop.analysis.Criteria;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.Pick;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Decisions;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;

/** Works out the selection from the document's decisions and criteria, the front, and the focus. It keeps no state. */
record Selector(Decisions decisions, Criteria criteria, Criteria.Aim aim, Optional<Board> board, Figures figures) {
    Optional<Selection> select(Focus focus) {
        Optional<Selection> own = switch (focus.source()) {
            case CHOSEN -> decisions.chosen().map(check -> saved(check, Selection.Source.CHOSEN, "title.chosen"));
            case ADJUSTED ->
                decisions.adjusted().map(check -> saved(check, Selection.Source.ADJUSTED, "title.adjusted"));
            case CLICKED -> focus.clicked().map(plan -> ofFront(plan, Selection.Source.CLICKED, Optional.empty()));
            case PICKED -> Optional.empty();
        };
        return own.or(this::picked)
                .or(() -> Optional.of(Focus.opening(decisions))
                        .filter(other -> !other.equals(Focus.PICKED))
                        .flatMap(this::select));
    }

    /** By the aim, or if no plan is within the limits, the recommended one. */
    private Optional<Selection> picked() {
        return board.flatMap(shown -> Pick.of(shown.known(), criteria, aim)
                .map(pick ->
                        ofFront(pick.plan(), Selection.Source.PICKED, Optional.of(new PlanText(figures).title(pick))))
                .or(() -> shown.front()
                        .recommended()
                        .map(plan -> ofFront(plan, Selection.Source.PICKED, Optional.empty()))));
    }

    private Selection ofFront(Plan plan, Selection.Source source, Optional<String> title) {
        boolean chosen = decisions
                .standing()
                .filter(own -> own.equals(plan) && own.instance().sameProblemAs(plan.instance()))
                .isPresent();
        boolean recommended = board.flatMap(shown -> shown.front().recommended())
                .filter(plan::equals)
                .isPresent();
        return selection(
                plan,
                source,
                chosen
                        ? Words.get("title.chosen")
                        : title.orElse(Words.get(recommended ? "title.recommended" : "title.selected")),
                List.of());
    }

    private Selection saved(ChosenPlan.Check check, Selection.Source source, String title) {
        return selection(check.plan(), source, Words.get(title), new PlanText(figures).faults(check));
    }

    private Selection selection(Plan plan, Selection.Source source, String title, List<String> faults) {
        Optional<Board> own = board.filter(shown -> shown.poses(plan.instance()));
        return new Selection(
                plan,
                source,
                title,
                own.map(Board::evaluator).orElseGet(() -> new Evaluator(plan.instance())),
                own.map(Board::known).orElse(KnownFront.NONE),
                faults);
    }
}
