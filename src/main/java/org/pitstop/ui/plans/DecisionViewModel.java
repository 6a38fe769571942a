package org.pitstop.ui.plans;

import java.awt.image.BufferedImage;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.Polishing;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Decisions;
import org.pitstop.document.Revision;
import org.pitstop.io.TableWriter;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.report.Decision;
import org.pitstop.report.Inquiries;
import org.pitstop.report.Words;
import org.pitstop.report.chart.ChartImage;
import org.pitstop.report.export.PlanTables;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.report.export.WhatIf;
import org.pitstop.ui.core.Exports;
import org.pitstop.ui.core.LatestTask;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;

/** Choosing a plan, and acting on the chosen one: its work orders, and the next break. */
final class DecisionViewModel {
    private static final Messages TEXT = PlansScreen.TEXT;
    private static final Duration POLISH_TIME = Duration.ofSeconds(5);

    private final Workspace workspace;
    private final Session session;
    private final PlansViewModel plans;
    private final Supplier<Optional<WhatIf>> whatIf;
    private final BooleanBinding ready;
    private final BooleanBinding isChosen;
    private final BooleanBinding canAct;
    private final LatestTask polishing;
    private final ReadOnlyObjectWrapper<Optional<Plan>> tighter = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** For the plans chosen or printed in this window, whether their orders went out. Of any other, the user is asked. */
    private final Map<Plan, Boolean> issued = new HashMap<>();

    DecisionViewModel(Workspace workspace, PlansViewModel plans, Supplier<Optional<WhatIf>> whatIf) {
        this.whatIf = whatIf;
        this.workspace = workspace;
        this.plans = plans;
        session = workspace.session();
        ready = Bindings.createBooleanBinding(
                () -> plans.currentPlan().isPresent(), plans.current(), plans.selection());
        isChosen = Bindings.createBooleanBinding(
                () -> ready.get() && standing().equals(plans.currentPlan()),
                ready,
                plans.selection(),
                plans.decisions());
        canAct = Bindings.createBooleanBinding(() -> ready.get() || standing().isPresent(), ready, plans.decisions());
        session.onReplaced(issued::clear);
        polishing = new LatestTask(workspace.background());
        plans.decisions().subscribe((was, now) -> {
            if (!was.standing().equals(now.standing())
                    || !was.standing().map(Plan::instance).equals(now.standing().map(Plan::instance))) {
                dropTighter();
            }
        });
    }

    /** A better schedule of the chosen jobs. It is only offered: the decision never changes by itself. */
    ReadOnlyObjectProperty<Optional<Plan>> tighter() {
        return tighter.getReadOnlyProperty();
    }

    void chooseTighter() {
        tighter.get().ifPresent(this::choose);
    }

    /** Whether the selected plan is feasible for the document as it now is. */
    BooleanBinding ready() {
        return ready;
    }

    BooleanBinding isChosen() {
        return isChosen;
    }

    /** Whether there is a plan for work orders and the next break, chosen or to be chosen. */
    BooleanBinding canAct() {
        return canAct;
    }

    /** Says whether the plan on the screen is the decision, and if not, which is. */
    String whereabouts() {
        if (isChosen.get()) {
            return session.document()
                    .attachment(Revision.class)
                    .map(revision -> TEXT.get("where.revision", revision.number()))
                    .orElse("");
        }
        return plans.decisions()
                .get()
                .chosen()
                .map(check -> check.holds()
                        ? TEXT.get("where.other", plans.text().point(check.plan()))
                        : TEXT.get("where.broken"))
                .orElse(TEXT.get("where.none"));
    }

    /** Returns whether the selected plan is now the chosen one. */
    boolean choose() {
        Plan plan = plans.currentPlan().orElseThrow();
        boolean byHand = plans.selection().get().orElseThrow().source() == Selection.Source.ADJUSTED;
        boolean chosen = choose(plan);
        if (chosen && !byHand && plan.instance().timed()) {
            TimeReserve reserve = plans.reserve().get();
            polishing.start(handle -> {
                Optional<Plan> better = Polishing.of(plan, reserve, POLISH_TIME, handle::stopRequested);
                return () -> tighter.set(better);
            });
        }
        return chosen;
    }

    private void dropTighter() {
        polishing.discard();
        tighter.set(Optional.empty());
    }

    private boolean choose(Plan plan) {
        boolean supersedes = Decisions.supersedes(session.document(), plan);
        Optional<Boolean> wentOut = supersedes ? wasIssued() : Optional.of(false);
        boolean first = supersedes || plans.decisions().get().chosen().isEmpty();
        wentOut.ifPresent(out -> {
            session.edit(TEXT.get("undo.choose"), document -> Decisions.choose(document, plan, out, today()));
            if (first) {
                issued.put(plan, false);
            }
            plans.showChosen();
            workspace.notice().set(TEXT.get(out ? "chosen.revised" : "chosen.notice"));
        });
        return wentOut.isPresent();
    }

