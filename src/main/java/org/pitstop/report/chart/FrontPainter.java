package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.pitstop.analysis.KneeRegion;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.report.Words;

/** Paints a scene inside a chart's axes. Its work is bounded by the pixels there, however many plans there are. */
final class FrontPainter {

    private static final double LEGEND_LINE = 17;

    private final Graphics2D g;
    private final Projection view;
    private final ChartTheme theme;
    private final FrontScene scene;
    private final Front front;
    private final Rectangle2D area;
    private final Colouring colouring;

    FrontPainter(Graphics2D g, Projection view, ChartTheme theme) {
        this.g = g;
        this.view = view;
        this.theme = theme;
        scene = view.scene();
        front = scene.known().front();
        area = view.area();
        colouring = scene.colouring();
    }

    /** The marks are drawn later and on top, so words keep clear of them. */
    void paint(List<Mark> marks) {
        g.setFont(theme.smallFont());
        Optional<KneeRegion> region = KneeRegion.of(front);
        region.ifPresent(found -> shade(found, marks));
        if (!front.isEmpty()) {
            band();
            limits();
        }
        dots(scene.earlier(), plan -> Colors.faded(theme.muted(), 0.45));
        dots(
                front,
                plan -> scene.criteria().admits(plan)
                        ? color(colouring.valueOf(plan))
                        : Colors.faded(color(colouring.valueOf(plan)), 0.16));
        region.ifPresent(found -> flag(found.knee(), "chart.knee"));
        scene.doNothing().ifPresent(plan -> flag(plan, "chart.doNothing"));
        legend();
        // A JavaFX canvas forgets its font between drawings, unknown to its Graphics2D, which then skips setting it.
        g.setFont(theme.font());
    }

    private void shade(KneeRegion region, List<Mark> marks) {
        double left = Math.max(area.getMinX(), view.x(region.fromCost()) - 6);
        double right = Math.min(area.getMaxX(), view.x(region.toCost()) + 6);
        if (right > left) {
            g.setPaint(Colors.faded(theme.accent(), theme.dark() ? 0.11 : 0.07));
            g.fill(new Rectangle2D.Double(left, area.getMinY(), right - left, area.getHeight()));
            String label = Words.get("chart.kneeRegion");
            double width = Pen.width(g, label);
            double x = Math.max(area.getMinX() + 2, (left + right - width) / 2);
            Rectangle2D top = new Rectangle2D.Double(x, area.getMinY() + 2, width, 14);
            boolean hidden = marks.stream().anyMatch(mark -> mark.hides(top, g, view, theme));
            g.setFont(theme.smallFont());
            g.setPaint(theme.accent());
            Pen.write(g, label, x, hidden ? area.getMaxY() - 2 * LEGEND_LINE : top.getCenterY());
        }
    }

    /** The staircase of the front, and the room between it and the ceiling where a better plan might still lie. */
    private void band() {
        double from = Math.max(area.getMinX(), view.x(front.get(0).cost()));
        double to = Math.min(area.getMaxX(), view.x(front.get(front.size() - 1).cost()));
        if (to <= from) {
            return;
        }
        Path2D stairs = trace(from, to, cost -> view.y(front.bestWithin(cost).orElse(front.get(0))));
        g.setStroke(new BasicStroke(1));
        if (!scene.known().ceiling().isEmpty()) {
            Path2D ceiling = trace(
                    to,
                    from,
                    cost -> view.y(scene.height(scene.known().ceiling().at(cost))));
            Path2D room = new Path2D.Double(stairs);
            room.append(ceiling, true);
            g.setPaint(Colors.faded(ceilingColor(), 0.22));
            g.fill(room);
            g.setPaint(ceilingColor());
            g.draw(ceiling);
        }
        g.setPaint(Colors.faded(theme.muted(), 0.4));
        g.draw(stairs);
    }

