package org.pitstop.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitstop.io.history.FailureHistory;
import org.pitstop.io.history.HistoryColumns;
import org.pitstop.lifedata.Bounds;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.lifedata.Life;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;

/** Says in plain words what a fit means. The window and the command line share it. */
public record FitText(Locale locale, String unit) {
    /** Below this many failures, bounds from the normal approximation are known to be too narrow. */
    private static final int FEW_FAILURES = 10;

    /** One line of a fit's figures. */
    public record Figure(String name, String value, String note) {}

    public static String counts(GroupFit group) {
        return word("counts", group.failures(), group.units());
    }

    /** How the event column was read. */
    public static String events(FailureHistory history) {
        return word(
                "events",
                history.layout().title(history.layout().column(HistoryColumns.EVENT)),
                history.codes().stream()
                        .map(code -> word(
                                code.failed().orElse(false) ? "event.failed" : "event.running",
                                code.text().isEmpty() ? code.key() : code.text(),
                                code.rows()))
                        .collect(Collectors.joining(", ")));
    }

    public List<Figure> figures(GroupFit group) {
        if (group.estimate() instanceof Estimate.Fit fit) {
            Weibull life = fit.lifetime();
            return List.of(
                    new Figure(
                            word("shape"),
                            number(life.shape()),
                            fit.shapeAssumed() ? word("assumed") : bounds(fit.shapeBounds())),
                    new Figure(word("scale"), age(life.scale()), bounds(fit.scaleBounds())),
                    new Figure(
                            word("b10"),
                            age(life.scale() * Math.pow(-Math.log(0.9), 1 / life.shape())),
                            word("b10.note")));
        }
        return group.estimate()
                .usable()
                .map(bound -> List.of(
                        new Figure(word("shape"), number(bound.shape()), word("assumed")),
                        new Figure(word("scale"), age(bound.scale()), word("atLeast"))))
                .orElse(List.of());
    }

    /** What the fit says of how the units fail, or why there is none. */
    public String meaning(GroupFit group) {
        if (group.estimate() instanceof Estimate.None none) {
            return word("none." + none.name());
        }
        if (!(group.estimate() instanceof Estimate.Fit fit)) {
            return word("meaning.bound");
        }
        Bounds shape = fit.shapeBounds();
        return word("meaning."
                + (fit.shapeAssumed()
                        ? "assumed"
                        : shape.low() > 1
                                ? "wear"
                                : shape.high() < 1 ? "early" : shape.high() < 1.5 ? "random" : "unclear"));
    }

    public Optional<String> caution(GroupFit group) {
        if (!(group.estimate() instanceof Estimate.Fit fit)) {
            return Optional.empty();
        }
        if (group.failures() < FEW_FAILURES) {
            return Optional.of(
                    fit.shapeAssumed()
                            ? word("few.assumed", group.failures())
                            : word(
                                    "few",
                                    group.failures(),
                                    number(fit.shapeBounds().low()),
                                    number(fit.shapeBounds().high())));
        }
        double oldest = group.lives().stream().mapToDouble(Life::time).max().orElse(0);
        return fit.lifetime().scale() > 10 * oldest ? Optional.of(word("beyond", age(oldest))) : Optional.empty();
    }

    /** To four figures, with an exponent where it would be long. */
    public String number(double value) {
        if (Double.isInfinite(value)) {
            return word("infinite");
        }
        return value != 0 && (value >= 1e9 || value < 1e-4)
                ? String.format(locale, "%.3e", value)
                : new Figures(locale, Units.NONE).significant(value, 4);
    }

    private static String word(String key, Object... arguments) {
        return Words.get("fit." + key, arguments);
    }

    private String age(double value) {
        return (number(value) + " " + unit).strip();
    }

    private String bounds(Bounds bounds) {
        return word("bounds", number(bounds.low()), number(bounds.high()));
    }
}
