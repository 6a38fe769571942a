package org.pitstop.report.export;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.pitstop.analysis.RiskProfile;
import org.pitstop.analysis.Shift;
import org.pitstop.document.Names;
import org.pitstop.document.NextBreak;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;
import org.pitstop.report.chart.FrontChart;
import org.pitstop.report.chart.Gantt;
import org.pitstop.report.export.PdfPages.Column;
import org.pitstop.report.export.PdfPages.Style;

/** A page for whoever pays, and a work order for each person. */
public final class PdfReport {
    private static final float GANTT_ROW = 17;
    private static final float GANTT_MARGINS = 28;
    private static final float LEAST_CHART = 240;
    private static final float MOST_CHART = 330;
    /** With lower rows the summary's Gantt chart has no names, and a full one follows. */
    private static final float LEGIBLE_ROW = 9;

    private static final List<Float> FIGURE_SHARES = List.of(0.37f, 0.37f, 0.13f, 0.13f);
    private static final String TICK_BOX = "☐";

    /** More pages, which go between the summary and the work orders. */
    public interface Section {
        void write(PdfPages pages) throws IOException;
    }

    private final Decision decision;
    private final Plan plan;
    private final Instance instance;
    private final Figures figures;
    private final PlanText text;
    private final PdfPages pages;
    private final Gantt gantt;

    private PdfReport(Decision decision, PdfPages pages) {
        this.decision = decision;
        this.pages = pages;
        plan = decision.plan();
        instance = plan.instance();
        figures = Figures.of(instance.units());
        text = new PlanText(figures);
        gantt = new Gantt(plan, figures, pages.theme());
    }

    public static void write(Decision decision, List<Section> sections, Path file) throws FileException {
        SafeFiles.write(file, out -> {
            try (PdfPages pages = new PdfPages()) {
                new PdfReport(decision, pages).write(sections, out);
            }
        });
    }

    /** A section as a document of its own. */
    static void writeAlone(String title, Section section, Path file) throws FileException {
        SafeFiles.write(file, out -> {
            try (PdfPages pages = new PdfPages()) {
                section.write(pages);
                pages.save(title, Words.get("pdf.footer.alone", today()), out);
            }
        });
    }

    private static String today() {
        return LocalDate.now(ZoneId.systemDefault()).toString();
    }

    private void write(List<Section> sections, OutputStream out) throws IOException {
        if (summary() < LEGIBLE_ROW) {
            fullGantt();
        }
        for (Section section : sections) {
            section.write(pages);
        }
        for (Shift shift : gantt.shifts()) {
            workOrder(shift);
        }

        pages.save(instance.name(), Words.get("pdf.footer", today(), text.point(plan)), out);
    }

    /** Always one page. Returns the height that was left for each row of the Gantt chart. */
    private float summary() throws IOException {
        pages.start(decision.title());
        pages.text(instance.name(), Style.HEADING);
        pages.skip(8);
        pages.rule(pages.theme().accent());
        pages.skip(9);
        pages.across(
                FIGURE_SHARES,
                Stream.of("pdf.chance", "column.cost", "column.people", "column.jobs")
                        .map(Words::get)
                        .toList(),
                Style.LABEL);
        pages.across(
                FIGURE_SHARES,
                List.of(
                        figures.reliability(plan),
                        figures.money(plan.cost()),
                        figures.number(plan.headCount()),
                        figures.number(plan.jobCount())),
                Style.FIGURE);
        pages.skip(5);
        pages.text(
                text.standing(plan, decision.known()) + " "
                        + text.nextStep(plan, decision.known().front()) + " " + text.costs(plan.breakdown()),
                Style.BODY);
        pages.skip(8);

        List<String> assumptions = assumptions();
        float free = pages.room() - GANTT_MARGINS - 2 * (pages.height("-", Style.HEADING) + 8) - 1;
        for (String assumption : assumptions) {
            free -= pages.height(assumption, Style.NOTE);
        }
        int rows = Math.max(1, gantt.shifts().size());
        float row = Math.min(GANTT_ROW, (free - LEAST_CHART) / rows);
        pages.chart(Math.min(MOST_CHART, free - rows * row), FrontChart.of(decision, pages.theme())::draw);
        heading("pdf.gantt");
        if (gantt.shifts().isEmpty()) {
            pages.text(Words.get("pdf.noJobs"), Style.BODY);
        } else {
            gantt(gantt.shifts(), row);
        }
        heading("pdf.assumptions");
        for (String assumption : assumptions) {
            pages.text(assumption, Style.NOTE);
        }
        return row;
    }

