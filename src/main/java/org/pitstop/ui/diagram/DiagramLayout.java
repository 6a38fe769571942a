package org.pitstop.ui.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.pitstop.model.Structure;

/** Where everything lies, before zooming. The system's series runs left to right, and wraps as text does. */
final class DiagramLayout {
    private static final double MARGIN = 18;

    /** A frame that shows, at its place in the diagram. */
    record Panel(Frame frame, Rectangle2D area, int depth) {
        Rectangle2D block(int member) {
            Point2D corner = frame.blocks().get(member);
            return new Rectangle2D(
                    area.getMinX() + corner.getX(),
                    area.getMinY() + corner.getY(),
                    Frame.BLOCK_WIDTH,
                    Frame.BLOCK_HEIGHT);
        }
    }

    /** By subsystem, each before those inside it. */
    private final Map<Integer, Panel> panels = new LinkedHashMap<>();

    private final List<double[]> wires = new ArrayList<>();
    private final List<Point2D> terminals = new ArrayList<>();
    private double width;
    private double height;

    /** Of a plain series. */
    DiagramLayout(int[] sizes, double room) {
        this(Outline.of(sizes, s -> Structure.SYSTEM, s -> false), s -> false, room);
    }

    DiagramLayout(Outline outline, IntPredicate folded, double room) {
        Frame.Maker maker = new Frame.Maker(outline, folded);
        List<Frame.Placed> tops = Frame.flow(
                outline.tops().stream()
                        .map(s -> maker.frame(s, room - 2 * MARGIN - 4, 0))
                        .toList(),
                MARGIN,
                8,
                room - MARGIN,
                wires);
        for (Frame.Placed top : tops) {
            add(top, 0, 0, 0);
            width = Math.max(width, top.x() + top.frame().width() + MARGIN);
            height = Math.max(height, top.y() + top.frame().height() + 8);
        }
        if (!tops.isEmpty()) {
            Frame.Placed last = tops.get(tops.size() - 1);
            terminal(MARGIN, -9, tops.get(0).y() + tops.get(0).frame().entry());
            terminal(last.x() + last.frame().width(), 9, last.y() + last.frame().exit());
        }
    }

    Collection<Panel> panels() {
        return panels.values();
    }

    /** Those of the system's series. */
    List<double[]> wires() {
        return wires;
    }

    List<Point2D> terminals() {
        return terminals;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** False for what is folded away. */
    boolean has(Spot spot) {
        Panel panel = panels.get(spot.subsystem());
        return panel != null && spot.member() < panel.frame.blocks().size();
    }

    Rectangle2D bounds(Spot spot) {
        Panel panel = Objects.requireNonNull(panels.get(spot.subsystem()));
        return spot.isComponent() ? panel.block(spot.member()) : panel.area;
    }

    /** The innermost thing there. */
    Optional<Spot> at(Point2D point) {
        return panels.values().stream()
                .filter(panel -> panel.area.contains(point))
                .reduce((outer, inner) -> inner)
                .map(panel -> new Spot(
                        panel.frame.subsystem(),
                        IntStream.range(0, panel.frame.blocks().size())
                                .filter(member -> panel.block(member).contains(point))
                                .findFirst()
                                .orElse(-1)));
    }

    private void add(Frame.Placed placed, double left, double top, int depth) {
        Frame frame = placed.frame();
        Rectangle2D area = new Rectangle2D(left + placed.x(), top + placed.y(), frame.width(), frame.height());
        panels.put(frame.subsystem(), new Panel(frame, area, depth));
        frame.inner().forEach(inner -> add(inner, area.getMinX(), area.getMinY(), depth + 1));
    }

    private void terminal(double edge, double reach, double y) {
        wires.add(new double[] {edge, y, edge + reach, y});
        terminals.add(new Point2D(edge + reach, y));
    }
}
