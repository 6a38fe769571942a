package org.pitstop.lifedata;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pitstop.model.Weibull;

/**
 * Maximum likelihood where some units are known only to have failed between two ages. Such a unit adds ln(R(lower) -
 * R(upper)) in place of the density (Meeker and Escobar, Statistical Methods for Reliability Data, 2.4).
 */
final class IntervalFitter {
    /** A fit whose log shape is less sure than this has run off along a ridge. */
    private static final double MOST_VARIANCE = 1e3;

    private IntervalFitter() {}

    static Estimate fit(List<Life> lives, OptionalDouble assumedShape) {
        List<Life> midway = lives.stream()
                .map(life -> new Life((life.lower() + life.time()) / 2, life.failed(), life.count(), life.entry()))
                .toList();
        Optional<Weibull> guess =
                WeibullFitter.fit(midway, assumedShape.orElse(1)).usable();
        if (guess.isEmpty()) {
            return Estimate.None.OUT_OF_RANGE;
        }
        double logScale = Math.log(guess.get().scale());
        Function<double[], Weibull> lifetime =
                at -> new Weibull(assumedShape.orElseGet(() -> Math.exp(at[1])), Math.exp(logScale + at[0]));
        org.apache.commons.math3.analysis.MultivariateFunction likelihood =
                at -> logLikelihood(lives, lifetime.apply(at));
        return MaximumLikelihood.maximise(likelihood, new double[assumedShape.isPresent() ? 1 : 2])
                .flatMap(at -> MaximumLikelihood.covariance(likelihood, at)
                        .filter(error -> error[at.length - 1][at.length - 1] < MOST_VARIANCE)
                        .<Estimate>map(error -> new Estimate.Fit(
                                lifetime.apply(at),
                                likelihood.value(at),
                                at.length > 1 ? error[1][1] : 0,
                                error[0][0],
                                at.length > 1 ? error[0][1] : 0)))
                .orElse(Estimate.None.INTERVALS_TOO_ALIKE);
    }

    private static double logLikelihood(List<Life> lives, Weibull lifetime) {
        double sum = 0;
        for (Life life : lives) {
            double own = lifetime.cumulativeHazard(life.entry()) - lifetime.cumulativeHazard(life.lower());
            if (life.isInterval()) {
                own += Math.log(-Math.expm1(-lifetime.missionHazard(life.lower(), life.time() - life.lower())));
            } else if (life.failed()) {
                own += Math.log(lifetime.hazardRate(life.time()));
            }
            sum += life.count() * own;
        }
        return sum;
    }
}
