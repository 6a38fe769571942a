package org.pitstop.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYDotRenderer;
import org.jfree.data.Range;
import org.pitstop.analysis.Criteria;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;

/** Cost against reliability, for the window, a picture and the PDF alike. */
public final class FrontChart {
    private final FrontScene scene;
    private final ChartTheme theme;
    private final XYPlot plot;
    private final JFreeChart chart;
    private final List<Mark> marks;

    /** The marks are kept in view, and are drawn by {@link #draw} but not by {@link #chart}. */
    public FrontChart(FrontScene scene, List<Mark> marks, ChartTheme theme) {
        this.scene = scene;
        this.marks = marks;
        this.theme = theme;
        plot = plot(scene.figures(), scene.logRisk());
        plot.setRenderer(new XYDotRenderer());
        plot.addAnnotation(new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D g,
                    XYPlot on,
                    Rectangle2D area,
                    ValueAxis across,
                    ValueAxis up,
                    int renderer,
                    PlotRenderingInfo info) {
                new FrontPainter(g, new Projection(scene, across.getRange(), up.getRange(), area), theme).paint(marks);
            }
        });
        chart = theme.chart(plot);
        List<Plan> all = new ArrayList<>(scene.known().front().plans());
        all.addAll(scene.earlier().plans());
        scene.doNothing().ifPresent(all::add);
        marks.forEach(mark -> all.add(mark.plan()));
        zoom(around(all, Plan::cost, 0.035), around(all, scene::height, 0.08));
    }

    /** The decision's front, with its plan marked. */
    public static FrontChart of(Decision decision, ChartTheme theme) {
        Plan plan = decision.plan();
        Figures figures = Figures.of(plan.instance().units());
        FrontScene scene = new FrontScene(
                decision.known(),
                Front.EMPTY,
                FrontScene.feasibleDoNothing(new Evaluator(plan.instance())),
                Criteria.NONE,
                FrontScene.suitsLogRisk(decision.known().front()),
                figures);
        return new FrontChart(
                scene, List.of(new Mark(plan, Mark.Kind.SELECTED, new PlanText(figures).point(plan))), theme);
    }

    /** An empty plot with the axes of a front. */
    public static XYPlot plot(Figures figures, boolean logRisk) {
        return new XYPlot(
                null,
                new RoundAxis(
                        Figures.header(Words.get("column.cost"), figures.units().currency()),
                        RoundAxis.Scale.PLAIN,
                        figures.locale()),
                new RoundAxis(
                        Words.get(logRisk ? "chart.risk" : "chart.chance"),
                        logRisk ? RoundAxis.Scale.NINES : RoundAxis.Scale.CHANCE,
                        figures.locale()),
                null);
    }

    public JFreeChart chart() {
        return chart;
    }

    public void zoom(Range costs, Range heights) {
        chart.setNotify(false);
        plot.getDomainAxis().setRange(costs);
        plot.getRangeAxis().setRange(heights);
        chart.setNotify(true);
    }

    /** For the area inside the axes. */
    public Projection projection(Rectangle2D area) {
        return new Projection(
                scene, plot.getDomainAxis().getRange(), plot.getRangeAxis().getRange(), area);
    }

    public void draw(Graphics2D g, Rectangle2D bounds) {
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        chart.draw(g, bounds, info);
        marks.forEach(mark -> mark.draw(g, projection(info.getPlotInfo().getDataArea()), theme));
    }

    private static Range around(List<Plan> plans, ToDoubleFunction<Plan> value, double margin) {
        double least = plans.stream().mapToDouble(value).min().orElse(0);
        double most = plans.stream().mapToDouble(value).max().orElse(1);
        double room = most > least ? Math.max(margin * (most - least), 8 * Math.ulp(most)) : most > 0 ? most / 10 : 0.5;
        return new Range(least - room, most + room);
    }
}