    void clearChoice() {
        wasIssued()
                .ifPresent(out -> session.edit(
                        TEXT.get("undo.clearChoice"), document -> Decisions.clearChoice(document, out, today())));
    }

    /** Work orders are for the chosen plan, or else a draft of the selected one, under the document's present names and units. */
    void export(ReportFormat format) {
        toPrint().ifPresent(decision -> {
            Optional<WhatIf> added = whatIf.get();
            String name = TEXT.get("file." + format.name());
            Exports exports = new Exports(workspace);
            exports.ask(
                            format,
                            decision.draft()
                                    ? TEXT.get("file.draft", name)
                                    : decision.revision().isPresent()
                                            ? TEXT.get("file.revision", name, decision.revisionNumber())
                                            : name)
                    .ifPresent(file -> {
                        if (!decision.draft()) {
                            issued.put(decision.plan(), true);
                            dropTighter();
                        }
                        Inquiries inquiries = workspace
                                .solving()
                                .inquiries(session.document(), decision.plan().instance());
                        Trust.Doubts doubts = plans.doubts().get();
                        exports.writeChecked(
                                file,
                                to -> format.writeAndCheck(
                                        format == ReportFormat.PDF ? inquiries.withOutlook(decision, doubts) : decision,
                                        added,
                                        to));
                    });
        });
    }

    void exportFront() {
        KnownFront known = plans.fronts().board().get().orElseThrow().known();
        Units units = session.document().units();
        export(ReportFormat.CSV, "file.front", file -> TableWriter.writeCsv(PlanTables.front(known, units), file));
    }

    void exportPicture(BufferedImage picture) {
        export(ReportFormat.PNG, "file.PNG", file -> ChartImage.write(picture, file));
    }

    Optional<NextBreakViewModel> nextBreak() {
        return toActOn("ask.next", false).map(plan -> new NextBreakViewModel(workspace, plan));
    }

    Optional<Decision> toPrint() {
        session.commitDraft();
        return toActOn("ask.orders", true).map(plan -> {
            Plan named =
                    ChosenPlan.of(plan).check(session.instance().orElseThrow()).plan();
            KnownFront known = plans.fronts()
                    .board()
                    .get()
                    .filter(board -> board.poses(plan.instance()))
                    .map(Board::known)
                    .orElse(KnownFront.NONE);
            String title = standing().equals(Optional.of(plan))
                    ? Words.get("title.chosen")
                    : plans.selection().get().orElseThrow().title();
            return Decision.in(session.document(), title, named, known);
        });
    }

    /** The chosen plan. With another on the screen, or none chosen, the user says which is meant. */
    private Optional<Plan> toActOn(String question, boolean draftWillDo) {
        if (isChosen.get() || !canAct.get()) {
            return standing();
        }
        Map<String, Supplier<Optional<Plan>>> ways = new LinkedHashMap<>();
        standing()
                .ifPresent(chosen -> ways.put(TEXT.get("ask.useChosen"), () -> {
                    plans.showChosen();
                    return standing();
                }));
        if (ready.get()) {
            ways.put(TEXT.get("choose"), () -> choose() ? standing() : Optional.empty());
            if (draftWillDo) {
                ways.put(TEXT.get("ask.draft"), plans::currentPlan);
            }
        }
        String shown = plans.selection()
                .get()
                .map(one -> TEXT.get("ask.shown", plans.text().point(one.plan())))
                .orElse("");
        return workspace
                .dialogs()
                .choose(
                        TEXT.get(question),
                        (shown + "\n" + whereabouts()).strip(),
                        ways.keySet().toArray(String[]::new))
                .map(ways::get)
                .flatMap(Supplier::get);
    }

    /** Empty if the user is asked, and cancels. */
    private Optional<Boolean> wasIssued() {
        String yes = TEXT.get("issued.yes");
        return plans.decisions()
                .get()
                .chosen()
                .map(check -> issued.get(check.plan()))
                .or(() -> workspace
                        .dialogs()
                        .choose(TEXT.get("issued.title"), TEXT.get("issued.message"), yes, TEXT.get("issued.no"))
                        .map(yes::equals));
    }

    private Optional<Plan> standing() {
        return plans.decisions().get().standing();
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    private void export(ReportFormat format, String nameKey, Exports.Content content) {
        Exports exports = new Exports(workspace);
        exports.ask(format, TEXT.get(nameKey)).ifPresent(file -> exports.write(file, content));
    }
}
