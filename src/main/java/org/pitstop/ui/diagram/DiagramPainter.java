package org.pitstop.ui.diagram;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.ui.core.Messages;

/** Draws the part of a diagram that is in view. */
final class DiagramPainter {
    /** Below this zoom, text is too small to read and is left out. */
    private static final double LEGIBLE = 0.5;

    private static final Font PLAIN = Font.font(11.5);
    private static final Font BOLD = Font.font(PLAIN.getFamily(), FontWeight.BOLD, 11.5);
    private static final Color INK = Color.web("#0b1418");

    private final GraphicsContext g;
    private final DiagramContent content;
    private final ChartTheme theme;
    private final Predicate<Spot> selected;
    private final double zoom;
    private final Folds folds;
    private final Text ruler = new Text();

    DiagramPainter(
            GraphicsContext g,
            DiagramContent content,
            ChartTheme theme,
            Predicate<Spot> selected,
            double zoom,
            Folds folds) {
        this.folds = folds;
        this.g = g;
        this.content = content;
        this.theme = theme;
        this.selected = selected;
        this.zoom = zoom;
    }

    static Color color(java.awt.Color color) {
        return Color.rgb(color.getRed(), color.getGreen(), color.getBlue());
    }

    void paint(DiagramLayout layout, double top, double bottom) {
        g.setTextBaseline(VPos.CENTER);
        wires(
                layout.wires().stream()
                        .filter(wire -> Math.max(wire[1], wire[wire.length - 1]) >= top
                                && Math.min(wire[1], wire[wire.length - 1]) <= bottom)
                        .toList(),
                0,
                0);
        g.setFill(color(theme.muted()));
        layout.terminals().forEach(end -> g.fillOval(end.getX() - 3, end.getY() - 3, 6, 6));
        for (DiagramLayout.Panel panel : layout.panels()) {
            if (panel.area().getMaxY() >= top && panel.area().getMinY() <= bottom) {
                int s = panel.frame().subsystem();
                frame(panel, s);
                wires(
                        panel.frame().wires(),
                        panel.area().getMinX(),
                        panel.area().getMinY());
                for (int member = 0; member < panel.frame().blocks().size(); member++) {
                    block(panel.block(member), new Spot(s, member));
                }
            }
        }
    }

    /** The name of what is being dragged, beside the pointer. */
    void ghost(Spot dragged, Point2D at) {
        g.setGlobalAlpha(0.85);
        block(new Rectangle2D(at.getX() + 6, at.getY() + 6, Frame.BLOCK_WIDTH, Frame.BLOCK_HEIGHT), dragged);
        g.setGlobalAlpha(1);
    }

    private void frame(DiagramLayout.Panel panel, int subsystem) {
        Spot spot = Spot.ofSubsystem(subsystem);
        Rectangle2D area = panel.area();
        Color subtle = color(theme.background()).interpolate(color(theme.grid()), panel.depth() % 2 == 0 ? 0.45 : 0.12);
        // A dashed frame marks standby.
        g.setLineDashes(content.isStandby(subsystem) ? new double[] {5, 4} : new double[0]);
        Color edge = color(
                selected.test(spot) ? theme.accent() : content.isStandby(subsystem) ? theme.muted() : theme.grid());
        box(area, subtle, edge, selected.test(spot) ? 2 : 1, 8);
        g.setLineDashes();
        if (zoom < LEGIBLE) {
            return;
        }
        String badge = content.isStandby(subsystem)
                ? Messages.of("diagram").get("badge.standby", content.badge(subsystem))
                : content.badge(subsystem);
        double badgeWidth = width(badge, PLAIN) + 10;
        double middle = area.getMinY() + 13;
        Color tint = color(content.hasError(spot) ? theme.danger() : theme.text());
        box(
                new Rectangle2D(area.getMaxX() - badgeWidth - 6, middle - 8, badgeWidth, 16),
                color(theme.background()),
                tint.deriveColor(0, 1, 1, 0.4),
                1,
                16);
        write(badge, PLAIN, tint, area.getMaxX() - 11, middle, TextAlignment.RIGHT);
        double left = area.getMinX() + 8;
        if (folds.areOffered()) {
            chevron(left, middle, folds.isFolded(subsystem));
            left += 12;
        }
        left += pauseSign(spot, left, middle, tint);
        double room = area.getMaxX() - badgeWidth - 10 - left;
        String name = fit(labelled(spot), BOLD, room);
        write(name, BOLD, tint, left, middle, TextAlignment.LEFT);
        String figure = content.figure(spot);
        if (panel.depth() == 0) {
            write(
                    fit(figure, PLAIN, area.getWidth() - 12),
                    PLAIN,
                    color(theme.muted()),
                    area.getMinX() + area.getWidth() / 2,
                    area.getMaxY() - 11,
                    TextAlignment.CENTER);
        } else if (width(figure, PLAIN) + width(name, BOLD) + 8 <= room) {
            write(figure, PLAIN, color(theme.muted()), left + room - 2, middle, TextAlignment.RIGHT);
        }
    }

