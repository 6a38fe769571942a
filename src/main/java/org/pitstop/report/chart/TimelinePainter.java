package org.pitstop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.pitstop.analysis.schedule.Period;
import org.pitstop.analysis.schedule.TradeLoad;
import org.pitstop.model.Action;
import org.pitstop.model.Instance;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Step;
import org.pitstop.model.Task;
import org.pitstop.report.Clock;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;

/** Draws a {@link Timeline} a row at a time, on screen and on paper. Only what is in view is drawn. */
public final class TimelinePainter {
    public static final double AXIS_HEIGHT = 28;

    /** A narrower bar has no room for a name. */
    private static final double LEAST_LABELLED = 30;

    private static final BasicStroke HAIR = new BasicStroke(1);

    private final Timeline timeline;
    private final Instance instance;
    private final Clock clock;
    private final ChartTheme theme;

    public TimelinePainter(Timeline timeline, ChartTheme theme) {
        this.timeline = timeline;
        this.theme = theme;
        instance = timeline.plan().instance();
        clock = timeline.text().clock();
    }

    /** The days above, and the times below. */
    public void drawAxis(Graphics2D g, TimeAxis axis) {
        Rectangle2D area = axis.area();
        double upper = area.getMinY() + 7;
        double lower = area.getMaxY() - 7;
        g.setFont(theme.smallFont());
        g.setPaint(theme.muted());
        long[] marks = axis.marks(clock);
        boolean wholeDays = clock.isDated() && marks.length > 1 && marks[1] - marks[0] >= clock.dayTicks();
        for (long mark : marks) {
            String label = wholeDays ? clock.day(mark).substring(4) : clock.timeOfDay(mark);
            double width = Pen.width(g, label);
            if (axis.x((double) mark) + width / 2 <= area.getMaxX() + 4) {
                Pen.write(g, label, axis.x((double) mark) - width / 2, lower);
            }
        }
        if (!clock.isDated()) {
            Pen.write(
                    g,
                    Pen.fit(
                            g,
                            Figures.header(
                                    Words.get("timeline.since"),
                                    instance.units().work()),
                            TimeAxis.NAME_WIDTH - 14),
                    area.getMinX(),
                    lower);
        }
        double free = area.getMaxX();
        long end = instance.breakLength().ticks();
        if (axis.shows(end, end)) {
            String label = Words.get("timeline.end");
            g.setPaint(theme.text());
            Pen.writeLeftOf(g, label, axis.x((double) end), upper);
            free = axis.x((double) end) - Pen.width(g, label) - 8;
        }
        if (clock.isDated() && !wholeDays) {
            days(g, axis, upper, free);
        }
        g.setFont(theme.font());
    }

    public void drawRow(
            Graphics2D g,
            Timeline.Row row,
            Timeline.Grouping grouping,
            TimeAxis axis,
            Optional<ScheduledStep> selected) {
        Rectangle2D area = axis.area();
        g.setFont(theme.smallFont());
        background(g, row.calendar(), axis);
        g.setPaint(theme.text());
        Pen.write(g, Pen.fitKeepingEnd(g, row.label(), TimeAxis.NAME_WIDTH - 8), area.getMinX(), area.getCenterY());
        for (ScheduledStep step : row.steps()) {
            if (axis.shows(step.startTicks(), step.endTicks())) {
                drawStep(g, step, grouping, axis);
            }
        }
        selected.filter(step -> row.steps().contains(step) && axis.shows(step.startTicks(), step.endTicks()))
                .ifPresent(step -> {
                    double left = axis.x((double) step.startTicks());
                    g.setPaint(theme.accent());
                    g.setStroke(new BasicStroke(2.5f));
                    g.draw(new RoundRectangle2D.Double(
                            left - 1.5,
                            area.getMinY() + 1.25,
                            axis.x((double) step.endTicks()) - left + 2.5,
                            area.getHeight() - 2.5,
                            6,
                            6));
                });
        endOfBreak(g, axis);
        g.setFont(theme.font());
    }

