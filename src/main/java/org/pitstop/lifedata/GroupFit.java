package org.pitstop.lifedata;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Weibull;

/**
 * The history of one type of equipment, and what it gives.
 *
 * @param name empty where the table was not split into groups
 */
public record GroupFit(String name, List<Life> lives, Estimate estimate) {
    public static GroupFit of(String name, List<Life> lives, OptionalDouble assumedShape) {
        return new GroupFit(
                name,
                lives,
                assumedShape.isPresent()
                        ? WeibullFitter.fit(lives, assumedShape.getAsDouble())
                        : WeibullFitter.fit(lives));
    }

    public long units() {
        return Life.units(lives);
    }

    public long failures() {
        return Life.failures(lives);
    }

    /**
     * As a document keeps it. Six digits are more than any history supports, and survive a spreadsheet.
     *
     * @param factor what an age is multiplied by to be in the document's unit
     */
    public Optional<FittedLifetime> toKeep(String title, String origin, double factor) {
        Optional<Estimate.Fit> fit = estimate instanceof Estimate.Fit found ? Optional.of(found) : Optional.empty();
        return estimate.usable()
                .filter(lifetime -> Double.isFinite(lifetime.scale() * factor))
                .map(lifetime -> new FittedLifetime(
                        title,
                        origin,
                        new Weibull(rounded(lifetime.shape()), rounded(lifetime.scale() * factor)),
                        failures(),
                        units(),
                        fit.map(Estimate.Fit::logShapeVariance).orElse(0.0),
                        fit.map(Estimate.Fit::logScaleVariance).orElse(0.0),
                        fit.map(Estimate.Fit::covariance).orElse(0.0)));
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
    }
}
