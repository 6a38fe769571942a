package org.pitstop.report.chart;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.UnaryOperator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pitstop.analysis.SolverComparison;
import org.pitstop.report.Figures;
import org.pitstop.solver.Thinning;

/** The fronts of several solvers on one chart. Hollow shapes of different sizes show through one another. */
public final class ComparisonChart {
    /** For each solver. More would only paint over the same pixels. */
    private static final int MOST_POINTS = 1500;

    private ComparisonChart() {}

    /** Every run of each solver is drawn. */
    public static JFreeChart of(
            SolverComparison comparison, UnaryOperator<String> solverName, Figures figures, ChartTheme theme) {
        boolean logRisk = FrontScene.suitsLogRisk(comparison.best());
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setDefaultShapesFilled(false);
        renderer.setDefaultCreateEntities(false);
        for (SolverComparison.Entry entry : comparison.entries()) {
            XYSeries series = new XYSeries(solverName.apply(entry.solver()), false);
            entry.runs().stream()
                    .flatMap(run ->
                            Thinning.thin(
                                    run.front(),
                                    Math.max(300, MOST_POINTS / entry.runs().size()))
                                    .plans()
                                    .stream())
                    .map(plan -> new Point2D.Double(
                            plan.cost(), logRisk ? RoundAxis.nines(plan.risk()) : plan.reliability()))
                    .distinct()
                    .forEach(point -> series.add(point.x, point.y, false));
            int index = data.getSeriesCount();
            data.addSeries(series);
            renderer.setSeriesPaint(index, theme.series(index));
            renderer.setSeriesShape(index, shape(index));
        }
        XYPlot plot = FrontChart.plot(figures, logRisk);
        plot.setDataset(data);
        plot.setRenderer(renderer);
        JFreeChart chart = theme.chart(plot);
        LegendTitle legend = new LegendTitle(plot);
        legend.setItemFont(theme.font());
        legend.setItemPaint(theme.text());
        legend.setItemLabelPadding(new RectangleInsets(2, 2, 2, 14));
        legend.setPosition(RectangleEdge.TOP);
        chart.addLegend(legend);
        return chart;
    }

    private static Shape shape(int index) {
        return switch (index % 5) {
            case 0 -> Pen.dot(0, 0, 4.5);
            case 1 -> Pen.cross(0, 0, 2.5);
            case 2 -> Pen.diamond(0, 0, 4);
            case 3 -> new Rectangle2D.Double(-5.5, -5.5, 11, 11);
            default -> Pen.dot(0, 0, 1.5);
        };
    }
}
