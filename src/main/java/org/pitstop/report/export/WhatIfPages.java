package org.pitstop.report.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.analysis.whatif.StandardStudy;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.model.Crew;
import org.pitstop.model.Scenario;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.PurchaseText;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.SetbackText;
import org.pitstop.report.SweepText;
import org.pitstop.report.TrustText;
import org.pitstop.report.Words;
import org.pitstop.report.chart.OverlayChart;
import org.pitstop.report.chart.Tornado;
import org.pitstop.report.chart.WhatIfCharts;
import org.pitstop.report.export.PdfPages.Column;
import org.pitstop.report.export.PdfPages.Style;

/** A what-if analysis on paper. */
final class WhatIfPages {
    private static final float TORNADO_ROW = 15;
    private static final int MOST_IN_LEGEND = 40;
    private static final int MOST_OVERRUNS = 8;
    private static final int MOST_TEAMS = 3;
    private static final List<Float> MEASURE_SHARES = List.of(0.1f, 0.18f, 0.13f, 0.13f, 0.13f);

    private final WhatIf whatIf;
    private final PdfPages pages;
    private final Figures figures;

    WhatIfPages(WhatIf whatIf, PdfPages pages) {
        this.whatIf = whatIf;
        this.pages = pages;
        figures = Figures.of(whatIf.instance().units());
    }

    /** The manager's questions come first, and the analyst's study after them. */
    void write() throws IOException {
        if (whatIf.purchases().isPresent()) {
            purchases(whatIf.purchases().get());
        } else if (whatIf.sweeps().isPresent()) {
            sweeps(whatIf.sweeps().get());
        }
        if (whatIf.setbacks().isPresent()) {
            setbacks(whatIf.setbacks().get());
        }
        if (whatIf.trust().isPresent()) {
            trust(whatIf.trust().get());
        }
        if (whatIf.study().isPresent()) {
            effects(whatIf.study().get());
            measures(whatIf.study().get());
            teams(whatIf.study().get());
        }
    }

    private void purchases(Purchases purchases) throws IOException {
        PurchaseText text = new PurchaseText(purchases, figures);
        start("buy.title", (text.verdict() + " " + text.baseline() + " " + text.doubt()).strip());
        pages.table(
                List.of(
                        Column.text("buy.what", 0.27f),
                        Column.text("buy.price", 0.31f),
                        new Column(text.gainTitle(), 0.23f, false),
                        new Column(text.savingTitle(), 0.19f, false)),
                purchases.values().stream()
                        .map(value -> List.of(
                                text.what(value.purchase()),
                                text.price(value.purchase()),
                                text.gain(value),
                                text.saving(value)))
                        .toList());
        if (purchases.sweeps().isPresent()) {
            breakLengths(purchases.sweeps().get());
        }
    }

    private void setbacks(Setbacks setbacks) throws IOException {
        SetbackText text = new SetbackText(setbacks, figures);
        start("setback.title", Words.get("setback.plan", new PlanText(figures).point(setbacks.plan())));
        pages.table(
                List.of(
                        Column.text("setback.if", 0.26f),
                        Column.text("setback.fate", 0.37f),
                        Column.text("setback.advice", 0.37f)),
                setbacks.results().stream()
                        .map(result -> List.of(text.what(result), text.fate(result), text.advice(result)))
                        .toList());
    }

    private void effects(Study study) throws IOException {
        start("pdf.whatIf", new ScenarioText(figures).baseline(study, whatIf.budget()));
        Tornado tornado = new Tornado(study, whatIf.budget(), figures, pages.theme());
        for (ScenarioResult result : tornado.rows()) {
            pages.chart(TORNADO_ROW, (g, area) -> tornado.drawRow(g, result, area));
        }
        pages.skip(12);
        pages.need(330);
        pages.text(Words.get("pdf.fronts"), Style.HEADING);
        OverlayChart overlay = new OverlayChart(study, study.base(), whatIf.budget(), figures, pages.theme());
        pages.chart(
                310, study.results().size() <= MOST_IN_LEGEND ? overlay.withLegend(pages.theme()) : overlay.chart());
    }

