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
    private final Text ruler = new Text();

    DiagramPainter(GraphicsContext g, DiagramContent content, ChartTheme theme, Predicate<Spot> selected, double zoom) {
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
        List<DiagramLayout.Panel> panels = layout.panels();
        for (int s = 0; s < panels.size(); s++) {
            DiagramLayout.Panel panel = panels.get(s);
            DiagramLayout.Panel next = panels.get(Math.min(s + 1, panels.size() - 1));
            if (next.lineBottom() >= top && panel.area().getMinY() <= bottom) {
                frame(panel, s);
                wires(panel);
                series(panel, next, s == 0);
                for (int member = 0; member < panel.size(); member++) {
                    block(panel.block(member), new Spot(s, member));
                }
            }
        }
    }

    /** The name of what is being dragged, beside the pointer. */
    void ghost(Spot dragged, Point2D at) {
        g.setGlobalAlpha(0.85);
        block(
                new Rectangle2D(at.getX() + 6, at.getY() + 6, DiagramLayout.BLOCK_WIDTH, DiagramLayout.BLOCK_HEIGHT),
                dragged);
        g.setGlobalAlpha(1);
    }

    private void frame(DiagramLayout.Panel panel, int subsystem) {
        Spot spot = Spot.ofSubsystem(subsystem);
        Rectangle2D area = panel.area();
        Color subtle = color(theme.background()).interpolate(color(theme.grid()), 0.45);
        box(
                area,
                subtle,
                selected.test(spot) ? color(theme.accent()) : color(theme.grid()),
                selected.test(spot) ? 2 : 1,
                8);
        if (zoom < LEGIBLE) {
            return;
        }
        String badge = content.badge(subsystem);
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
        write(
                fit(content.name(spot), BOLD, area.getWidth() - badgeWidth - 18),
                BOLD,
                tint,
                area.getMinX() + 8,
                middle,
                TextAlignment.LEFT);
        write(
                fit(content.figure(spot), PLAIN, area.getWidth() - 12),
                PLAIN,
                color(theme.muted()),
                area.getMinX() + area.getWidth() / 2,
                area.getMaxY() - 11,
                TextAlignment.CENTER);
    }

    /** Each column hangs between two rails. With several columns, the left rails join above and the right ones below. */
    private void wires(DiagramLayout.Panel panel) {
        wirePen();
        Rectangle2D area = panel.area();
        boolean several = panel.size() > panel.rows();
        double above = area.getMinY() + DiagramLayout.HEAD - 4;
        double below = area.getMaxY() - DiagramLayout.FOOT;
        double firstRail = area.getMinX() + 6;
        double lastRail = area.getMaxX() - 6;
        for (int first = 0; first < panel.size(); first += panel.rows()) {
            int last = Math.min(panel.size(), first + panel.rows()) - 1;
            double left = panel.block(first).getMinX() - DiagramLayout.LEAD;
            double right = panel.block(first).getMaxX() + DiagramLayout.LEAD;
            g.strokeLine(left, several ? above : middle(panel.block(first)), left, middle(panel.block(last)));
            g.strokeLine(right, middle(panel.block(first)), right, several ? below : middle(panel.block(last)));
            for (int member = first; member <= last; member++) {
                g.strokeLine(left, middle(panel.block(member)), right, middle(panel.block(member)));
            }
            if (several) {
                g.strokeLine(firstRail, above, left, above);
                g.strokeLine(right, below, lastRail, below);
            }
        }
        g.strokeLine(area.getMinX(), panel.wire(), firstRail, panel.wire());
        g.strokeLine(lastRail, panel.wire(), area.getMaxX(), panel.wire());
    }

    private void series(DiagramLayout.Panel panel, DiagramLayout.Panel next, boolean first) {
        wirePen();
        double from = panel.area().getMaxX();
        double to = next.area().getMinX();
        if (first) {
            terminal(panel.area().getMinX(), -9, panel.wire());
        }
        if (next.equals(panel)) {
            terminal(from, 9, panel.wire());
        } else if (next.wire() == panel.wire()) {
            g.strokeLine(from, panel.wire(), to, panel.wire());
        } else {
            double gutter = panel.lineBottom() + 7;
            g.strokePolyline(
                    new double[] {from, from + 9, from + 9, to - 9, to - 9, to},
                    new double[] {panel.wire(), panel.wire(), gutter, gutter, next.wire(), next.wire()},
                    6);
        }
    }

    private void terminal(double edge, double reach, double y) {
        g.strokeLine(edge, y, edge + reach, y);
        g.setFill(color(theme.muted()));
        g.fillOval(edge + reach - 3, y - 3, 6, 6);
    }

    private void block(Rectangle2D area, Spot spot) {
        DiagramContent.Look look = content.look(spot);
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
            double room = area.getMaxX() - 11 - left;
            String name = content.name(spot);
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
