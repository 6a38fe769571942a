package org.pitstop.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Weibull;

class WeibullFitterTest {
    private static final List<Life> LIVES = List.of(
            new Life(12, true, 1, 10), new Life(25, true, 2, 20), new Life(30, true, 1, 0), new Life(40, false, 3, 15));

    @Test
    void theErrorIsTheInverseCurvatureOfThePlainLikelihood() {
        Estimate.Fit fit = (Estimate.Fit) WeibullFitter.fit(LIVES);
        double h = 1e-4;
        double top = likelihood(fit, 0, 0);
        double shape = (2 * top - likelihood(fit, h, 0) - likelihood(fit, -h, 0)) / (h * h);
        double scale = (2 * top - likelihood(fit, 0, h) - likelihood(fit, 0, -h)) / (h * h);
        double both =
                (likelihood(fit, h, -h) + likelihood(fit, -h, h) - likelihood(fit, h, h) - likelihood(fit, -h, -h))
                        / (4 * h * h);
        double determinant = shape * scale - both * both;
        assertThat(fit.logLikelihood()).isCloseTo(top, within(1e-10));
        assertThat(fit.logShapeVariance()).isCloseTo(scale / determinant, withinPercentage(0.01));
        assertThat(fit.logScaleVariance()).isCloseTo(shape / determinant, withinPercentage(0.01));
        assertThat(fit.covariance()).isCloseTo(-both / determinant, withinPercentage(0.01));
    }

    @Test
    void plottingPositionsCountOnlyTheUnitsThatWereWatched() {
        // At 12 two units are at risk, at 25 six, and at 30 four.
        double second = 1.0 / 6 + 1.0 / 5;
        assertThat(PlottingPositions.of(LIVES, age -> 0).stream()
                        .mapToDouble(PlottingPositions.Point::cumulativeHazard)
                        .toArray())
                .containsExactly(new double[] {0.25, 0.5 + second / 2, 0.5 + second + 0.125}, within(1e-7));
    }

    private static double likelihood(Estimate.Fit fit, double logShapeStep, double logScaleStep) {
        Weibull near = new Weibull(
                fit.lifetime().shape() * Math.exp(logShapeStep), fit.lifetime().scale() * Math.exp(logScaleStep));
        return LIVES.stream()
                .mapToDouble(life -> life.count()
                        * ((life.failed() ? Math.log(near.hazardRate(life.time())) : 0)
                                - near.cumulativeHazard(life.time())
                                + near.cumulativeHazard(life.entry())))
                .sum();
    }
}
