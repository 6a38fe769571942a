package org.pitstop.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/**
 * Measures of a front against the true one, or the best known. Distances are taken with each axis divided by the true
 * front's range on it; a true front of one plan has no range, and leaves the axes as they are. A measure that is not
 * defined is NaN.
 */
public final class Indicators {
    private final Front truth;
    private final double costRange;
    private final double reliabilityRange;

    public Indicators(Front truth) {
        this.truth = truth;
        boolean spread = truth.size() > 1;
        costRange = spread ? truth.get(truth.size() - 1).cost() - truth.get(0).cost() : 1;
        reliabilityRange = spread ? Front.gain(truth.get(0), truth.get(truth.size() - 1)) : 1;
    }

    /** Inverted generational distance: the mean distance from each true plan to the nearest plan found. */
    public double igd(Front found) {
        return toEachTruePlan(found, Indicators::length).average().orElse(Double.NaN);
    }

    /** The least shift, on both axes at once, after which the plans found cover every true plan. */
    public double additiveEpsilon(Front found) {
        return toEachTruePlan(found, Math::max).max().orElse(Double.NaN);
    }

    /** The share of the true plans whose cost and reliability were found. */
    public double shareFound(Front found) {
        return truth.plans().stream()
                .mapToInt(exact -> found.bestWithin(exact.cost())
                                .filter(plan -> plan.covers(exact))
                                .isPresent()
                        ? 1
                        : 0)
                .average()
                .orElse(Double.NaN);
    }

    /** The widest space between neighbouring plans, divided by the mean space. */
    public double holeRelativeSize(Front found) {
        DoubleSummaryStatistics spaces = IntStream.range(1, found.size())
                .mapToDouble(i -> distance(found.get(i - 1), found.get(i)))
                .summaryStatistics();
        return spaces.getCount() == 0 ? Double.NaN : spaces.getMax() / spaces.getAverage();
    }

    /** For each true plan, the least measure of how much dearer and how much less reliable a plan found is. */
    private DoubleStream toEachTruePlan(Front found, DoubleBinaryOperator measure) {
        if (truth.isEmpty() || found.isEmpty()) {
            return DoubleStream.empty();
        }
        Plan origin = truth.get(0);
        double[] across =
                found.plans().stream().mapToDouble(plan -> dearer(plan, origin)).toArray();
        double[] down = found.plans().stream()
                .mapToDouble(plan -> lessReliable(plan, origin))
                .toArray();
        return truth.plans().stream().mapToDouble(exact -> {
            double x = dearer(exact, origin);
            double y = lessReliable(exact, origin);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < across.length; i++) {
                least = Math.min(least, measure.applyAsDouble(across[i] - x, down[i] - y));
            }
            return least;
        });
    }

    private double distance(Plan plan, Plan other) {
        return length(dearer(plan, other), lessReliable(plan, other));
    }

    private static double length(double across, double down) {
        return Math.sqrt(across * across + down * down);
    }

    private double dearer(Plan plan, Plan than) {
        return (plan.cost() - than.cost()) / costRange;
    }

    private double lessReliable(Plan plan, Plan than) {
        return Front.gain(plan, than) / reliabilityRange;
    }
}
