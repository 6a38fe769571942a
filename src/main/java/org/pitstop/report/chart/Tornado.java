package org.pitstop.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.pitstop.analysis.whatif.Effect;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.report.Figures;
import org.pitstop.report.ScenarioText;

/** Draws what each scenario does to the reliability at a budget: a bar from the base, the longest first. */
public final class Tornado {
    private static final double NAME_SHARE = 0.29;
    private static final double DIGIT_WIDTH = 8.5;

    /** Kept free beyond the longest bars, for their figures. */
    private static final double LABEL_WIDTH = 88;

    private final Study study;
    private final double budget;
    private final ScenarioText text;
    private final ChartTheme theme;
    private final List<ScenarioResult> rows;
    private final double levelWidth;
    private final double worst;
    private final double best;

    public Tornado(Study study, double budget, Figures figures, ChartTheme theme) {
        this.study = study;
        this.budget = budget;
        this.theme = theme;
        text = new ScenarioText(figures);
        rows = study.ranked(budget);
        levelWidth = DIGIT_WIDTH
                * rows.stream()
                        .mapToInt(result -> text.level(result.at(budget)).length())
                        .max()
                        .orElse(0);
        worst = rows.stream().mapToDouble(this::length).reduce(0, Math::min);
        best = rows.stream().mapToDouble(this::length).reduce(0, Math::max);
    }

    public List<ScenarioResult> rows() {
        return rows;
    }

    public String figure(ScenarioResult result) {
        return text.effect(study, result, budget);
    }

    public void drawRow(Graphics2D g, ScenarioResult result, Rectangle2D row) {
        double middle = row.getCenterY();
        double zero = x(0, row);
        double end = x(length(result), row);
        boolean undecided = study.effect(result, budget).undecided();
        g.setPaint(undecided ? Colors.faded(theme.muted(), 0.35) : theme.series(end < zero ? 4 : theme.dark() ? 5 : 0));
        if (length(result) != 0) {
            double width = Math.max(1.5, Math.abs(end - zero));
            g.fill(new RoundRectangle2D.Double(
                    end < zero ? zero - width : zero,
                    middle - 0.32 * row.getHeight(),
                    width,
                    0.64 * row.getHeight(),
                    3,
                    3));
        }
        g.setPaint(theme.muted());
        g.fill(new Rectangle2D.Double(zero - 0.5, row.getMinY(), 1, row.getHeight()));

        g.setFont(theme.smallFont());
        g.setPaint(length(result) == 0 || undecided ? theme.muted() : theme.text());
        String figure = figure(result);
        // Words that stand for a bar go to the side that has room for them.
        boolean left = (length(result) == 0 || undecided)
                ? Math.max(end, zero) + 6 + Pen.width(g, figure) > row.getMaxX() - levelWidth
                : end < zero;
        if (left) {
            Pen.writeLeftOf(g, figure, Math.min(end, zero) - 6, middle);
        } else {
            Pen.write(g, figure, Math.max(end, zero) + 6, middle);
        }
        g.setFont(theme.font());
        g.setPaint(theme.text());
        Pen.write(
                g,
                Pen.fit(g, ScenarioText.title(result.scenario()), NAME_SHARE * row.getWidth() - 6),
                row.getMinX(),
                middle);
        Pen.writeLeftOf(g, text.level(result.at(budget)), row.getMaxX(), middle);
    }

    /** A scenario with no plan within the budget has no bar, which would dwarf the others. */
    private double length(ScenarioResult result) {
        Effect effect = study.effect(result, budget);
        return effect.after().best().isEmpty() ? 0 : effect.change();
    }

    private double x(double change, Rectangle2D row) {
        double left = row.getMinX() + NAME_SHARE * row.getWidth() + LABEL_WIDTH;
        double width = Math.max(10, row.getMaxX() - levelWidth - LABEL_WIDTH - left);
        return left + (best > worst ? width * (change - worst) / (best - worst) : width / 2);
    }
}
