package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.pitstop.model.Plan;

/** A plan that is singled out on the chart. Each kind has a shape of its own, so that none depends on colour. */
public record Mark(Plan plan, Kind kind, String label) {
    public enum Kind {
        PINNED,
        CHOSEN,
        HOVERED,
        SELECTED,
        ADJUSTED,
        INFEASIBLE
    }

    /** Draws nothing if the plan is out of view. */
    public void draw(Graphics2D g, Projection view, ChartTheme theme) {
        double x = view.x(plan.cost());
        double y = view.y(plan);
        if (!view.area().contains(x, y)) {
            return;
        }
        Color color = switch (kind) {
            case SELECTED, ADJUSTED -> theme.accent();
            case INFEASIBLE -> theme.danger();
            case PINNED, CHOSEN, HOVERED -> theme.text();
        };
        if (kind == Kind.SELECTED) {
            g.setPaint(Colors.faded(color, 0.45));
            g.setStroke(Pen.DASHED);
            g.draw(new Line2D.Double(view.area().getMinX(), y, x - 9, y));
            g.draw(new Line2D.Double(x, y + 9, x, view.area().getMaxY()));
            g.setPaint(Colors.faded(color, 0.2));
            g.fill(Pen.dot(x, y, 12));
        }
        g.setPaint(color);
        g.setStroke(new BasicStroke(kind == Kind.SELECTED ? 2.5f : 1.75f));
        g.draw(
                switch (kind) {
                    case SELECTED, HOVERED -> Pen.dot(x, y, 7.5);
                    case PINNED -> new Rectangle2D.Double(x - 7, y - 7, 14, 14);
                    case CHOSEN -> Pen.dot(x, y, 11);
                    case ADJUSTED -> Pen.diamond(x, y, 8);
                    case INFEASIBLE -> Pen.cross(x, y, 6);
                });
        if (!label.isEmpty()) {
            tag(g, x, y, color, view.area(), theme);
        }
    }

    /** Whether its tag would hide some of this place. It leaves the theme's usual font set. */
    boolean hides(Rectangle2D place, Graphics2D g, Projection view, ChartTheme theme) {
        double x = view.x(plan.cost());
        double y = view.y(plan);
        g.setFont(theme.font());
        return !label.isEmpty()
                && view.area().contains(x, y)
                && tagBox(g, x, y, view.area()).intersects(place);
    }

    /** Off the front: above and to the left for the plan in hand if there is room, else below and to the right. */
    private Rectangle2D tagBox(Graphics2D g, double x, double y, Rectangle2D area) {
        double width = Pen.width(g, label) + 14;
        // The chosen plan's tag has the row below to itself, so that an adjustment of it never covers it.
        boolean above = kind != Kind.CHOSEN
                && kind != Kind.PINNED
                && x - width - 10 >= area.getMinX()
                && y - 26 >= area.getMinY();
        double left = above ? x - width - 10 : Math.min(x + 12, area.getMaxX() - width);
        double top = above
                ? y - 26
                : kind == Kind.CHOSEN
                        ? Math.min(y + 42, area.getMaxY() - 24)
                        : Math.min(y + (kind == Kind.PINNED ? 17 : -10), area.getMaxY() - 48);
        return new Rectangle2D.Double(left, top, width, 21);
    }

    private void tag(Graphics2D g, double x, double y, Color color, Rectangle2D area, ChartTheme theme) {
        g.setFont(theme.font());
        boolean solid = kind != Kind.PINNED && kind != Kind.CHOSEN;
        Rectangle2D box = tagBox(g, x, y, area);
        double left = box.getMinX();
        double top = box.getMinY();
        if (kind == Kind.CHOSEN) {
            g.setStroke(new BasicStroke(1));
            g.draw(new Line2D.Double(x + 4, y + 10, Math.max(left + 6, x + 4), top));
        }
        g.setPaint(solid ? color : theme.grid());
        g.fill(new RoundRectangle2D.Double(left, top, box.getWidth(), box.getHeight(), 8, 8));
        g.setPaint(solid ? theme.background() : theme.text());
        Pen.write(g, label, left + 7, top + 10.5);
    }
}