    private void measures(Study study) throws IOException {
        ScenarioText text = new ScenarioText(figures);
        start("pdf.measures", text.basis(study));
        List<Column> columns = new ArrayList<>(List.of(Column.text("scenario", 0.33f)));
        for (int i = 0; i < MEASURE_SHARES.size(); i++) {
            columns.add(new Column(ScenarioText.measureTitles().get(i), MEASURE_SHARES.get(i), true));
        }
        pages.table(
                columns,
                study.results().stream()
                        .map(result -> Stream.concat(
                                        Stream.of(ScenarioText.title(result.scenario())),
                                        text.measures(study, result).stream().limit(MEASURE_SHARES.size()))
                                .toList())
                        .toList());
        pages.skip(8);
        // The names of the standard scenarios say it all.
        List<Scenario> standard = StandardStudy.of(
                whatIf.instance().crew().stream().map(Crew::name).toList());
        for (ScenarioResult result : study.scenarios()) {
            if (!standard.contains(result.scenario())) {
                pages.text(result.name() + ": " + text.describe(result.scenario()) + ".", Style.NOTE);
            }
        }
        for (String reason : ScenarioText.reasons(study.results())) {
            pages.text(reason, Style.NOTE);
        }
    }

    private void teams(Study study) throws IOException {
        start("pdf.teams", Words.get("pdf.teams.lead", MOST_TEAMS));
        pages.table(
                List.of(
                        Column.text("scenario", 0.25f),
                        Column.text("scenario.headCounts", 0.31f),
                        Column.text("sheet.teams", 0.44f)),
                study.results().stream()
                        .filter(result -> !result.teams().isEmpty())
                        .map(result -> List.of(
                                ScenarioText.title(result.scenario()),
                                ScenarioText.headCounts(result),
                                ScenarioText.commonest(result, MOST_TEAMS)))
                        .toList());
    }

    private void sweeps(Sweeps sweeps) throws IOException {
        SweepText text = new SweepText(sweeps, figures);
        start("pdf.sweeps", text.baseline());
        int rank = 0;
        for (SweepText.Lever lever : text.levers()) {
            pages.text(++rank + ".  " + text.sentence(lever), Style.BODY);
            pages.skip(2);
        }
        breakLengths(sweeps);
    }

    private void breakLengths(Sweeps sweeps) throws IOException {
        pages.skip(10);
        pages.need(300);
        pages.text(new SweepText(sweeps, figures).plateau(), Style.BODY);
        pages.skip(6);
        pages.chart(250, WhatIfCharts.sweep(sweeps, figures, pages.theme()));
    }

    private void trust(Trust trust) throws IOException {
        TrustText text = new TrustText(trust, figures);
        start("pdf.trust", new PlanText(figures).point(trust.plan()) + ". " + text.method());
        pages.text(text.reliability(), Style.BODY);
        pages.chart(190, WhatIfCharts.spread(trust, figures, pages.theme()));
        pages.skip(12);
        pages.text(
                text.punctuality()
                        + whatIf.reserve()
                                .map(reserve -> " " + text.reserve(reserve))
                                .orElse(""),
                Style.BODY);
        pages.table(
                List.of(
                        Column.text("column.person", 0.4f),
                        Column.figure("column.work", 0.2f),
                        Column.figure("column.idle", 0.2f),
                        Column.figure("trust.overrun", 0.2f)),
                trust.punctuality().people().stream()
                        .limit(MOST_OVERRUNS)
                        .map(one -> List.of(
                                one.shift().person().label(),
                                figures.duration(one.shift().load()),
                                figures.duration(one.shift().idle()),
                                text.overrun(one)))
                        .toList());
    }

    private void start(String title, String lead) throws IOException {
        pages.start(Words.get(title));
        pages.text(whatIf.instance().name(), Style.HEADING);
        pages.skip(4);
        pages.text(lead, Style.NOTE);
        pages.skip(10);
    }
}
