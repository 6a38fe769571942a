package org.pitstop.report;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import org.pitstop.analysis.Shift;
import org.pitstop.model.Plan;

/** Draws the break: a line of times, and for each person a row with their jobs and their idle time. */
public final class Gantt {
    private static final double NAME_WIDTH = 104;
    private static final double IDLE_WIDTH = 112;
    /** A lower row has no room for text. */
    private static final double LEAST_LABELLED = 11;

    private final List<Shift> shifts;
    private final Figures figures;
    private final ChartTheme theme;
    private final double horizon;

    public Gantt(Plan plan, Figures figures, ChartTheme theme) {
        shifts = Shift.of(plan);
        this.figures = figures;
        this.theme = theme;
        double longest =
                shifts.stream().mapToDouble(shift -> shift.load().units()).max().orElse(0);
        double length = plan.instance().breakLength().units();
        // A break that is as good as endless would shrink every job to a hair.
        double shown = longest > 0 && length > 8 * longest ? 1.25 * longest : Math.max(length, longest);
        horizon = shown > 0 ? shown : 1;
    }

    public List<Shift> shifts() {
        return shifts;
    }

    public void drawTimes(Graphics2D g, Rectangle2D row) {
        g.setFont(theme.smallFont());
        g.setPaint(theme.muted());
        double middle = row.getCenterY();
        Pen.write(
                g,
                Pen.fit(
                        g,
                        Figures.header(Words.get("gantt.time"), figures.units().work()),
                        NAME_WIDTH - 12),
                row.getMinX(),
                middle);
        Pen.writeLeftOf(g, Words.get("gantt.load"), row.getMaxX(), middle);
        double step = RoundAxis.step(horizon, (row.getWidth() - NAME_WIDTH - IDLE_WIDTH) / 45);
        for (int i = 0; i * step <= horizon * (1 + 1e-9); i++) {
            String label = figures.number(i * step);
            Pen.write(g, label, x(i * step, row) - Pen.width(g, label) / 2, middle);
        }
    }

    public void drawRow(Graphics2D g, Shift shift, Rectangle2D row) {
        boolean labelled = row.getHeight() >= LEAST_LABELLED;
        double gap = row.getHeight() / 9;
        double top = row.getMinY() + gap;
        double height = row.getHeight() - 2 * gap;
        double limit = x(Math.min(horizon, shift.limit().units()), row);
        g.setPaint(Colors.faded(theme.muted(), 0.14));
        g.fill(new RoundRectangle2D.Double(x(0, row), top, limit - x(0, row), height, 5, 5));
        g.setFont(theme.smallFont());
        for (Shift.Slot slot : shift.slots()) {
            double left = x(slot.start().units(), row);
            double width = Math.max(1.5, x(slot.end().units(), row) - left - 1.5);
            double ageFactor = slot.job().action().ageFactor();
            g.setPaint(ActionDepth.fill(ageFactor));
            g.fill(new RoundRectangle2D.Double(left, top, width, height, 5, 5));
            if (labelled) {
                String name = slot.job().component().name();
                String both = name + " · " + slot.job().action().name();
                g.setPaint(ActionDepth.text(ageFactor));
                Pen.write(
                        g,
                        Pen.width(g, both) <= width - 10 ? both : Pen.fit(g, name, width - 6),
                        left + 4,
                        row.getCenterY());
            }
        }
        if (shift.overruns()) {
            g.setPaint(theme.danger());
            g.setStroke(new BasicStroke(2));
            g.draw(new Rectangle2D.Double(limit, top, x(shift.load().units(), row) - limit, height));
        }
        if (labelled) {
            g.setPaint(shift.overruns() ? theme.danger() : theme.muted());
            Pen.writeLeftOf(g, load(shift), row.getMaxX(), row.getCenterY());
            g.setPaint(theme.text());
            String number = shift.person()
                    .label()
                    .substring(shift.person().crew().name().length());
            Pen.write(
                    g,
                    Pen.fit(g, shift.person().crew().name(), NAME_WIDTH - 8 - Pen.width(g, number)) + number,
                    row.getMinX(),
                    row.getCenterY());
        }
    }

    /** The scale of colours, from minimal repair to as new. */
    public void drawKey(Graphics2D g, Rectangle2D row) {
        g.setFont(theme.smallFont());
        g.setPaint(theme.muted());
        double left = row.getMinX() + NAME_WIDTH;
        String light = Words.get("gantt.light");
        Pen.write(g, light, left, row.getCenterY());
        left += Pen.width(g, light) + 6;
        Pen.write(g, Words.get("gantt.deep"), left + 5 * 14 + 5, row.getCenterY());
        for (int i = 0; i < 5; i++) {
            g.setPaint(ActionDepth.fill(1 - i / 4.0));
            g.fill(new RoundRectangle2D.Double(left + 14 * i, row.getCenterY() - 4, 13, 8, 3, 3));
        }
    }

    /** The time worked, and the time idle or over. */
    public String load(Shift shift) {
        return Words.get(
                shift.overruns() ? "gantt.over" : "gantt.idle",
                figures.decimals(shift.load().units(), 0, 2),
                figures.decimals(Math.abs(shift.idle().units()), 0, 2));
    }

    public Optional<Shift.Slot> slotAt(Shift shift, double x, Rectangle2D row) {
        return shift.slots().stream()
                .filter(slot ->
                        x >= x(slot.start().units(), row) && x <= x(slot.end().units(), row) + 1)
                .findFirst();
    }

    private double x(double time, Rectangle2D row) {
        return row.getMinX() + NAME_WIDTH + (row.getWidth() - NAME_WIDTH - IDLE_WIDTH) * time / horizon;
    }
}
