package org.pitstop.ui.plans;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.analysis.Criteria;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.SkippedJobs;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;
import org.pitstop.report.WorkText;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.Workspace;

/** What the user must know before trusting the screen, each with the one thing to do about it. */
final class Notices {
    private static final Messages TEXT = PlansScreen.TEXT;

    enum Tone {
        ACCENT,
        WARNING,
        DANGER
    }

    record Notice(Tone tone, String text, String cure, Runnable action) {}

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final DecisionViewModel decision;

    Notices(Workspace workspace, PlansViewModel plans, DecisionViewModel decision) {
        this.workspace = workspace;
        this.plans = plans;
        this.decision = decision;
    }

    List<Notice> now() {
        return Stream.of(staleFront(), chosenPlan(), tighterSchedule(), priceOfRule(), unmetLimits(), skippedJobs())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Notice> staleFront() {
        SolveViewModel solving = workspace.solving();
        if (solving.running().get()) {
            return Optional.empty();
        }
        if (solving.outOfDate().get()) {
            return Optional.of(
                    new Notice(Tone.WARNING, TEXT.get("notice.outOfDate"), TEXT.get("solveAgain"), solving::solve));
        }
        if (plans.selection().get().isEmpty() || !plans.fronts().front().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(plans.fronts()
                .board()
                .get()
                .map(board -> new Notice(Tone.DANGER, board.reason(), TEXT.get("solveAgain"), solving::solve))
                .orElseGet(
                        () -> new Notice(Tone.ACCENT, TEXT.get("notice.unsolved"), TEXT.get("solve"), solving::solve)));
    }

    private Optional<Notice> chosenPlan() {
        return plans.decisions()
                .get()
                .chosen()
                .flatMap(check -> check.holds()
                        ? workspace
                                .session()
                                .document()
                                .attachment(ChosenPlan.class)
                                .flatMap(saved -> plans.text().drift(saved, check.plan()))
                                .map(drift -> new Notice(Tone.WARNING, drift, TEXT.get("notice.keepChoice"), () -> {
                                    plans.showChosen();
                                    decision.choose();
                                }))
                        : Optional.of(new Notice(
                                Tone.DANGER,
                                TEXT.get(
                                        "notice.broken",
                                        plans.text().faults(check).get(0)),
                                TEXT.get("clearChoice"),
                                decision::clearChoice)));
    }

    private Optional<Notice> tighterSchedule() {
        return decision.tighter()
                .get()
                .flatMap(better -> plans.decisions()
                        .get()
                        .standing()
                        .map(chosen -> new Notice(
                                Tone.ACCENT,
                                new WorkText(better, plans.figures().get()).gainOver(chosen),
                                TEXT.get("notice.tighter"),
                                decision::chooseTighter)));
    }

    private Optional<Notice> skippedJobs() {
        List<String> names = SkippedJobs.of(workspace.session().document()).stream()
                .map(job -> TEXT.get("notice.skipped.job", job.action(), job.component()))
                .toList();
        return Optional.of(names)
                .filter(any -> !names.isEmpty())
                .map(any -> new Notice(
                        Tone.WARNING,
                        TEXT.get("notice.skipped", Words.firstFew(names, 3)),
                        TEXT.get("notice.skipped.seen"),
                        () -> workspace
                                .session()
                                .edit(TEXT.get("undo.skipped"), document -> SkippedJobs.put(document, List.of()))));
    }

    private Optional<Notice> priceOfRule() {
        Optional<Board> board =
                plans.fronts().board().get().filter(shown -> !shown.earlier().isEmpty());
        if (board.isEmpty()
                || plans.selection().get().isEmpty()
                || workspace.solving().outOfDate().get()) {
            return Optional.empty();
        }
        Plan plan = plans.selection().get().get().plan();
        Figures figures = plans.figures().get();
        Optional<Plan> now = board.get().front().bestWithin(plan.cost());
        Optional<Plan> before = board.get().earlier().bestWithin(plan.cost());
        String text = now.isEmpty() || before.isEmpty()
                ? TEXT.get("notice.rule")
                : now.get().covers(before.get()) && before.get().covers(now.get())
                        ? TEXT.get("notice.rule.free", figures.money(plan.cost()))
                        : TEXT.get(
                                "notice.rule.price",
                                figures.money(plan.cost()),
                                figures.reliability(now.get()),
                                figures.reliability(before.get()));
        return Optional.of(new Notice(Tone.ACCENT, text, TEXT.get("notice.rule.hide"), plans.fronts()::forgetEarlier));
    }

    private Optional<Notice> unmetLimits() {
        Front front = plans.fronts().front();
        Criteria criteria = plans.criteria().get();
        if (front.isEmpty() || front.plans().stream().anyMatch(criteria::admits)) {
            return Optional.empty();
        }
        Optional<Plan> reaching = front.cheapestReaching(criteria.target().orElse(0));
        Plan nearest = reaching.orElse(front.get(front.size() - 1));
        return Optional.of(new Notice(
                Tone.WARNING,
                TEXT.get("notice.unmet", plans.text().point(nearest)),
                TEXT.get("notice.unmet.show"),
                () -> plans.select(nearest)));
    }
}
