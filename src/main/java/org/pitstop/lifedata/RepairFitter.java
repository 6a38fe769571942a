package org.pitstop.lifedata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.pitstop.model.Weibull;

/**
 * Maximum likelihood for a Weibull under imperfect repair. Given the age factors, the runs are lives with late entry,
 * which {@link WeibullFitter} fits exactly. So only the factors are searched, one at a time, on that profile likelihood.
 */
public final class RepairFitter {
    /** The profile can have more than one peak, so the first search of a factor starts from a grid of this many steps. */
    private static final int GRID = 5;

    private static final int MOST_ROUNDS = 50;
    /** Of an age factor at the maximum, and at a bound. */
    private static final double PRECISION = 1e-6;

    private static final double BOUND_PRECISION = 5e-4;
    /** Stands for the log-likelihood where no Weibull fits. It is finite, so that differences of it are numbers. */
    private static final double NO_FIT = -1e100;

    private final List<EquipmentHistory> equipment;
    private final double unitsPerDay;
    private final OptionalDouble assumedShape;
    private final List<String> codes;

    /** Some age factors, and the best Weibull for them. */
    private record Point(Map<String, Double> factors, Estimate estimate) {
        double logLikelihood() {
            return estimate instanceof Estimate.Fit fit ? fit.logLikelihood() : NO_FIT;
        }

        double factor(String code) {
            return factors.getOrDefault(code, 1.0);
        }
    }

    private RepairFitter(List<EquipmentHistory> equipment, double unitsPerDay, OptionalDouble assumedShape) {
        this.equipment = equipment;
        this.unitsPerDay = unitsPerDay;
        this.assumedShape = assumedShape;
        codes = equipment.stream()
                .flatMap(unit -> unit.events().stream())
                .flatMap(event -> event.estimated().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** {@code unitsPerDay} is what a day is in the unit of the fit's ages. */
    public static RepairFit fit(
            String name, List<EquipmentHistory> equipment, double unitsPerDay, OptionalDouble assumedShape) {
        return new RepairFitter(equipment, unitsPerDay, assumedShape).fit(name);
    }

    private RepairFit fit(String name) {
        Point best = at(Map.of());
        for (String code : codes) {
            for (int step = GRID - 1; step >= 0; step--) {
                best = better(best, moved(best, code, (double) step / GRID));
            }
        }
        best = climb(best, codes, PRECISION);
        if (!(best.estimate instanceof Estimate.Fit fit)) {
            return new RepairFit(new GroupFit(name, lives(best.factors), best.estimate), List.of(), equipment);
        }
        List<RepairFit.Factor> factors = new ArrayList<>();
        Estimate.Fit widened = fit;
        for (String code : codes) {
            Point low = bound(best, code, 0);
            Point high = bound(best, code, 1);
            factors.add(new RepairFit.Factor(code, best.factor(code), new Bounds(low.factor(code), high.factor(code))));
            widened = widened(widened, low, high, low.factor(code) > 0 && high.factor(code) < 1);
        }
        return new RepairFit(new GroupFit(name, lives(best.factors), widened), factors, equipment);
    }

    /** Coordinate ascent in the given factors. */
    private Point climb(Point start, List<String> free, double precision) {
        Point best = start;
        for (int round = 0; round < (free.size() > 1 ? MOST_ROUNDS : 1); round++) {
            Point before = best;
            for (String code : free) {
                best = along(best, code, precision);
            }
            if (best.logLikelihood() - before.logLikelihood() < precision * precision * 1e3) {
                break;
            }
        }
        return best;
    }

    private Point along(Point from, String code, double precision) {
        double now = from.factor(code);
        double low = Math.max(0, now - 1.0 / GRID);
        double high = Math.min(1, now + 1.0 / GRID);
        double found = new BrentOptimizer(1e-10, precision)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(
                                factor -> moved(from, code, factor).logLikelihood()),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high, now))
                .getPoint();
        return better(from, moved(from, code, found));
    }

    /**
     * Where the profile likelihood has fallen by half of chi-squared's 95% point, or else the end of the range. The root
     * of the fall is nearly linear in the factor, so few steps find it.
     */
    private Point bound(Point best, String code, double end) {
        List<String> others =
                codes.stream().filter(other -> !other.equals(code)).toList();
        Map<Double, Point> tried = new HashMap<>(Map.of(best.factor(code), best));
        Function<Double, Point> profile = factor ->
                tried.computeIfAbsent(factor, key -> climb(moved(best, code, key), others, 10 * BOUND_PRECISION));
        UnivariateFunction excess = factor -> Math.sqrt(2
                        * Math.max(
                                0, best.logLikelihood() - profile.apply(factor).logLikelihood()))
                - Bounds.Z;
        return profile.apply(
                excess.value(end) <= 0
                        ? end
                        : new BrentSolver(BOUND_PRECISION)
                                .solve(
                                        1000,
                                        excess,
                                        Math.min(end, best.factor(code)),
                                        Math.max(end, best.factor(code))));
    }

    /**
     * Adds the error that comes of not knowing a factor: how far the Weibull moves between the factor's bounds. Where
     * the range cuts a bound short, the farther one stands for both.
     */
    private static Estimate.Fit widened(Estimate.Fit fit, Point low, Point high, boolean twoSided) {
        double[] down = shift(fit, low);
        double[] up = shift(fit, high);
        double[] farther = Math.hypot(down[0], down[1]) > Math.hypot(up[0], up[1]) ? down : up;
        double shape = (twoSided ? (up[0] - down[0]) / 2 : farther[0]) / Bounds.Z;
        double scale = (twoSided ? (up[1] - down[1]) / 2 : farther[1]) / Bounds.Z;
        return new Estimate.Fit(
                fit.lifetime(),
                fit.logLikelihood(),
                fit.logShapeVariance() + shape * shape,
                fit.logScaleVariance() + scale * scale,
                fit.covariance() + shape * scale);
    }

    /** In the logarithms of the shape and the scale. */
    private static double[] shift(Estimate.Fit from, Point to) {
        Weibull there = to.estimate.usable().orElse(from.lifetime());
        return new double[] {
            Math.log(there.shape() / from.lifetime().shape()),
            Math.log(there.scale() / from.lifetime().scale())
        };
    }

    /** Rounding noise must not move a factor that the data says nothing of. */
    private static Point better(Point old, Point other) {
        return other.logLikelihood() > old.logLikelihood() + 1e-13 * Math.abs(old.logLikelihood()) ? other : old;
    }

    private Point moved(Point from, String code, double factor) {
        Map<String, Double> factors = new HashMap<>(from.factors);
        factors.put(code, factor);
        return from.estimate instanceof Estimate.Fit near && assumedShape.isEmpty()
                ? new Point(
                        factors,
                        WeibullFitter.fitNear(lives(factors), near.lifetime().shape()))
                : at(factors);
    }

    private Point at(Map<String, Double> factors) {
        return new Point(factors, GroupFit.of("", lives(factors), assumedShape).estimate());
    }

    private List<Life> lives(Map<String, Double> factors) {
        List<Life> lives = new ArrayList<>();
        for (EquipmentHistory unit : equipment) {
            unit.follow(factors, run -> {
                if (unitsPerDay * run.endAge() > unitsPerDay * run.entryAge()) {
                    lives.add(new Life(unitsPerDay * run.endAge(), run.failed(), 1, unitsPerDay * run.entryAge()));
                }
            });
        }
        return lives;
    }
}
