package org.pitstop.ui.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import javafx.geometry.Point2D;
import org.pitstop.model.Limits;

/**
 * One subsystem laid out, with its top left corner at the origin. The wire enters on its left at {@code entry}, and leaves
 * on its right at {@code exit}.
 *
 * @param blocks the corner of each of its components; none if it is folded
 * @param wires each a line through x, y, x, y and so on
 */
record Frame(
        int subsystem,
        double width,
        double height,
        double entry,
        double exit,
        List<Point2D> blocks,
        List<Placed> inner,
        List<double[]> wires) {
    static final double BLOCK_WIDTH = 136;
    static final double BLOCK_HEIGHT = 21;
    static final double PITCH = 25;
    static final double HEAD = 29;
    static final double FOOT = 21;

    /** The length of wire between a block and its rail, and between a rail and the frame. */
    private static final double LEAD = 6;

    private static final double COLUMN = BLOCK_WIDTH + 2 * LEAD + 8;
    private static final double GAP = 12;
    private static final double INNER_FOOT = 3;
    private static final double FOLDED_WIDTH = 220;
    private static final int TALLEST_SINGLE_COLUMN = 6;

    /** A frame with its corner somewhere. */
    record Placed(Frame frame, double x, double y) {}

    /** Lays out the frames of one diagram. */
    record Maker(Outline outline, IntPredicate folded) {
        /** @param room the width that it should keep within */
        Frame frame(int s, double room, int depth) {
            double foot = depth == 0 ? FOOT : INNER_FOOT;
            if (folded.test(s) || depth > Limits.NESTING) {
                double height = HEAD - 3 + (depth == 0 ? FOOT - 4 : 0);
                return new Frame(s, FOLDED_WIDTH, height, height / 2, height / 2, List.of(), List.of(), List.of());
            }
            boolean train = outline.trains().contains(s);
            List<Frame> members =
                    new ArrayList<>(Collections.nCopies(outline.sizes().get(s), BLOCK));
            outline.children().get(s).forEach(child -> members.add(frame(child, room - 4 * LEAD, depth + 1)));
            return train
                    ? inSeries(s, members, room, foot)
                    : inParallel(s, members, room, foot, depth == 0 ? 0 : FOLDED_WIDTH);
        }
    }

    /** Stands for a component among the members of a frame. */
    private static final Frame BLOCK = new Frame(
            -1, BLOCK_WIDTH, BLOCK_HEIGHT, BLOCK_HEIGHT / 2, BLOCK_HEIGHT / 2, List.of(), List.of(), List.of());

    /** Left to right, wrapping as text does. The wires are added to {@code wires}. */
    static List<Placed> flow(List<Frame> frames, double left, double top, double right, List<double[]> wires) {
        List<Placed> placed = new ArrayList<>();
        double lineTop = top;
        for (int first = 0, end = 0; first < frames.size(); first = end) {
            // Each frame's entry is level with the exit of the one before it.
            List<Placed> line = new ArrayList<>();
            double x = left;
            double level = 0;
            for (; end < frames.size() && (end == first || x + frames.get(end).width <= right); end++) {
                Frame frame = frames.get(end);
                line.add(new Placed(frame, x, level - frame.entry));
                level += frame.exit - frame.entry;
                x += frame.width + GAP;
            }
            double shift = lineTop - line.stream().mapToDouble(Placed::y).min().orElseThrow();
            for (Placed each : line) {
                Placed now = new Placed(each.frame, each.x, each.y + shift);
                if (!placed.isEmpty()) {
                    Placed last = placed.get(placed.size() - 1);
                    double from = last.x + last.frame.width;
                    double out = last.y + last.frame.exit;
                    double in = now.y + now.frame.entry;
                    double gutter = lineTop - GAP / 2;
                    wires.add(
                            each.x > left
                                    ? new double[] {from, out, now.x, in}
                                    : new double[] {
                                        from,
                                        out,
                                        from + LEAD,
                                        out,
                                        from + LEAD,
                                        gutter,
                                        left - LEAD,
                                        gutter,
                                        left - LEAD,
                                        in,
                                        left,
                                        in
                                    });
                }
                placed.add(now);
            }
            lineTop = line.stream()
                            .mapToDouble(each -> each.y + shift + each.frame.height)
                            .max()
                            .orElseThrow()
                    + GAP;
        }
        return placed;
    }

    private static Frame inSeries(int s, List<Frame> members, double room, double foot) {
        List<double[]> wires = new ArrayList<>();
        List<Placed> placed = flow(members, 2 * LEAD, HEAD - 2, room - 2 * LEAD, wires);
        double width = placed.stream()
                        .mapToDouble(each -> each.x + each.frame.width)
                        .max()
                        .orElseThrow()
                + 2 * LEAD;
        double bottom = placed.stream()
                .mapToDouble(each -> each.y + each.frame.height)
                .max()
                .orElseThrow();
        Placed first = placed.get(0);
        Placed last = placed.get(placed.size() - 1);
        double entry = first.y + first.frame.entry;
        double exit = last.y + last.frame.exit;
        wires.add(new double[] {0, entry, first.x, entry});
        wires.add(new double[] {last.x + last.frame.width, exit, width, exit});
        return of(s, width, bottom + 4 + foot, entry, exit, placed, wires);
    }

    /** Each column hangs between two rails. With several columns, the left rails join above and the right ones below. */
    private static Frame inParallel(int s, List<Frame> members, double room, double foot, double leastWidth) {
        double widest = members.stream().mapToDouble(Frame::width).max().orElse(BLOCK_WIDTH);
        double column = widest + COLUMN - BLOCK_WIDTH;
        int columns = members.size() <= TALLEST_SINGLE_COLUMN
                ? 1
                : Math.max(1, Math.min((int) (room / column), (int)
                        Math.ceil(Math.sqrt((double) members.size() / TALLEST_SINGLE_COLUMN))));
        int rows = Math.max(1, (members.size() + columns - 1) / columns);
        int used = Math.max(1, (members.size() + rows - 1) / rows);
        double width = Math.max(leastWidth, used * column + 4);
        double margin = LEAD + (width - used * column - 4) / 2;
        List<Placed> placed = new ArrayList<>();
        double bottom = HEAD + PITCH;
        double y = HEAD;
        for (Frame member : members) {
            int own = placed.size() / rows;
            y = placed.size() % rows == 0 ? HEAD : y;
            placed.add(new Placed(member, margin + own * column + LEAD + (widest - member.width) / 2, y));
            y += member.height + PITCH - BLOCK_HEIGHT;
            bottom = Math.max(bottom, y);
        }
        double level = members.size() == 1 ? HEAD + members.get(0).entry : (HEAD + bottom - PITCH + BLOCK_HEIGHT) / 2;
        List<double[]> wires = new ArrayList<>();
        double lastRail = margin + (used - 1) * column + widest + 2 * LEAD;
        for (int m = 0; m < placed.size(); m++) {
            Placed member = placed.get(m);
            int own = m / rows;
            double left = margin + own * column;
            double right = left + widest + 2 * LEAD;
            double in = member.y + member.frame.entry;
            double out = member.y + member.frame.exit;
            double from = member.x + member.frame.width;
            wires.add(
                    own == 0
                            ? new double[] {member.x, in, left, in, left, level}
                            : new double[] {member.x, in, left, in, left, HEAD - 4, margin, HEAD - 4, margin, level});
            wires.add(
                    own == used - 1
                            ? new double[] {from, out, right, out, right, level}
                            : new double[] {from, out, right, out, right, bottom, lastRail, bottom, lastRail, level});
        }
        wires.add(new double[] {0, level, margin, level});
        wires.add(new double[] {lastRail, level, width, level});
        return of(s, width, bottom + foot, level, level, placed, wires);
    }

    private static Frame of(
            int s, double width, double height, double entry, double exit, List<Placed> members, List<double[]> wires) {
        return new Frame(
                s,
                width,
                height,
                entry,
                exit,
                members.stream()
                        .filter(each -> each.frame.subsystem < 0)
                        .map(each -> new Point2D(each.x, each.y))
                        .toList(),
                members.stream().filter(each -> each.frame.subsystem >= 0).toList(),
                wires);
    }
}