    /** Marks a member that waits in standby. Returns the width that this took. */
    private double pauseSign(Spot spot, double left, double middle, Color ink) {
        if (!content.waits(spot)) {
            return 0;
        }
        g.setFill(ink);
        g.fillRect(left, middle - 4.5, 2.5, 9);
        g.fillRect(left + 4.5, middle - 4.5, 2.5, 9);
        return 11;
    }

    private void chevron(double left, double middle, boolean folded) {
        g.setFill(color(theme.muted()));
        if (folded) {
            g.fillPolygon(
                    new double[] {left + 1, left + 7, left + 1}, new double[] {middle - 4, middle, middle + 4}, 3);
        } else {
            g.fillPolygon(
                    new double[] {left, left + 8, left + 4}, new double[] {middle - 3, middle - 3, middle + 3}, 3);
        }
    }

    private String labelled(Spot spot) {
        String capacity = content.capacity(spot);
        return capacity.isEmpty() ? content.name(spot) : content.name(spot) + " [" + capacity + "]";
    }

    private void wires(List<double[]> wires, double left, double top) {
        wirePen();
        g.beginPath();
        for (double[] wire : wires) {
            g.moveTo(left + wire[0], top + wire[1]);
            for (int i = 2; i < wire.length; i += 2) {
                g.lineTo(left + wire[i], top + wire[i + 1]);
            }
        }
        g.stroke();
    }

    private void block(Rectangle2D area, Spot spot) {
        DiagramContent.Look look = spot.isComponent() ? content.look(spot) : new DiagramContent.Look(null, false);
        Color fill = Objects.requireNonNullElse(look.fill(), color(theme.background()));
        boolean alarming = look.failed() || content.hasError(spot);
        if (selected.test(spot)) {
            box(
                    new Rectangle2D(area.getMinX() - 2, area.getMinY() - 2, area.getWidth() + 4, area.getHeight() + 4),
                    color(theme.background()),
                    color(theme.accent()),
                    Math.max(2, 2 / zoom),
                    8);
        }
        box(area, fill, alarming ? color(theme.danger()) : color(theme.muted()).deriveColor(0, 1, 1, 0.45), 1, 5);
        Color ink = look.fill() == null
                ? color(alarming ? theme.danger() : theme.text())
                : fill.grayscale().getRed() < 0.45 ? Color.WHITE : INK;
        double left = area.getMinX() + 6;
        double middle = middle(area);
        if (look.failed()) {
            double arm = zoom < LEGIBLE ? 7 : 3.5;
            g.setStroke(ink);
            g.setLineWidth(Math.max(1.7, 1 / zoom));
            g.strokeLine(left, middle - arm, left + 2 * arm, middle + arm);
            g.strokeLine(left, middle + arm, left + 2 * arm, middle - arm);
            left += 12;
        }
        if (zoom >= LEGIBLE) {
            left += pauseSign(spot, left, middle, ink);
            double room = area.getMaxX() - 11 - left;
            String name = labelled(spot);
            String figure = fit(content.figure(spot), PLAIN, room - Math.min(width(name, PLAIN), room * 0.55));
            write(figure, PLAIN, ink.deriveColor(0, 1, 1, 0.85), area.getMaxX() - 5, middle, TextAlignment.RIGHT);
            write(fit(name, PLAIN, room - width(figure, PLAIN) + 0.5), PLAIN, ink, left, middle, TextAlignment.LEFT);
        }
    }

    private void wirePen() {
        g.setStroke(color(theme.muted()));
        g.setLineWidth(1);
    }

    private void box(Rectangle2D area, Color fill, Color edge, double edgeWidth, double arc) {
        g.setFill(fill);
        g.fillRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
        g.setStroke(edge);
        g.setLineWidth(edgeWidth);
        g.strokeRoundRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), arc, arc);
    }

    private void write(String text, Font font, Color ink, double x, double y, TextAlignment alignment) {
        g.setFont(font);
        g.setFill(ink);
        g.setTextAlign(alignment);
        g.fillText(text, x, y);
    }

    /** Cut in the middle, because tags differ at their ends. */
    private String fit(String text, Font font, double room) {
        double width = width(text, font);
        if (width <= room) {
            return text;
        }
        for (int kept = (int) (text.length() * room / width); kept >= 2; kept--) {
            String cut = text.substring(0, kept - kept / 3) + "…" + text.substring(text.length() - kept / 3);
            if (width(cut, font) <= room) {
                return cut;
            }
        }
        return "";
    }

    private double width(String text, Font font) {
        ruler.setFont(font);
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    private static double middle(Rectangle2D area) {
        return area.getMinY() + area.getHeight() / 2;
    }
}