    /** How many of a trade are at work, in front of how many are there. */
    public void drawLoad(Graphics2D g, TradeLoad load, TimeAxis axis) {
        Rectangle2D area = axis.area();
        double unit = (area.getHeight() - 3) / Math.max(1, Math.max(load.mostThere(), load.mostAtWork()));
        for (TradeLoad.Level level : load.levels()) {
            if (axis.shows(level.period().from(), level.period().to())) {
                double left = axis.x((double) level.period().from());
                double width = axis.x((double) level.period().to()) - left;
                g.setPaint(Colors.faded(theme.muted(), 0.22));
                g.fill(new Rectangle2D.Double(
                        left, area.getMaxY() - unit * level.there(), width, unit * (level.there() - level.atWork())));
                g.setPaint(theme.series(theme.dark() ? 5 : 0));
                g.fill(new Rectangle2D.Double(
                        left, area.getMaxY() - unit * level.atWork(), width, unit * level.atWork()));
            }
        }
        g.setFont(theme.smallFont());
        String peak = Words.get("timeline.peak", load.mostAtWork(), load.mostThere());
        g.setPaint(theme.muted());
        Pen.writeLeftOf(g, peak, axis.left() - 8, area.getCenterY());
        g.setPaint(theme.text());
        Pen.write(
                g,
                Pen.fit(g, load.trade(), TimeAxis.NAME_WIDTH - 14 - Pen.width(g, peak)),
                area.getMinX(),
                area.getCenterY());
        endOfBreak(g, axis);
        g.setFont(theme.font());
    }

    /** What the shapes mean, as far as the area holds them. */
    public void drawKey(Graphics2D g, Rectangle2D area) {
        g.setFont(theme.smallFont());
        TimelineKey drawn = timeline.key();
        List<Map.Entry<String, Consumer<Rectangle2D>>> keys = new ArrayList<>();
        BiConsumer<String, Consumer<Rectangle2D>> add = (label, shape) -> keys.add(Map.entry(label, shape));
        if (drawn.critical()) {
            add.accept(Words.get("timeline.critical"), box -> critical(g, box));
        }
        if (drawn.pauses()) {
            add.accept(Words.get("timeline.pause"), box -> pause(g, box));
        }
        if (drawn.waits()) {
            add.accept(Words.get("timeline.wait"), box -> waiting(g, box));
        }
        if (drawn.offShift()) {
            add.accept(Words.get("timeline.off"), box -> fill(g, offShift(), box));
        }
        if (drawn.access()) {
            add.accept(Words.get("task.access"), box -> fill(g, accessColor(), box));
        }
        drawn.actions()
                .forEach((factor, names) -> add.accept(
                        Pen.fit(g, names, area.getWidth() / 4), box -> fill(g, ActionDepth.fill(factor), box)));
        // Short of room, the shapes give way to the colours, which cannot be guessed.
        while (keys.size() > drawn.actions().size()
                && keys.stream()
                                        .mapToDouble(key -> 32 + Pen.width(g, key.getKey()))
                                        .sum()
                                - 12
                        > area.getWidth()) {
            keys.remove(keys.size() - drawn.actions().size() - 1);
        }
        double left = area.getMinX();
        for (Map.Entry<String, Consumer<Rectangle2D>> key : keys) {
            String label = key.getKey();
            double next = left + 20 + Pen.width(g, label);
            if (next <= area.getMaxX()) {
                key.getValue().accept(new Rectangle2D.Double(left, area.getCenterY() - 5, 16, 10));
                g.setPaint(theme.muted());
                Pen.write(g, label, left + 20, area.getCenterY());
            }
            left = next + 12;
        }
        g.setFont(theme.font());
    }

    private void days(Graphics2D g, TimeAxis axis, double middle, double free) {
        long[] starts = LongStream.concat(
                        LongStream.of((long) Math.max(0, axis.from())),
                        Arrays.stream(axis.every(clock.dayTicks(), clock.midnight())))
                .distinct()
                .toArray();
        g.setPaint(theme.text());
        for (int i = 0; i < starts.length; i++) {
            double left = axis.x((double) starts[i]);
            String label = clock.day(starts[i]);
            if (left + Pen.width(g, label) + 4
                    <= Math.min(free, i + 1 < starts.length ? axis.x((double) starts[i + 1]) : free)) {
                Pen.write(g, label, left, middle);
            }
        }
    }

