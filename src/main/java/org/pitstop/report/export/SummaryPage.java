package org.pitstop.report.export;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.ui.Drawable;
import org.pitstop.analysis.RiskProfile;
import org.pitstop.document.Names;
import org.pitstop.document.NextBreak;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.TrustText;
import org.pitstop.report.Words;
import org.pitstop.report.WorkText;
import org.pitstop.report.Workforce;
import org.pitstop.report.chart.FrontChart;
import org.pitstop.report.chart.Gantt;
import org.pitstop.report.chart.TimeAxis;
import org.pitstop.report.chart.Timeline;
import org.pitstop.report.chart.TimelinePainter;
import org.pitstop.report.export.PdfPages.Style;

/** The page for whoever pays and approves. A chart of the work that does not fit on it follows on pages of its own. */
final class SummaryPage {
    private static final float ROW = 17;
    private static final float LOAD_ROW = 14;
    private static final float AXIS = 20;
    private static final float KEY = 14;
    private static final float LEAST_CHART = 190;
    private static final float MOST_CHART = 320;

    /** Lower rows have no room for names. */
    private static final float LEGIBLE_ROW = 10;

    private static final List<Float> FIGURE_SHARES = List.of(0.28f, 0.28f, 0.26f, 0.1f, 0.08f);

    /** A chart of the work, a row for each person. */
    private record Rows(Drawable axis, List<Drawable> people, List<Drawable> loads, Drawable key) {}

    private final Decision decision;
    private final Plan plan;
    private final Instance instance;
    private final Figures figures;
    private final PdfPages pages;

    SummaryPage(Decision decision, PdfPages pages) {
        this.decision = decision;
        this.pages = pages;
        plan = decision.plan();
        instance = plan.instance();
        figures = Figures.of(instance.units());
    }

    void write() throws IOException {
        headline();
        List<String> assumptions = assumptions();
        Rows rows = instance.timed() ? timeline() : gantt();
        float free =
                pages.room() - AXIS - KEY - 2 * (pages.height("-", Style.HEADING) + 8) - PdfReport.SIGNATURE_HEIGHT - 2;
        for (String assumption : assumptions) {
            free -= pages.height(assumption, Style.NOTE);
        }
        int count = rows.people().size() + rows.loads().size();
        float row = Math.min(ROW, (free - LEAST_CHART) / Math.max(1, count));
        boolean fits = row >= LEGIBLE_ROW;
        pages.chart(
                Math.max(LEAST_CHART, Math.min(MOST_CHART, fits ? free - count * row : free)),
                FrontChart.of(decision, pages.theme())::draw);
        if (count == 0) {
            pages.heading(Words.get("pdf.gantt"));
            pages.text(Words.get("pdf.noJobs"), Style.BODY);
        } else if (fits) {
            pages.heading(Words.get("pdf.gantt"));
            draw(rows, row, row);
        }
        pages.heading(Words.get("pdf.assumptions"));
        for (String assumption : assumptions) {
            pages.text(assumption, Style.NOTE);
        }
        PdfReport.signatures(pages, "pdf.order.approvedBy", "pdf.order.signature", "pdf.order.date");
        if (count > 0 && !fits) {
            pages.start(Words.get("pdf.gantt"));
            draw(rows, ROW - 3, LOAD_ROW);
        }
    }

    private void headline() throws IOException {
        PlanText text = new PlanText(figures);
        WorkText work = new WorkText(plan, figures);
        pages.start(decision.title());
        pages.text(instance.name(), Style.HEADING);
        pages.skip(8);
        pages.rule(pages.theme().accent());
        pages.skip(9);
        pages.across(
                FIGURE_SHARES,
                Stream.of("pdf.chance", "column.cost", "column.finish", "column.people", "column.jobs")
                        .map(Words::get)
                        .toList(),
                Style.LABEL);
        pages.across(
                FIGURE_SHARES,
                List.of(
                        figures.reliability(plan),
                        figures.money(plan.cost()),
                        work.finish(),
                        figures.number(Workforce.people(plan)),
                        figures.number(plan.jobCount())),
                Style.FIGURE);
        pages.skip(5);
        pages.text(
                text.standing(plan, decision.known()) + " "
                        + text.nextStep(plan, decision.known().front()) + " " + text.costs(plan.breakdown()) + " "
                        + work.finishing(),
                Style.BODY);
        if (decision.outlook().isPresent()) {
            TrustText trust = new TrustText(decision.outlook().get(), figures);
            pages.text(
                    Words.get("pdf.outlook", trust.interval()) + " " + trust.punctuality(),
                    decision.outlook().get().punctuality().sureEnough() ? Style.BODY : Style.STRONG);
        }
        for (String caution : Stream.concat(Stream.of(work.trainsDown()), decision.cautions().stream())
                .toList()) {
            pages.text(caution, Style.STRONG);
        }
        pages.skip(8);
    }

    private List<String> assumptions() {
        RiskProfile.SubsystemRisk weakest = RiskProfile.of(plan, new Evaluator(instance))
                .within(Structure.SYSTEM, instance.structure())
                .get(0);
        return List.of(
                Words.get(
                        "pdf.assumption.lengths",
                        figures.duration(instance.breakLength()),
                        figures.age(instance.missionLength()),
                        Workforce.available(instance)),
                Words.get(
                        "pdf.assumption.system",
                        instance.components().size(),
                        instance.structure().tops().size(),
                        instance.components().stream()
                                .filter(component -> !component.working())
                                .count(),
                        new NextBreak(plan).rules()),
                Words.get("pdf.assumption.model") + " "
                        + Words.get(instance.timed() ? "pdf.assumption.timed" : "pdf.assumption.untimed"),
                Words.get(
                        "pdf.assumption.weakest",
                        Names.quote(
                                instance.subsystems().get(weakest.subsystem()).name()),
                        figures.percent(weakest.survival().fails())));
    }

    private Rows gantt() {
        Gantt gantt = new Gantt(plan, figures, pages.theme());
        return new Rows(
                gantt::drawTimes,
                gantt.shifts().stream()
                        .<Drawable>map(shift -> (g, area) -> gantt.drawRow(g, shift, area))
                        .toList(),
                List.of(),
                gantt::drawKey);
    }

    private Rows timeline() {
        Timeline timeline = new Timeline(plan, true, figures);
        TimelinePainter painter = new TimelinePainter(timeline, pages.theme());
        Function<Rectangle2D, TimeAxis> axis = area -> new TimeAxis(0, timeline.length(), area);
        return new Rows(
                (g, area) -> painter.drawAxis(g, axis.apply(area)),
                timeline.rows(Timeline.Grouping.PERSON).stream()
                        .<Drawable>map(row -> (g, area) ->
                                painter.drawRow(g, row, Timeline.Grouping.PERSON, axis.apply(area), Optional.empty()))
                        .toList(),
                timeline.loads().stream()
                        .<Drawable>map(load -> (g, area) -> painter.drawLoad(g, load, axis.apply(area)))
                        .toList(),
                painter::drawKey);
    }

    /** The axis is repeated on each page. */
    private void draw(Rows rows, float height, float loadHeight) throws IOException {
        pages.chart(AXIS, rows.axis());
        int drawn = 0;
        for (Drawable row :
                Stream.concat(rows.people().stream(), rows.loads().stream()).toList()) {
            if (pages.turnFor(height + KEY)) {
                pages.chart(AXIS, rows.axis());
            }
            pages.chart(drawn++ < rows.people().size() ? height : loadHeight, row);
        }
        pages.chart(KEY, rows.key());
    }
}