    private List<String> assumptions() {
        RiskProfile.SubsystemRisk weakest =
                RiskProfile.of(plan, new Evaluator(instance)).subsystems().get(0);
        return List.of(
                Words.get(
                        "pdf.assumption.lengths",
                        figures.time(instance.breakLength()),
                        figures.age(instance.missionLength()),
                        instance.people().size()),
                Words.get(
                        "pdf.assumption.system",
                        instance.components().size(),
                        instance.subsystems().size(),
                        instance.components().stream()
                                .filter(component -> !component.working())
                                .count(),
                        new NextBreak(plan).rules()),
                Words.get("pdf.assumption.model"),
                Words.get(
                        "pdf.assumption.weakest",
                        Names.quote(
                                instance.subsystems().get(weakest.subsystem()).name()),
                        figures.percent(weakest.survival().fails())));
    }

    private void heading(String key) throws IOException {
        pages.skip(8);
        pages.text(Words.get(key), Style.HEADING);
    }

    private void fullGantt() throws IOException {
        pages.start(Words.get("pdf.gantt"));
        List<Shift> rest = gantt.shifts();
        while (!rest.isEmpty()) {
            pages.need(GANTT_MARGINS + GANTT_ROW + 1);
            int count = Math.min(rest.size(), (int) ((pages.room() - GANTT_MARGINS - 1) / GANTT_ROW));
            gantt(rest.subList(0, count), GANTT_ROW);
            rest = rest.subList(count, rest.size());
        }
    }

    private void gantt(List<Shift> shifts, float row) throws IOException {
        pages.chart(GANTT_MARGINS / 2, gantt::drawTimes);
        pages.chart(shifts.size() * row, (g, area) -> {
            double height = area.getHeight() / shifts.size();
            for (int i = 0; i < shifts.size(); i++) {
                gantt.drawRow(g, shifts.get(i), new Rectangle2D.Double(0, i * height, area.getWidth(), height));
            }
        });
        pages.chart(GANTT_MARGINS / 2, gantt::drawKey);
    }

    private void workOrder(Shift shift) throws IOException {
        pages.start(Words.get("pdf.order", shift.person().label()));
        pages.text(instance.name(), Style.HEADING);
        pages.skip(2);
        pages.text(
                Words.get(
                        "pdf.order.load",
                        shift.slots().size(),
                        figures.time(shift.load()),
                        figures.time(shift.limit())),
                Style.BODY);
        pages.skip(8);
        pages.chart(GANTT_MARGINS / 2, gantt::drawTimes);
        pages.chart(GANTT_ROW, (g, area) -> gantt.drawRow(g, shift, area));
        pages.skip(10);
        String unit = instance.units().work();
        pages.table(
                List.of(
                        new Column(Words.get("pdf.order.done"), 0.06f, false),
                        new Column(Words.get("column.subsystem"), 0.28f, false),
                        new Column(Words.get("column.component"), 0.17f, false),
                        new Column(Words.get("column.action"), 0.19f, false),
                        new Column(Words.get("pdf.order.state"), 0.09f, false),
                        new Column(Figures.header(Words.get("column.start"), unit), 0.09f, true),
                        new Column(Figures.header(Words.get("column.duration"), unit), 0.12f, true)),
                shift.slots().stream()
                        .map(slot -> List.of(
                                TICK_BOX,
                                slot.job().subsystem().name(),
                                slot.job().component().name(),
                                slot.job().action().name(),
                                Words.get(slot.job().component().working() ? "state.working" : "state.failed"),
                                figures.decimals(slot.start().units(), 2, 2),
                                figures.decimals(slot.job().duration().units(), 2, 2)))
                        .toList());
        pages.need(110);
        pages.skip(14);
        pages.text(Words.get("pdf.order.notes"), Style.LABEL);
        pages.skip(64);
        pages.rule(pages.theme().muted());
        pages.skip(3);
        pages.across(
                List.of(0.4f, 0.4f, 0.2f),
                Stream.of("pdf.order.doneBy", "pdf.order.checkedBy", "pdf.order.date")
                        .map(Words::get)
                        .toList(),
                Style.LABEL);
    }
}
