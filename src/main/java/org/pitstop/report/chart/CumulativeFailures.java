package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.report.Words;

/** The failures of a group so far, by date: those that were seen, and those that the fit expects of the same running. */
public record CumulativeFailures(RepairFit fit, double unitsPerDay, ChartTheme theme, Locale locale) {
    private static final int STEPS = 200;
    private static final double MILLIS_IN_DAY = 86_400_000;

    /** Empty without a fit. */
    public Optional<JFreeChart> chart() {
        XYSeries observed = new XYSeries("observed");
        XYSeries fitted = new XYSeries("fitted");
        for (RepairFit.Tally tally : fit.cumulative(STEPS, unitsPerDay)) {
            observed.add(tally.day() * MILLIS_IN_DAY, tally.observed());
            fitted.add(tally.day() * MILLIS_IN_DAY, tally.fitted());
        }
        if (observed.isEmpty()) {
            return Optional.empty();
        }
        XYSeriesCollection both = new XYSeriesCollection(observed);
        both.addSeries(fitted);
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        lines.setSeriesPaint(0, theme.text());
        lines.setSeriesStroke(0, new BasicStroke(1.5f));
        lines.setSeriesPaint(1, theme.accent());
        lines.setSeriesStroke(
                1, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
        RoundAxis counts = new RoundAxis(Words.get("history.axis.failures"), RoundAxis.Scale.PLAIN, locale);
        counts.setRange(0, 1.05 * Math.max(observed.getMaxY(), fitted.getMaxY()));
        DateAxis dates = new DateAxis("", TimeZone.getTimeZone("UTC"), locale);
        dates.setLowerMargin(0);
        dates.setUpperMargin(0);
        return Optional.of(theme.chart(new XYPlot(both, dates, counts, lines)));
    }
}
