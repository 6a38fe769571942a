package org.pitstop.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Where everything lies, before zooming. Subsystems run left to right, and wrap as text does. */
final class DiagramLayout {
    static final double BLOCK_WIDTH = 136;
    static final double BLOCK_HEIGHT = 21;
    static final double PITCH = 25;
    /** The length of wire between a block and its rail. */
    static final double LEAD = 6;

    static final double MARGIN = 18;
    static final double HEAD = 29;
    static final double FOOT = 21;
    private static final double COLUMN = BLOCK_WIDTH + 2 * LEAD + 8;
    private static final double GAP = 14;
    private static final int TALLEST_SINGLE_COLUMN = 6;

    /**
     * One subsystem. A large one has its parallel components in several columns.
     *
     * @param wire the height at which the series passes through
     * @param lineBottom the bottom of the tallest panel in its line
     */
    record Panel(Rectangle2D area, int size, int rows, double wire, double lineBottom) {
        Rectangle2D block(int member) {
            int column = member / rows;
            return new Rectangle2D(
                    area.getMinX() + 6 + LEAD + column * COLUMN,
                    area.getMinY() + HEAD + member % rows * PITCH,
                    BLOCK_WIDTH,
                    BLOCK_HEIGHT);
        }
    }

    private final List<Panel> panels = new ArrayList<>();
    private double width;
    private double height;

    DiagramLayout(int[] sizes, double room) {
        int mostColumns = Math.max(1, (int) ((room - 2 * MARGIN) / COLUMN));
        int[] rows = Arrays.stream(sizes).map(size -> rows(size, mostColumns)).toArray();
        double top = 8;
        for (int first = 0, end = 0; first < sizes.length; first = end) {
            double right = MARGIN - GAP;
            int tallest = 1;
            while (end < sizes.length
                    && (end == first || right + GAP + width(sizes[end], rows[end]) <= room - MARGIN)) {
                right += GAP + width(sizes[end], rows[end]);
                tallest = Math.max(tallest, rows[end++]);
            }
            double bottom = top + HEAD + tallest * PITCH + FOOT;
            double wire = top + HEAD + ((tallest - 1) * PITCH + BLOCK_HEIGHT) / 2;
            double left = MARGIN;
            for (int s = first; s < end; s++) {
                Rectangle2D area = new Rectangle2D(
                        left,
                        top + (tallest - rows[s]) * PITCH / 2,
                        width(sizes[s], rows[s]),
                        HEAD + rows[s] * PITCH + FOOT);
                panels.add(new Panel(area, sizes[s], rows[s], wire, bottom));
                left = area.getMaxX() + GAP;
            }
            width = Math.max(width, right + MARGIN);
            height = bottom + 8;
            top = bottom + GAP;
        }
    }

    List<Panel> panels() {
        return panels;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    boolean has(Spot spot) {
        return spot.subsystem() >= 0
                && spot.subsystem() < panels.size()
                && spot.member() < panels.get(spot.subsystem()).size();
    }

    Rectangle2D bounds(Spot spot) {
        Panel panel = panels.get(spot.subsystem());
        return spot.isComponent() ? panel.block(spot.member()) : panel.area();
    }

    Optional<Spot> at(Point2D point) {
        return IntStream.range(0, panels.size())
                .filter(s -> panels.get(s).area().contains(point))
                .boxed()
                .findFirst()
                .map(s -> new Spot(
                        s,
                        IntStream.range(0, panels.get(s).size())
                                .filter(member -> panels.get(s).block(member).contains(point))
                                .findFirst()
                                .orElse(-1)));
    }

    private static int rows(int size, int mostColumns) {
        int columns = size <= TALLEST_SINGLE_COLUMN
                ? 1
                : Math.min(mostColumns, (int) Math.ceil(Math.sqrt((double) size / TALLEST_SINGLE_COLUMN)));
        return Math.max(1, (size + columns - 1) / columns);
    }

    private static double width(int size, int rows) {
        int columns = Math.max(1, (size + rows - 1) / rows);
        return columns * COLUMN + 4;
    }
}
