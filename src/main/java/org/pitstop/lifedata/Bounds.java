package org.pitstop.lifedata;

/** Two-sided 95% confidence bounds. */
public record Bounds(double low, double high) {
    /** The 97.5% point of the standard normal distribution. */
    static final double Z = 1.959963984540054;

    /** For a positive estimate whose logarithm is normal with this variance. */
    static Bounds around(double estimate, double logVariance) {
        double reach = Z * Math.sqrt(Math.max(0, logVariance));
        return new Bounds(Math.exp(Math.log(estimate) - reach), Math.exp(Math.log(estimate) + reach));
    }
}
