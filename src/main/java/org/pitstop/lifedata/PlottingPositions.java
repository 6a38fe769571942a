package org.pitstop.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/** Where the failures lie on a probability plot, by Nelson's hazard plotting, which allows for censoring and late entry. */
public final class PlottingPositions {
    /** The share failed by this age is 1 - exp(-cumulativeHazard). */
    public record Point(double age, double cumulativeHazard) {}

    private PlottingPositions() {}

    /**
     * One point for each age at which units failed, half way up its step.
     *
     * @param unseen the cumulative hazard up to an age; the data cannot show it before the first unit entered
     */
    public static List<Point> of(List<Life> lives, DoubleUnaryOperator unseen) {
        TreeMap<Double, Long> failures = new TreeMap<>();
        TreeMap<Double, Long> arrivals = new TreeMap<>();
        for (Life life : lives) {
            arrivals.merge(life.entry(), life.count(), Long::sum);
            // A failure between two inspections is drawn midway.
            double end = (life.lower() + life.time()) / 2;
            arrivals.merge(end, -life.count(), Long::sum);
            if (life.failed()) {
                failures.merge(end, life.count(), Long::sum);
            }
        }
        List<Point> points = new ArrayList<>();
        double hazard = arrivals.isEmpty() ? 0 : unseen.applyAsDouble(arrivals.firstKey());
        long atRisk = 0;
        for (Map.Entry<Double, Long> change : arrivals.entrySet()) {
            long failed = failures.getOrDefault(change.getKey(), 0L);
            if (failed > 0) {
                // Tied failures count one after another: 1/n + 1/(n - 1) + ...
                double step = failed == 1 || failed < 1e-4 * atRisk
                        ? (double) failed / atRisk
                        : Gamma.digamma(atRisk + 1.0) - Gamma.digamma(atRisk - failed + 1.0);
                points.add(new Point(change.getKey(), hazard + step / 2));
                hazard += step;
            }
            atRisk += change.getValue();
        }
        return points;
    }
}
