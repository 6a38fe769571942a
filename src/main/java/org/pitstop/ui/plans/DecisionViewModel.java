package org.pitstop.ui.plans;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import org.pitstop.analysis.KnownFront;
import org.pitstop.document.ChosenPlan;
import org.pitstop.io.TableWriter;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.report.Decision;
import org.pitstop.report.Words;
import org.pitstop.report.chart.ChartImage;
import org.pitstop.report.export.PlanTables;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.report.export.WhatIf;
import org.pitstop.ui.core.Exports;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;

/** Acting on the selected plan: choosing it, writing it out, and going on to the next break. */
final class DecisionViewModel {
    private static final Messages TEXT = PlansScreen.TEXT;

    private final Workspace workspace;
    private final Session session;
    private final PlansViewModel plans;
    private final Supplier<Optional<WhatIf>> whatIf;
    private final BooleanBinding ready;
    private final BooleanBinding isChosen;

    DecisionViewModel(Workspace workspace, PlansViewModel plans, Supplier<Optional<WhatIf>> whatIf) {
        this.whatIf = whatIf;
        this.workspace = workspace;
        this.plans = plans;
        session = workspace.session();
        ready = Bindings.createBooleanBinding(
                () -> plans.current().get()
                        && plans.selection().get().filter(Selection::feasible).isPresent(),
                plans.current(),
                plans.selection());
        isChosen = Bindings.createBooleanBinding(
                () -> ready.get()
                        && holdingChoice().equals(plans.selection().get().map(Selection::plan)),
                ready,
                plans.selection(),
                plans.chosen());
    }

    /** Whether the selected plan is feasible for the document as it now is. */
    BooleanBinding ready() {
        return ready;
    }

    BooleanBinding isChosen() {
        return isChosen;
    }

    void choose() {
        Plan plan = plans.selection().get().orElseThrow().plan();
        session.edit(TEXT.get("undo.choose"), document -> document.with(ChosenPlan.of(plan)));
        plans.showChosen();
        workspace.notice().set(TEXT.get("chosen.notice"));
    }

    void clearChoice() {
        boolean broken = holdingChoice().isEmpty();
        session.edit(TEXT.get("undo.clearChoice"), document -> document.without(ChosenPlan.class));
        if (broken) {
            plans.pickAgain();
        }
    }

    /** Work orders are for the plan on screen, under the document's present title and units. */
    void export(ReportFormat format) {
        Selection shown = plans.selection().get().orElseThrow();
        Plan plan = ChosenPlan.of(shown.plan())
                .check(session.instance().orElseThrow())
                .plan();
        Decision decision =
                new Decision(isChosen.get() ? Words.get("title.chosen") : shown.title(), plan, shown.known());
        Optional<WhatIf> added = whatIf.get().map(all -> all.about(shown.plan()));
        export(format, "file." + format.name(), file -> format.write(decision, added, file));
    }

    void exportFront() {
        KnownFront known = plans.fronts().board().get().orElseThrow().known();
        Units units = session.document().units();
        export(ReportFormat.CSV, "file.front", file -> TableWriter.writeCsv(PlanTables.front(known, units), file));
    }

    void exportPicture(BufferedImage picture) {
        export(ReportFormat.PNG, "file.PNG", file -> ChartImage.write(picture, file));
    }

    /** The next break follows the chosen plan. If none holds, the user is asked to choose the selected one. */
    Optional<NextBreakViewModel> nextBreak() {
        if (holdingChoice().isEmpty() && ready.get()) {
            String point =
                    plans.text().point(plans.selection().get().orElseThrow().plan());
            if (workspace
                    .dialogs()
                    .confirm(
                            TEXT.get("next.choose.title"),
                            TEXT.get("next.choose.message", point),
                            TEXT.get("choose"))) {
                choose();
            }
        }
        return holdingChoice().map(plan -> new NextBreakViewModel(workspace, plan));
    }

    private Optional<Plan> holdingChoice() {
        return plans.chosen().get().filter(ChosenPlan.Check::holds).map(ChosenPlan.Check::plan);
    }

    private void export(ReportFormat format, String nameKey, Exports.Content content) {
        Exports exports = new Exports(workspace);
        exports.ask(format, TEXT.get(nameKey)).ifPresent(file -> exports.write(file, content));
    }
}
