package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pitstop.model.Weibull;

/** A lifetime's survival and hazard curves, with a line at the component's age and a band over the coming mission. */
public record LifeCharts(Weibull lifetime, double age, double mission, ChartTheme theme, Locale locale) {
    private static final int POINTS = 100;
    /** Beyond this, an axis cannot be drawn. */
    private static final double HIGHEST = 1e250;

    public JFreeChart survival() {
        return chart(time -> Math.exp(-lifetime.cumulativeHazard(time)), RoundAxis.Scale.CHANCE, 1.03);
    }

    public JFreeChart hazard() {
        // A falling hazard starts at infinity, so the scale is taken a little way in.
        double top = Math.max(lifetime.hazardRate(span() / 25), lifetime.hazardRate(span()));
        return chart(lifetime::hazardRate, RoundAxis.Scale.PLAIN, top > 1 / HIGHEST ? Math.min(HIGHEST, 1.1 * top) : 1);
    }

    /** To past the end of the mission, and to where most units have failed. */
    private double span() {
        return Math.max(1.15 * (age + mission), lifetime.scale() * Math.min(2.5, Math.pow(3, 1 / lifetime.shape())));
    }

    private JFreeChart chart(DoubleUnaryOperator curve, RoundAxis.Scale scale, double top) {
        XYSeries series = new XYSeries("");
        for (int i = 0; i <= POINTS; i++) {
            double time = span() * i / POINTS;
            series.add(time, Math.min(2 * top, curve.applyAsDouble(time)));
        }
        RoundAxis ages = new RoundAxis("", RoundAxis.Scale.PLAIN, locale);
        ages.setRange(0, span());
        RoundAxis values = new RoundAxis("", scale, locale);
        values.setRange(0, top);
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
        line.setDrawSeriesLineAsPath(true);
        line.setSeriesPaint(0, theme.accent());
        line.setSeriesStroke(0, new BasicStroke(2));
        XYPlot plot = new XYPlot(new XYSeriesCollection(series), ages, values, line);
        plot.addDomainMarker(
                new IntervalMarker(
                        age, age + mission, Colors.faded(theme.accent(), 0.2), new BasicStroke(0), null, null, 1),
                Layer.BACKGROUND);
        plot.addDomainMarker(new ValueMarker(age, theme.text(), new BasicStroke(1.2f)));
        return theme.chart(plot);
    }
}
