package org.pitstop.report.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitstop.analysis.DropOrder;
import org.pitstop.analysis.LeftDown;
import org.pitstop.analysis.PickList;
import org.pitstop.analysis.schedule.CriticalChain;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.analysis.schedule.TaskOrder;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Revision;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.RevisionText;
import org.pitstop.report.StepText;
import org.pitstop.report.Words;
import org.pitstop.report.WorkText;
import org.pitstop.report.export.PdfPages.Column;
import org.pitstop.report.export.PdfPages.Style;

/** For whoever runs the break: what has changed, what to leave and what to drop, the spares, and the work by equipment. */
final class SupervisorPages {
    private static final int MOST_DROPS = 12;
    private static final int MOST_NAMED = 8;

    private final Decision decision;
    private final Plan plan;
    private final Instance instance;
    private final Figures figures;
    private final StepText steps;
    private final PdfPages pages;
    private final Optional<CriticalChain> chain;

    SupervisorPages(Decision decision, PdfPages pages) {
        this.decision = decision;
        this.pages = pages;
        plan = decision.plan();
        instance = plan.instance();
        figures = Figures.of(instance.units());
        steps = new StepText(plan, figures);
        chain = instance.timed() && plan.jobCount() > 0
                ? Optional.of(new CriticalChain(new StepNetwork(plan)))
                : Optional.empty();
    }

    void write() throws IOException {
        if (decision.revision().isPresent()) {
            changes(decision.revision().get());
        }
        pages.start(Words.get("pdf.briefing"));
        leftDown();
        drops();
        pickList();
        if (chain.isPresent()) {
            byEquipment(chain.get());
        }
    }

    private void changes(Revision revision) throws IOException {
        ChosenPlan old = revision.superseded();
        pages.start(Words.get("revision.title", revision.number()));
        pages.text(
                Words.get(
                        "revision.lead",
                        revision.number() - 1,
                        figures.percent(old.reliability()),
                        figures.money(old.cost()),
                        figures.reliability(plan),
                        figures.money(plan.cost())),
                Style.BODY);
        pages.skip(6);
        pages.table(
                List.of(
                        Column.text("column.equipment", 0.26f),
                        Column.text("revision.was", 0.37f),
                        Column.text("revision.now", 0.37f)),
                new RevisionText(old, ChosenPlan.of(plan), steps.clock())
                        .changes().stream()
                                .map(change -> List.of(change.equipment(), change.was(), change.now()))
                                .toList());
    }

    private void leftDown() throws IOException {
        LeftDown left = LeftDown.of(plan);
        pages.heading(Words.get("down.failed"));
        for (int train : left.trains()) {
            pages.text(Words.get("down.trains", instance.subsystems().get(train).name(), 1), Style.STRONG);
        }
        components(left.failed(), "down.failed.none");
        pages.heading(Words.get("down.barred"));
        components(left.barred(), "down.barred.none");
    }

    private void components(List<Integer> components, String ifNone) throws IOException {
        if (components.isEmpty()) {
            pages.text(Words.get(ifNone), Style.BODY);
        }
        pages.table(
                List.of(Column.text("column.equipment", 0.4f), new Column("", 0.6f, false)),
                components.stream()
                        .map(c -> List.of(
                                PlanText.address(instance, c),
                                String.join("; ", WorkText.details(decision.words(), c))))
                        .toList());
    }

    private void drops() throws IOException {
        List<DropOrder.Drop> drops = DropOrder.of(plan, MOST_DROPS);
        pages.heading(Words.get("drop.title"));
        pages.text(
                Words.get(drops.isEmpty() ? "drop.none" : "drop.lead")
                        + (drops.stream().anyMatch(this::setsTheFinish) ? " " + Words.get("drop.lead.timed") : ""),
                Style.NOTE);
        pages.table(
                List.of(
                        Column.text("column.equipment", 0.29f),
                        Column.text("column.action", 0.16f),
                        Column.text("column.person", 0.19f),
                        Column.figure("drop.frees", 0.09f),
                        Column.figure("drop.loss", 0.15f),
                        Column.figure("drop.left", 0.12f)),
                drops.stream()
                        .map(drop -> List.of(
                                (setsTheFinish(drop) ? "◆ " : "")
                                        + PlanText.address(instance, drop.job().index()),
                                drop.job().action().name(),
                                drop.job().person().label(),
                                figures.duration(drop.job().duration()),
                                (drop.loss() < 0 ? "−" : "") + new PlanText(figures).points(drop.loss()),
                                figures.percent(drop.left())))
                        .toList());
    }

    private boolean setsTheFinish(DropOrder.Drop drop) {
        return chain.isPresent()
                && plan.schedule().stepsOf(Task.job(drop.job().index())).stream()
                        .anyMatch(step -> chain.get().timing(step).critical());
    }

    private void pickList() throws IOException {
        List<PickList.Item> items = PickList.of(plan);
        if (items.isEmpty()) {
            return;
        }
        pages.start(Words.get("sheet.pickList"));
        pages.table(
                List.of(
                        Column.text("pdf.order.done", 0.06f),
                        Column.text("column.supply", 0.22f),
                        Column.text("column.used", 0.22f),
                        Column.text("supply.first", 0.16f),
                        Column.text("supply.for", 0.34f)),
                items.stream()
                        .map(item -> List.of(
                                PdfReport.TICK_BOX,
                                item.supply().name(),
                                new WorkText(plan, figures).use(item.supply(), item.used()),
                                steps.clock().time(item.draws().get(0).needed()),
                                Words.firstFew(
                                        item.draws().stream()
                                                .map(draw ->
                                                        draw.job().component().name() + " ("
                                                                + figures.number(draw.amount()
                                                                        .value()) + ")")
                                                .toList(),
                                        5 * MOST_NAMED)))
                        .toList());
    }

    private void byEquipment(CriticalChain chain) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Task task : TaskOrder.byEquipment(plan)) {
            for (ScheduledStep step : plan.schedule().stepsOf(task)) {
                CriticalChain.Timing timing = chain.timing(step);
                rows.add(List.of(
                        PdfReport.TICK_BOX,
                        step.place() == 0 ? steps.equipment(task) : task.place(instance),
                        steps.work(step),
                        steps.when(step),
                        steps.team(step),
                        (timing.critical() ? "◆ " : "")
                                + figures.duration(timing.latestStart().minus(step.start()))));
            }
        }
        pages.start(Words.get("pdf.supervisor"));
        pages.text(Words.get("pdf.supervisor.lead"), Style.NOTE);
        pages.table(
                List.of(
                        Column.text("pdf.order.done", 0.05f),
                        Column.text("column.equipment", 0.2f),
                        Column.text("column.step", 0.2f),
                        Column.text("column.when", 0.2f),
                        Column.text("team", 0.24f),
                        Column.figure("column.slack", 0.11f)),
                rows);
    }
}
