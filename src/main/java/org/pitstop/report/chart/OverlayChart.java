package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.Words;
import org.pitstop.solver.Thinning;

/** The fronts of a study on one chart. The base is the heavy line; colour and dashes tell the others apart. */
public final class OverlayChart {
    /** For each front. More would only paint over the same pixels. */
    private static final int MOST_POINTS = 300;

    private static final int COLOURS = 7;

    /** A plan of one of the fronts. */
    public record Spot(ScenarioResult result, Plan plan) {}

    private final List<ScenarioResult> drawn;
    private final ScenarioResult focus;
    private final boolean logRisk;
    private final JFreeChart chart;

    /** @param focus drawn with its plans, and the others paler; the base for no focus */
    public OverlayChart(Study study, ScenarioResult focus, double budget, Figures figures, ChartTheme theme) {
        this(study, focus, result -> true, budget, figures, theme);
    }

    /** With the base, the focus, and only those other fronts that are picked. Each keeps its colour. */
    public OverlayChart(
            Study study,
            ScenarioResult focus,
            Predicate<ScenarioResult> picked,
            double budget,
            Figures figures,
            ChartTheme theme) {
        drawn = study.results().stream()
                .filter(result -> result.equals(study.base()) || result.equals(focus) || picked.test(result))
                .toList();

        this.focus = focus;
        logRisk = FrontScene.suitsLogRisk(study.base().front());
        XYSeriesCollection data = new XYSeriesCollection();
        XYStepRenderer lines = new XYStepRenderer();
        lines.setDefaultCreateEntities(false);
        lines.setDefaultShapesVisible(false);
        lines.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
        for (int i = 0; i < study.results().size(); i++) {
            ScenarioResult result = study.results().get(i);
            boolean strong = i == 0 || result.equals(focus);
            data.addSeries(drawn.contains(result) ? series(i, result) : new XYSeries(i));
            lines.setSeriesPaint(
                    i, Colors.faded(color(i, theme), strong ? 1 : focus.equals(study.base()) ? 0.85 : 0.4));
            lines.setSeriesStroke(
                    i,
                    new BasicStroke(
                            strong ? 2.25f : 1.25f,
                            BasicStroke.CAP_BUTT,
                            BasicStroke.JOIN_ROUND,
                            1,
                            strong ? null : dashes(i),
                            0));
            lines.setSeriesVisibleInLegend(
                    i, drawn.contains(result) && !result.front().isEmpty());
        }
        lines.setLegendItemLabelGenerator((set, series) ->
                shortened(ScenarioText.title(study.results().get(series).scenario())));
        XYPlot plot = FrontChart.plot(figures, logRisk);
        plot.setDataset(data);
        plot.setRenderer(lines);

        int focused = study.results().indexOf(focus);
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        dots.setDefaultCreateEntities(false);
        dots.setSeriesPaint(0, color(focused, theme));
        dots.setSeriesShape(0, Pen.dot(0, 0, focus.front().size() <= 60 ? 3.5 : 2.25));
        dots.setSeriesVisibleInLegend(0, false);
        plot.setDataset(1, new XYSeriesCollection(series(focused, focus)));
        plot.setRenderer(1, dots);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.addDomainMarker(theme.marker(budget, Words.get("chart.budget"), false));
        chart = theme.chart(plot);
    }

    /** Of the result at this place in the study. */
    public static Color color(int place, ChartTheme theme) {
        return place == 0 ? theme.text() : theme.series(place - 1);
    }

    /** Null for a solid line. */
    public static float @Nullable [] dashes(int place) {
        return switch ((place - 1) / COLOURS % 3) {
            case 1 -> new float[] {6, 3};
            case 2 -> new float[] {2, 2};
            default -> null;
        };
    }

    public JFreeChart chart() {
        return chart;
    }

    /** For paper, which has no list of scenarios beside the chart. */
    public JFreeChart withLegend(ChartTheme theme) {
        LegendTitle legend = new LegendTitle(chart.getXYPlot());
        legend.setItemFont(theme.smallFont());
        legend.setItemPaint(theme.text());
        legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
        legend.setPosition(RectangleEdge.BOTTOM);
        chart.addLegend(legend);
        return chart;
    }

    /** Where a plan is drawn, given the area inside the axes. */
    public Point2D locate(Plan plan, Rectangle2D area) {
        XYPlot plot = chart.getXYPlot();
        return new Point2D.Double(
                plot.getDomainAxis().valueToJava2D(plan.cost(), area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().valueToJava2D(height(plan), area, RectangleEdge.LEFT));
    }

    /** The plan nearest to a place, if any is within reach. Where fronts overlap, the one in focus wins. */
    public Optional<Spot> nearest(Point2D place, Rectangle2D area, double reach) {
        Spot nearest = null;
        double least = reach;
        for (ScenarioResult result : drawn) {
            double handicap = result.equals(focus) ? 0 : reach / 4;
            for (Plan plan : result.front().plans()) {
                double distance = locate(plan, area).distance(place) + handicap;
                if (distance < least) {
                    least = distance;
                    nearest = new Spot(result, plan);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private XYSeries series(int key, ScenarioResult result) {
        XYSeries series = new XYSeries(key, false);
        Thinning.thin(result.front(), MOST_POINTS)
                .plans()
                .forEach(plan -> series.add(plan.cost(), height(plan), false));
        return series;
    }

    private double height(Plan plan) {
        return logRisk ? RoundAxis.nines(plan.risk()) : plan.reliability();
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= 40
                ? name
                : name.substring(0, name.offsetByCodePoints(0, 39)) + "…";
    }
}