    private Path2D trace(double from, double to, DoubleUnaryOperator yAtCost) {
        Path2D path = new Path2D.Double();
        double y = yAtCost.applyAsDouble(view.cost(from));
        path.moveTo(from, y);
        int steps = (int) Math.ceil(Math.abs(to - from));
        for (int i = 1; i <= steps; i++) {
            double x = from + (to - from) * i / steps;
            double next = yAtCost.applyAsDouble(view.cost(i == steps ? x + 0.01 : x));
            if (next != y || i == steps) {
                path.lineTo(x, y);
                path.lineTo(x, next);
                y = next;
            }
        }
        return path;
    }

    private void limits() {
        g.setPaint(theme.muted());
        g.setStroke(Pen.DASHED);
        scene.criteria().budget().ifPresent(budget -> {
            g.draw(new Line2D.Double(view.x(budget), area.getMinY(), view.x(budget), area.getMaxY()));
            Pen.writeLeftOf(g, Words.get("chart.budget"), view.x(budget) - 5, area.getMaxY() - 4 * LEGEND_LINE);
        });
        scene.criteria().target().ifPresent(target -> {
            double y = view.y(scene.height(target));
            g.draw(new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
            Pen.write(g, Words.get("chart.target"), area.getMinX() + 5, y - 8);
        });
    }

    /** A dot that would all but hide behind the last one is left out. */
    private void dots(Front plans, Function<Plan, Color> color) {
        long inView = plans.plans().stream()
                .filter(plan -> view.costs().contains(plan.cost()))
                .count();
        double radius = inView <= 60 ? 4.5 : inView <= 300 ? 3.5 : 2.25;
        double lastX = Double.NEGATIVE_INFINITY;
        double lastY = 0;
        for (Plan plan : plans.plans()) {
            double x = view.x(plan.cost());
            double y = view.y(plan);
            if (area.contains(x, y) && Math.abs(x - lastX) + Math.abs(y - lastY) >= 2) {
                g.setPaint(color.apply(plan));
                g.fill(Pen.dot(x, y, radius));
                lastX = x;
                lastY = y;
            }
        }
    }

    private void flag(Plan plan, String key) {
        double x = view.x(plan.cost());
        double y = view.y(plan);
        g.setPaint(theme.text());
        g.fill(Pen.diamond(x, y, 5));
        String label = Words.get(key);
        double room = area.getMaxX() - Pen.width(g, label) - 2;
        // With no room on the right it goes underneath, which a rising front leaves empty too.
        Pen.write(
                g,
                label,
                x > area.getMaxX() ? x + 16 : Math.min(x + 16, room),
                Math.min(y + (x + 16 > room ? 19 : 7), area.getMaxY() - 8));
    }

    /** In the lower right corner, which a front leaves empty. */
    private void legend() {
        double y = area.getMaxY() - 13;
        if (!front.isEmpty()) {
            double right = area.getMaxX() - 6;
            double[] keys = colouring.keys();
            for (int i = keys.length - 1; i >= 0; i--) {
                right = key(scene.figures().significant(keys[i], 3), color(keys[i]), right, y) - 8;
            }
            g.setPaint(theme.muted());
            Pen.writeLeftOf(g, colouring.title(), right, y);
            y -= LEGEND_LINE;
        }
        if (!scene.known().ceiling().isEmpty()) {
            double left = key(Words.get("chart.ceiling"), Colors.faded(ceilingColor(), 0), area.getMaxX() - 6, y) - 8;
            g.setPaint(Colors.faded(ceilingColor(), 0.22));
            g.fill(new Rectangle2D.Double(left, y - 3, 15, 7));
            g.setPaint(ceilingColor());
            g.fill(new Rectangle2D.Double(left, y - 4, 15, 1.25));
            y -= LEGEND_LINE;
        }
        if (!scene.earlier().isEmpty()) {
            key(Words.get("chart.earlier"), Colors.faded(theme.muted(), 0.45), area.getMaxX() - 6, y);
        }
    }

    /** Returns its left edge. */
    private double key(String label, Color color, double right, double y) {
        double left = right - Pen.width(g, label);
        g.setPaint(theme.muted());
        Pen.write(g, label, left, y);
        g.setPaint(color);
        g.fill(Pen.dot(left - 7, y, 4));
        return left - 11;
    }

    private Color ceilingColor() {
        return theme.series(2);
    }

    private Color color(double value) {
        return theme.ramp(colouring.share(value));
    }
}
