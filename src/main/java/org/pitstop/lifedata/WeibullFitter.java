package org.pitstop.lifedata;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pitstop.model.Weibull;

/**
 * Maximum likelihood for a two-parameter Weibull, with right censoring and left truncation.
 *
 * <p>For a given shape b the best scale has a closed form. In x = ln(age), what is left of the likelihood is concave in
 * b, and is highest where the failures' mean x equals the mean of x under the weight exp(b x) over all time watched.
 * That is one root of a monotone function, so there is no starting guess and no false optimum. Ages are taken relative
 * to the oldest, so that no power overflows.
 */
public final class WeibullFitter {
    private static final double LEAST_SHAPE = 1e-6;
    private static final double GREATEST_SHAPE = 1e9;

    private static final int MOST_NEWTON_STEPS = 8;

    private final double logOldest;
    private final double[] ends;
    /** Of the time watched, in x. Infinite for a unit that was watched from new. */
    private final double[] lengths;

    private final double[] counts;
    private final double failures;
    private final double meanFailure;

    /** Under the weight exp(b x): the sum of the units' cumulative hazards at a scale of the oldest age, and x's moments. */
    private record Exposure(double total, double mean, double variance) {}

    private WeibullFitter(List<Life> lives) {
        List<Life> watched =
                lives.stream().filter(life -> life.time() > life.entry()).toList();
        ends = new double[watched.size()];
        lengths = new double[ends.length];
        counts = new double[ends.length];
        logOldest = Math.log(watched.stream().mapToDouble(Life::time).max().orElse(1));
        DoubleSummaryStatistics ofFailures = new DoubleSummaryStatistics();
        double failed = 0;
        for (int i = 0; i < ends.length; i++) {
            Life life = watched.get(i);
            ends[i] = Math.log(life.time()) - logOldest;
            lengths[i] = Math.log1p((life.time() - life.entry()) / life.entry());
            counts[i] = (double) life.count();
            if (life.failed()) {
                failed += counts[i];
                ofFailures.accept(counts[i] * ends[i]);
            }
        }
        failures = failed;
        meanFailure = ofFailures.getSum() / failures;
    }

    public static Estimate fit(List<Life> lives) {
        return lives.stream().anyMatch(Life::isInterval)
                ? IntervalFitter.fit(lives, OptionalDouble.empty())
                : new WeibullFitter(lives).fit();
    }

    /** Estimates the scale alone. With no failures that gives a lower bound (Nelson 1985, also called Weibayes). */
    public static Estimate fit(List<Life> lives, double assumedShape) {
        return lives.stream().anyMatch(Life::isInterval)
                ? IntervalFitter.fit(lives, OptionalDouble.of(assumedShape))
                : new WeibullFitter(lives).withShape(assumedShape);
    }

    /** The same as {@link #fit(List)} for exact lives, and several times as fast where the shape is close to a known one. */
    static Estimate fitNear(List<Life> lives, double nearShape) {
        WeibullFitter fitter = new WeibullFitter(lives);
        double shape = nearShape;
        // Newton's method: the mean's derivative in the shape is the variance.
        for (int round = 0;
                round < MOST_NEWTON_STEPS && fitter.failures > 0 && shape > LEAST_SHAPE && shape < GREATEST_SHAPE;
                round++) {
            Exposure exposure = fitter.exposure(shape);
            double step = (fitter.meanFailure - exposure.mean()) / exposure.variance();
            if (Math.abs(step) < 1e-9 * shape) {
                return fitter.at(shape, exposure, 1 / (fitter.failures * exposure.variance()));
            }
            shape += step;
        }
        return fitter.fit();
    }

    /** Whether a shape is one that real equipment could have. */
    public static boolean mayAssume(double shape) {
        return shape >= 0.05 && shape <= 100;
    }

    private Estimate fit() {
        if (failures == 0) {
            return ends.length == 0 ? Estimate.None.NO_TIME : Estimate.None.NO_FAILURES;
        }
        UnivariateFunction slope =
                logShape -> meanFailure - exposure(Math.exp(logShape)).mean();
        double low = Math.log(LEAST_SHAPE);
        double high = Math.log(GREATEST_SHAPE);
        if (slope.value(high) >= 0) {
            return Estimate.None.ALL_AT_THE_END;
        }
        if (slope.value(low) <= 0) {
            return Estimate.None.ALL_AT_THE_START;
        }
        double shape = Math.exp(new BrentSolver(1e-15, 1e-13, 0).solve(1000, slope, low, high, 0));
        Exposure exposure = exposure(shape);
        return at(shape, exposure, 1 / (failures * exposure.variance()));
    }

    private Estimate withShape(double shape) {
        if (ends.length == 0) {
            return Estimate.None.NO_TIME;
        }
        Exposure exposure = exposure(shape);
        if (failures > 0) {
            return at(shape, exposure, 0);
        }
        // At any smaller scale, seeing no failure would have had a chance below 5%.
        double scale = Math.exp(logOldest + Math.log(exposure.total() / -Math.log(0.05)) / shape);
        return holds(scale) ? new Estimate.AtLeast(new Weibull(shape, scale)) : Estimate.None.OUT_OF_RANGE;
    }

    /** The variances are those of the inverse of the observed information. */
    private Estimate at(double shape, Exposure exposure, double shapeVariance) {
        double logScale = Math.log(exposure.total() / failures) / shape;
        double scale = Math.exp(logOldest + logScale);
        double logLikelihood =
                failures * (Math.log(shape) + shape * (meanFailure - logScale) - meanFailure - logOldest - 1);
        double scalePerShape = (exposure.mean() + 1 / shape - logScale) / shape;
        double logScaleVariance = scalePerShape * scalePerShape * shapeVariance + 1 / (failures * shape * shape);
        return holds(scale) && Double.isFinite(logScaleVariance + logLikelihood)
                ? new Estimate.Fit(
                        new Weibull(shape, scale),
                        logLikelihood,
                        shapeVariance / (shape * shape),
                        logScaleVariance,
                        scalePerShape * shapeVariance / shape + 0.0)
                : Estimate.None.OUT_OF_RANGE;
    }

    private static boolean holds(double scale) {
        return scale >= Double.MIN_NORMAL && Double.isFinite(scale);
    }

    /** Each unit adds a truncated exponential distribution. Where its formulas would cancel, their series are used. */
    private Exposure exposure(double shape) {
        double total = 0;
        double mean = 0;
        double squares = 0;
        for (int i = 0; i < ends.length; i++) {
            double length = lengths[i];
            double z = shape * length;
            double weight = counts[i] * Math.exp(shape * ends[i]) * -Math.expm1(-z);
            if (weight > 0) {
                double cut = z > 700 ? 0 : length / Math.expm1(z);
                double back = z < 1e-2 ? length * (0.5 - z / 12 + z * z * z / 720) : 1 / shape - cut;
                double spread = z < 1e-2
                        ? length * length * (1.0 / 12 - z * z / 240)
                        : 1 / (shape * shape) - (z > 700 ? 0 : cut * (cut + length));
                double step = ends[i] - back - mean;
                total += weight;
                mean += step * (weight / total);
                squares += weight * (spread + step * (ends[i] - back - mean));
            }
        }
        return new Exposure(total, mean, squares / total);
    }
}
