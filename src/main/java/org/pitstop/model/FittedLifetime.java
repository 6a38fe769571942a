package org.pitstop.model;

/**
 * A lifetime estimated from failure history. Its error is normal in the logarithms of the shape and the scale.
 *
 * @param name what was fitted, such as an equipment type
 * @param origin where the history came from
 * @param logShapeVariance 0 where the shape was assumed
 * @param covariance of the two logarithms
 */
public record FittedLifetime(
        String name,
        String origin,
        Weibull lifetime,
        long failures,
        long units,
        double logShapeVariance,
        double logScaleVariance,
        double covariance) {
    /** Whether the three figures of the error can belong together, allowing for their rounding. */
    public boolean hasValidError() {
        return logShapeVariance >= 0
                && logScaleVariance >= 0
                && covariance * covariance <= logShapeVariance * logScaleVariance * (1 + 1e-9);
    }
}
