package org.pitstop.report.export;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.analysis.Shift;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.analysis.schedule.WorkDay;
import org.pitstop.model.Action;
import org.pitstop.model.Amount;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;
import org.pitstop.report.Clock;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.StepText;
import org.pitstop.report.Words;
import org.pitstop.report.WorkText;
import org.pitstop.report.chart.Gantt;
import org.pitstop.report.export.PdfPages.Column;
import org.pitstop.report.export.PdfPages.Style;

/** A work order for each person, or if the work is timed, for each of their days. */
final class WorkOrderPages {
    private static final int MOST_NAMED = 4;

    private final Decision decision;
    private final Plan plan;
    private final Figures figures;
    private final StepText steps;
    private final Clock clock;
    private final PdfPages pages;

    WorkOrderPages(Decision decision, PdfPages pages) {
        this.decision = decision;
        this.pages = pages;
        plan = decision.plan();
        figures = Figures.of(plan.instance().units());
        steps = new StepText(plan, figures);
        clock = steps.clock();
    }

    void write() throws IOException {
        if (plan.instance().timed()) {
            StepNetwork network = new StepNetwork(plan);
            for (WorkDay day : WorkDay.of(
                    plan,
                    clock.knowsItsUnit() ? clock.dayTicks() : plan.finish().ticks() + 1,
                    clock.midnight())) {
                daySheet(day, network);
            }
        } else {
            Gantt gantt = new Gantt(plan, figures, pages.theme());
            for (Shift shift : gantt.shifts()) {
                workOrder(shift, gantt);
            }
        }
    }

    private void workOrder(Shift shift, Gantt gantt) throws IOException {
        head(
                shift.person(),
                "",
                Words.get(
                        "pdf.order.load",
                        shift.slots().size(),
                        figures.duration(shift.load()),
                        figures.duration(shift.limit())));
        pages.chart(14, gantt::drawTimes);
        pages.chart(17, (g, area) -> gantt.drawRow(g, shift, area));
        pages.skip(10);
        pages.table(
                List.of(
                        Column.text("pdf.order.done", 0.06f),
                        Column.text("column.subsystem", 0.21f),
                        Column.text("column.component", 0.16f),
                        Column.text("column.action", 0.17f),
                        Column.text("pdf.order.state", 0.09f),
                        Column.figure("column.start", 0.11f),
                        Column.figure("column.duration", 0.1f),
                        Column.figure("pdf.order.actual", 0.1f)),
                shift.slots().stream()
                        .map(slot -> List.of(
                                PdfReport.TICK_BOX,
                                slot.job().subsystem().name(),
                                slot.job().component().name(),
                                slot.job().action().name(),
                                Words.get(slot.job().component().working() ? "state.working" : "state.failed"),
                                clock.time(slot.start()),
                                figures.duration(slot.job().duration()),
                                PdfReport.BLANK))
                        .toList(),
                row -> notes(Task.job(shift.slots().get(row).job().index())));
        foot();
    }

    private void daySheet(WorkDay day, StepNetwork network) throws IOException {
        List<WorkDay.Stint> stints = day.stints();
        long first = stints.get(0).period().from();
        head(
                day.person(),
                "." + day.number(),
                clock.date(first) + ". " + Words.get("pdf.day.load", stints.size(), figures.duration(day.work()))
                        + (clock.isDated() ? "" : " " + Words.get("pdf.day.elapsed")));
        List<List<String>> rows =
                stints.stream().map(stint -> row(stint, day.person(), network)).toList();
        List<Integer> filled = IntStream.range(0, rows.get(0).size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .boxed()
                .toList();
        // The step takes the room of the columns that nothing is in.
        float spare = 0.21f * (rows.get(0).size() - filled.size());
        List<Column> columns = List.of(
                Column.text("pdf.order.done", 0.06f),
                Column.text("column.when", 0.14f),
                Column.text("column.step", 0.28f + spare),
                Column.text("pdf.day.with", 0.21f),
                Column.text("pdf.day.after", 0.21f),
                Column.figure("pdf.order.actual", 0.1f));
        pages.table(
                filled.stream().map(columns::get).toList(),
                rows.stream().map(row -> filled.stream().map(row::get).toList()).toList(),
                row -> IntStream.range(0, row)
                                .anyMatch(earlier -> stints.get(earlier)
                                        .step()
                                        .task()
                                        .equals(stints.get(row).step().task()))
                        ? List.of()
                        : notes(stints.get(row).step().task()));
        foot();
    }

    private List<String> row(WorkDay.Stint stint, Person person, StepNetwork network) {
        ScheduledStep step = stint.step();
        Predicate<Seat> own = seat -> seat.person() == person.index();
        String remarks = (stint.period().from() > step.startTicks() ? "\n" + Words.get("pdf.day.continued") : "")
                + (stint.period().to() < step.endTicks() ? "\n" + Words.get("pdf.day.continues") : "")
                + (plan.step(step).unbroken() ? "\n" + Words.get("pdf.day.unbroken") : "");
        return List.of(
                PdfReport.TICK_BOX,
                clock.timeOfDay(stint.period().from()) + "–"
                        + clock.timeOfDay(stint.period().to()) + remarks,
                steps.equipment(step.task()) + "\n" + steps.work(step),
                steps.people(step.team().stream().filter(own.negate()).toList()),
                Words.firstFew(
                        steps.prerequisites(
                                network,
                                step,
                                earlier -> earlier.team().stream().anyMatch(own)),
                        MOST_NAMED),
                PdfReport.BLANK);
    }

    private List<String> notes(Task task) {
        Action action = task.kind() == Task.Kind.JOB ? plan.action(task.index()) : null;
        if (action == null) {
            return List.of();
        }
        String uses = action.uses().entrySet().stream()
                .filter(use -> !use.getValue().equals(Amount.ZERO))
                .map(use -> use.getKey() + " (" + figures.number(use.getValue().value()) + ")")
                .collect(Collectors.joining(", "));
        return List.of(
                String.join(" · ", WorkText.details(decision.words(), task.index())),
                uses.isEmpty() ? "" : Words.get("pdf.order.uses", uses),
                decision.words().instructions(task.index(), action));
    }

    /** An order's number is the person's place in the crews, so that it stays the same from one revision to the next. */
    private void head(Person person, String day, String load) throws IOException {
        pages.start(Words.get("pdf.order", person.label()));
        pages.across(
                List.of(0.68f, 0.32f),
                List.of(plan.instance().name(), Words.get("pdf.order.number", (person.index() + 1) + day)),
                Style.HEADING);
        pages.skip(2);
        pages.text(load, Style.BODY);
        pages.skip(8);
    }

    private void foot() throws IOException {
        pages.need(60 + PdfReport.SIGNATURE_HEIGHT);
        pages.skip(12);
        pages.text(Words.get("pdf.order.notes"), Style.LABEL);
        pages.skip(34);
        PdfReport.signatures(
                pages, "pdf.order.approvedBy", "pdf.order.doneBy", "pdf.order.checkedBy", "pdf.order.date");
    }
}
