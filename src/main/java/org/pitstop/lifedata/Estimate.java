package org.pitstop.lifedata;

import java.util.Optional;
import org.pitstop.model.Weibull;

/** What a failure history can say of a lifetime. */
public sealed interface Estimate {
    /** No Weibull is the most likely one. */
    enum None implements Estimate {
        NO_FAILURES,
        /** The likelihood grows with the shape for ever. */
        ALL_AT_THE_END,
        /** With late entry, it can grow as the shape falls to 0. */
        ALL_AT_THE_START,
        /** The scale is beyond what a number can hold. */
        OUT_OF_RANGE,
        /** No unit was watched for any time at all. */
        NO_TIME,
        /** Intervals that all overlap say nothing of the shape. */
        INTERVALS_TOO_ALIKE;

        public boolean yieldsToAnAssumedShape() {
            return this != NO_TIME;
        }
    }

    /** With no failures and an assumed shape: the scale is at least this, with 95% confidence. */
    record AtLeast(Weibull lifetime) implements Estimate {}

    /** The most likely Weibull. Its error is normal in the logarithms of the shape and the scale. */
    record Fit(
            Weibull lifetime, double logLikelihood, double logShapeVariance, double logScaleVariance, double covariance)
            implements Estimate {
        public boolean shapeAssumed() {
            return logShapeVariance == 0;
        }

        public Bounds shapeBounds() {
            return shapeAssumed()
                    ? new Bounds(lifetime.shape(), lifetime.shape())
                    : Bounds.around(lifetime.shape(), logShapeVariance);
        }

        public Bounds scaleBounds() {
            return Bounds.around(lifetime.scale(), logScaleVariance);
        }

        /** Of the cumulative hazard at an age, by the delta method on ln H = shape (ln age - ln scale). */
        public Bounds hazardBounds(double age) {
            double shape = lifetime.shape();
            double log = shape * (Math.log(age) - Math.log(lifetime.scale()));
            return Bounds.around(
                    Math.exp(log),
                    log * log * logShapeVariance + shape * shape * logScaleVariance - 2 * log * shape * covariance);
        }
    }

    /** The lifetime that can be given to components, if there is one. */
    default Optional<Weibull> usable() {
        return this instanceof Fit fit
                ? Optional.of(fit.lifetime())
                : this instanceof AtLeast bound ? Optional.of(bound.lifetime()) : Optional.empty();
    }
}
