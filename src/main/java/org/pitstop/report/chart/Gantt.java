package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pitstop.analysis.Shift;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;

/** Draws an untimed break, whose order of work is free: a line of times, and for each person a row with their jobs and their idle time. */
public final class Gantt {
    private static final double NAME_WIDTH = 104;
    private static final double IDLE_WIDTH = 104;
    private static final float SMALLEST_TYPE = 0.78f;
    private static final int SHORTEST_STUB = 7;
    /** A lower row has no room for text. */
    private static final double LEAST_LABELLED = 11;

    private final List<Shift> shifts;
    private final Figures figures;
    private final ChartTheme theme;
    private final double horizon;

    /** Nobody is idle during an overrun that the plan does not use. */
    private final WorkTime end;

    public Gantt(Plan plan, Figures figures, ChartTheme theme) {
        shifts = Shift.of(plan);
        end = Collections.max(List.of(plan.instance().breakLength(), plan.finish()));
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
            String label = figures.bareDuration(WorkTime.of(i * step));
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
            Color fill = ActionDepth.fill(slot.job().action().ageFactor());
            Shape block = new RoundRectangle2D.Double(left, top, width, height, 5, 5);
            g.setPaint(fill);
            g.fill(block);
            // On a light page, the gap alone does not part two pale jobs.
            g.setPaint(Colors.faded(fill.darker(), 0.6));
            g.setStroke(new BasicStroke(0.6f));
            g.draw(block);
            if (labelled) {
                label(g, slot.job(), left, width, row.getCenterY());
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
            Pen.write(g, Pen.fitKeepingEnd(g, shift.person().label(), NAME_WIDTH - 8), row.getMinX(), row.getCenterY());
        }
    }

    /** As much as fits, in a smaller type if need be. A name that is cut to a stub says nothing, and is left out. */
    private void label(Graphics2D g, Job job, double left, double width, double middle) {
        String name = job.component().name();
        String both = name + " · " + job.action().name();
        double room = width - 4;
        g.setPaint(ActionDepth.text(job.action().ageFactor()));
        if (Pen.width(g, name) > room - 2) {
            g.setFont(theme.smallFont()
                    .deriveFont(SMALLEST_TYPE * theme.smallFont().getSize2D()));
        }
        String text = Pen.width(g, both) <= width - 10 ? both : Pen.fit(g, name, room);
        if (text.equals(name) || text.length() > SHORTEST_STUB) {
            Pen.write(g, text, left + Math.min(5, (width - Pen.width(g, text)) / 2), middle);
        }
        g.setFont(theme.smallFont());
    }

    /** Rings the component's job, if it is in this row. */
    public void drawFocus(Graphics2D g, Shift shift, int component, Rectangle2D row) {
        shift.slots().stream().filter(slot -> slot.job().index() == component).forEach(slot -> {
            double left = x(slot.start().units(), row);
            g.setPaint(theme.text());
            g.setStroke(new BasicStroke(2));
            g.draw(new RoundRectangle2D.Double(
                    left - 1, row.getMinY() + 1.5, x(slot.end().units(), row) - left + 0.5, row.getHeight() - 3, 7, 7));
        });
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
                figures.bareDuration(shift.load()),
                figures.bareDuration(
                        new WorkTime(Math.abs(Math.min(shift.limit().ticks(), end.ticks())
                                - shift.load().ticks()))));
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