    private void background(Graphics2D g, List<Period> onShift, TimeAxis axis) {
        Rectangle2D area = axis.area();
        double off = axis.left();
        for (Period period : onShift) {
            fill(
                    g,
                    offShift(),
                    new Rectangle2D.Double(
                            off, area.getMinY(), axis.x((double) period.from()) - off, area.getHeight()));
            off = axis.x((double) period.to());
        }
        fill(g, offShift(), new Rectangle2D.Double(off, area.getMinY(), area.getMaxX() - off, area.getHeight()));
        for (long mark : axis.marks(clock)) {
            fill(
                    g,
                    Colors.faded(theme.muted(), 0.16),
                    new Rectangle2D.Double(axis.x((double) mark), area.getMinY(), 0.7, area.getHeight()));
        }
    }

    private void drawStep(Graphics2D g, ScheduledStep step, Timeline.Grouping grouping, TimeAxis axis) {
        Rectangle2D whole = box(new Period(step.startTicks(), step.endTicks()), axis);
        Step work = timeline.plan().step(step);
        Action action = step.task().kind() == Task.Kind.JOB
                ? timeline.plan().action(step.task().index())
                : null;
        Color color = action == null ? accessColor() : ActionDepth.fill(action.ageFactor());
        List<Period> periods = timeline.worked(step);
        Rectangle2D widest = whole;
        if (work.isWait()) {
            waiting(g, whole);
        } else if (periods.isEmpty()) {
            g.setPaint(color);
            g.fill(Pen.diamond(whole.getMinX(), whole.getCenterY(), whole.getHeight() / 3));
        } else {
            if (periods.size() > 1) {
                pause(g, whole);
            }
            widest = new Rectangle2D.Double();
            for (Period period : periods) {
                if (axis.shows(period.from(), period.to())) {
                    Rectangle2D part = box(period, axis);
                    fill(g, color, part);
                    widest = part.getWidth() > widest.getWidth() ? part : widest;
                }
            }
        }
        if (timeline.chain().filter(chain -> chain.contains(step)).isPresent()) {
            critical(g, whole);
        }
        if (widest.getWidth() >= LEAST_LABELLED) {
            g.setPaint(work.isWait() ? theme.muted() : ActionDepth.text(action == null ? 1 : action.ageFactor()));
            label(
                    g,
                    grouping == Timeline.Grouping.PERSON ? step.task().place(instance) : work.name(),
                    grouping == Timeline.Grouping.PERSON ? work.name() : "",
                    widest);
        }
    }

    private static void label(Graphics2D g, String name, String more, Rectangle2D box) {
        String both = name + " · " + more;
        double room = box.getWidth() - 5;
        Pen.write(
                g,
                !more.isEmpty() && Pen.width(g, both) <= room ? both : Pen.fit(g, name, room),
                box.getMinX() + 3,
                box.getCenterY() - 0.5);
    }

    private static Rectangle2D box(Period period, TimeAxis axis) {
        double left = axis.x((double) period.from());
        double gap = axis.area().getHeight() / 7;
        return new Rectangle2D.Double(
                left,
                axis.area().getMinY() + gap,
                Math.max(1, axis.x((double) period.to()) - left - 1),
                axis.area().getHeight() - 2 * gap);
    }

    private void endOfBreak(Graphics2D g, TimeAxis axis) {
        long end = instance.breakLength().ticks();
        if (axis.shows(end, end)) {
            fill(
                    g,
                    theme.text(),
                    new Rectangle2D.Double(
                            axis.x((double) end) - 0.75,
                            axis.area().getMinY(),
                            1.5,
                            axis.area().getHeight()));
        }
    }

    /** A bar under the step, so that the chain shows in grey too. */
    private void critical(Graphics2D g, Rectangle2D box) {
        fill(g, theme.danger(), new Rectangle2D.Double(box.getMinX(), box.getMaxY() - 1.5, box.getWidth() + 1, 3));
    }

    private void pause(Graphics2D g, Rectangle2D box) {
        g.setPaint(theme.muted());
        g.setStroke(HAIR);
        g.draw(new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
    }

    private void waiting(Graphics2D g, Rectangle2D box) {
        g.setPaint(theme.muted());
        g.setStroke(Pen.DASHED);
        g.draw(box);
    }

    private static void fill(Graphics2D g, Color color, Rectangle2D box) {
        if (!box.isEmpty()) {
            g.setPaint(color);
            g.fill(box);
        }
    }

    private Color offShift() {
        return Colors.faded(theme.muted(), theme.dark() ? 0.2 : 0.13);
    }

    private static Color accessColor() {
        return new Color(0xc4b8dd);
    }
}
