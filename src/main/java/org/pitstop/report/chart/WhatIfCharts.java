package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pitstop.analysis.whatif.ReliabilitySpread;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;

/** The chart of the sweep of the break, and that of a plan's simulated reliability. */
public final class WhatIfCharts {
    private static final int BINS = 36;

    /** The share of the draws at each end that the histogram leaves out, so that a stray one does not squeeze it. */
    private static final double TAIL = 0.002;

    private WhatIfCharts() {}

    /** The best reliability against the length of the break. A plateau far beyond the sweep is left off. */
    public static JFreeChart sweep(Sweeps sweeps, Figures figures, ChartTheme theme) {
        double longest =
                sweeps.breaks().get(sweeps.breaks().size() - 1).length().units();
        Optional<Sweeps.Plateau> plateau =
                sweeps.plateau().filter(found -> found.length().units() <= 3 * longest);
        List<Sweeps.Point> points = new ArrayList<>(sweeps.breaks());
        points.addAll(sweeps.steps());
        plateau.ifPresent(found -> points.add(new Sweeps.Point(found.length(), found.level())));
        XYSeries series = new XYSeries(0);
        points.forEach(point ->
                point.level().best().ifPresent(plan -> series.add(point.length().units(), plan.reliability())));

        XYLineAndShapeRenderer renderer = new XYStepRenderer();
        renderer.setDefaultShapesVisible(true);
        renderer.setSeriesPaint(0, theme.accent());
        renderer.setSeriesStroke(0, new BasicStroke(2));
        renderer.setSeriesShape(0, Pen.dot(0, 0, 3.5));
        XYPlot plot = new XYPlot(
                new XYSeriesCollection(series),
                new RoundAxis(
                        Figures.header(
                                Words.get("sweep.length"), figures.units().work()),
                        RoundAxis.Scale.PLAIN,
                        figures.locale()),
                new RoundAxis(Words.get("chart.chance"), RoundAxis.Scale.CHANCE, figures.locale()),
                renderer);
        double present = sweeps.instance().breakLength().units();
        double end =
                Math.max(longest, plateau.map(found -> found.length().units()).orElse(0.0));
        plot.getDomainAxis().setRange(0, end > 0 ? 1.04 * end : 1);
        plot.getRangeAxis().setAutoRangeMinimumSize(series.getMaxY() > series.getMinY() ? 1e-13 : 0.02);
        double flat = plateau.map(found -> found.length().units()).orElse(Double.NaN);
        // The labels of the two lines turn away from each other, unless that would be off the chart.
        boolean flatOnLeft = flat < present ? flat > 0.25 * end : flat > 0.72 * end;
        plot.addDomainMarker(theme.marker(present, Words.get("sweep.now"), flat >= present));
        plateau.ifPresent(found -> {
            ValueMarker marker =
                    theme.marker(flat, Words.get(found.exact() ? "sweep.flat" : "sweep.flat.open"), flatOnLeft);
            marker.setLabelOffset(new RectangleInsets(22, 5, 22, 5));
            plot.addDomainMarker(marker);
        });
        return theme.chart(plot);
    }

    /** A histogram of the draws, with those inside the interval in the accent colour. */
    public static JFreeChart spread(Trust trust, Figures figures, ChartTheme theme) {
        ReliabilitySpread spread = trust.reliability();
        double from = spread.quantile(TAIL).survives();
        double width = (spread.quantile(1 - TAIL).survives() - from) / BINS;
        boolean single = width < 1e-15;
        double step = single ? 1e-3 : width;
        int[] counts = new int[single ? 1 : BINS];
        for (double log : spread.logs()) {
            int bin = single ? 0 : (int) Math.floor((Math.exp(log) - from) / step);
            if (bin >= 0 && bin < counts.length) {
                counts[bin]++;
            }
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(new XYIntervalSeries(0));
        data.addSeries(new XYIntervalSeries(1));
        for (int bin = 0; bin < counts.length; bin++) {
            double middle = single ? from : from + (bin + 0.5) * step;
            boolean inside = single
                    || (middle >= spread.low().survives()
                            && middle <= spread.high().survives());
            data.getSeries(inside ? 0 : 1)
                    .add(middle, middle - 0.44 * step, middle + 0.44 * step, counts[bin], 0, counts[bin]);
        }
        XYBarRenderer bars = new XYBarRenderer();
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, Colors.faded(theme.accent(), 0.6));
        bars.setSeriesPaint(1, Colors.faded(theme.muted(), 0.3));
        RoundAxis across = new RoundAxis(Words.get("chart.chance"), RoundAxis.Scale.CHANCE, figures.locale());
        across.setRange(from - (single ? BINS / 2.0 : 1) * step, from + (single ? BINS / 2.0 : BINS + 1) * step);
        NumberAxis up = new NumberAxis();
        up.setVisible(false);
        up.setUpperMargin(0.14);
        XYPlot plot = new XYPlot(data, across, up, bars);
        plot.setRangeGridlinesVisible(false);
        double planned = trust.plan().reliability();
        ValueMarker marker = theme.marker(
                planned, Words.get("trust.planned"), planned > across.getRange().getCentralValue());
        marker.setLabelAnchor(
                planned > across.getRange().getCentralValue() ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(
                planned > across.getRange().getCentralValue() ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
        plot.addDomainMarker(marker);
        JFreeChart chart = theme.chart(plot);
        // With no upright axis, the first tick's label needs a margin of its own.
        RectangleInsets insets = plot.getInsets();
        plot.setInsets(new RectangleInsets(
                insets.getTop(), 2 * ChartTheme.RIGHT_MARGIN, insets.getBottom(), insets.getRight()));
        return chart;
    }
}
