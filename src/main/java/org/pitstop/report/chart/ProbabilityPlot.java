package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.pitstop.lifedata.Bounds;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.lifedata.Life;
import org.pitstop.lifedata.PlottingPositions;
import org.pitstop.model.Weibull;
import org.pitstop.report.Figures;
import org.pitstop.report.FitText;
import org.pitstop.report.Words;

/** Weibull paper: the logarithm of cumulative hazard against that of age, on which a Weibull is a straight line. */
public record ProbabilityPlot(GroupFit group, String unit, ChartTheme theme, Locale locale) {
    private static final int STEPS = 60;
    private static final int MOST_POINTS = 600;

    public JFreeChart chart() {
        Optional<Weibull> lifetime = group.estimate().usable();
        List<PlottingPositions.Point> points = PlottingPositions.of(
                group.lives(),
                age -> lifetime.map(life -> life.cumulativeHazard(age)).orElse(0.0));
        XYSeries dots = dots(points);
        double oldest = Math.log10(group.lives().stream()
                .mapToDouble(Life::time)
                .filter(time -> time > 0)
                .max()
                .orElse(1));
        double youngest = Math.min(dots.isEmpty() ? oldest - 0.7 : dots.getMinX(), oldest - 0.3);
        double from = youngest - 0.08 * (oldest - youngest);
        double to = oldest + 0.12 * (oldest - youngest);
        YIntervalSeries line = new YIntervalSeries("");
        lifetime.ifPresent(life ->
                IntStream.rangeClosed(0, STEPS).forEach(i -> add(line, life, from + (to - from) * i / STEPS)));
        double lowest = dots.isEmpty() ? -2 : dots.getMinY() - 0.45;
        double highest = Math.max(
                dots.isEmpty() ? 0 : dots.getMaxY() + 0.3,
                line.isEmpty() ? lowest + 1 : Math.min(0.85, line.getYValue(STEPS) + 0.15));

        PaperAxis ages = new PaperAxis(Figures.header(Words.get("fit.axis.age"), unit), locale);
        ages.setRange(from, to);
        PaperAxis shares = new PaperAxis(Words.get("fit.axis.failed"), locale);
        shares.setRange(lowest, highest);
        XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
        double radius = dots.getItemCount() > 100 ? 2 : 3;
        marks.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        marks.setSeriesPaint(0, theme.text());
        XYPlot plot = new XYPlot(new XYSeriesCollection(dots), ages, shares, marks);
        DeviationRenderer band = new DeviationRenderer(true, false);
        band.setSeriesPaint(0, theme.accent());
        band.setSeriesFillPaint(0, theme.accent());
        band.setSeriesStroke(0, new BasicStroke(2));
        band.setAlpha(0.16f);
        YIntervalSeriesCollection fitted = new YIntervalSeriesCollection();
        fitted.addSeries(line);
        plot.setDataset(1, fitted);
        plot.setRenderer(1, band);
        return theme.chart(plot);
    }

    /** Of a long history, those that would be drawn on top of each other are left out. */
    private static XYSeries dots(List<PlottingPositions.Point> points) {
        XYSeries dots = new XYSeries("");
        double last = Double.NEGATIVE_INFINITY;
        for (PlottingPositions.Point point : points) {
            double height = Math.log10(point.cumulativeHazard());
            if (Double.isFinite(height) && (points.size() <= MOST_POINTS || height > last + 0.01)) {
                dots.add(Math.log10(point.age()), height);
                last = height;
            }
        }
        return dots;
    }

    private void add(YIntervalSeries line, Weibull life, double logAge) {
        double height = life.shape() * (logAge - Math.log10(life.scale()));
        Optional<Bounds> bounds = group.estimate() instanceof Estimate.Fit fit
                ? Optional.of(fit.hazardBounds(Math.pow(10, logAge)))
                : Optional.empty();
        line.add(
                logAge,
                drawable(height),
                drawable(bounds.map(both -> Math.log10(both.low())).orElse(height)),
                drawable(bounds.map(both -> Math.log10(both.high())).orElse(height)));
    }

    private static double drawable(double height) {
        return Double.isNaN(height) ? -50 : Math.max(-50, Math.min(50, height));
    }

    /** Its values are logarithms: of age along the bottom, and of cumulative hazard up the side. */
    private static final class PaperAxis extends NumberAxis {
        private static final long serialVersionUID = 1;
        private static final double[] PERCENTAGES = {
            1e-7, 1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 50, 70, 90, 99, 99.9
        };

        private final Locale locale;

        PaperAxis(String title, Locale locale) {
            super(title);
            this.locale = locale;
        }

        @Override
        public List<Tick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            boolean across = RectangleEdge.isTopOrBottom(edge);
            double room = getRange().getLength() * (across ? 56 / area.getWidth() : 15 / area.getHeight());
            TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<Tick> ticks = new ArrayList<>();
            for (double value : across ? ages(room) : PERCENTAGES) {
                double at = Math.log10(across ? value : -Math.log1p(-value / 100));
                if (getRange().contains(at)
                        && (ticks.isEmpty() || at - ((NumberTick) ticks.get(ticks.size() - 1)).getValue() >= room)) {
                    ticks.add(new NumberTick(
                            at, new FitText(locale, "").number(value) + (across ? "" : "%"), anchor, anchor, 0));
                }
            }
            return ticks;
        }

        private double[] ages(double room) {
            double[] multiples = room > 0.3
                    ? new double[] {1}
                    : room > 0.12 ? new double[] {1, 2, 5} : new double[] {1, 1.5, 2, 3, 5, 7};
            return IntStream.rangeClosed((int) Math.floor(getLowerBound()), (int) Math.ceil(getUpperBound()))
                    .boxed()
                    .flatMapToDouble(
                            decade -> Arrays.stream(multiples).map(multiple -> multiple * Math.pow(10, decade)))
                    .toArray();
        }
    }
}
