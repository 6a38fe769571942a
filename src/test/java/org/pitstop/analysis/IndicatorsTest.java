package org.pitstop.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Status;

/** Scaled by its ranges of 100 and 0.4, the true front is (0, 0), (0.3, 0.4), (0.4, 0.75) and (1, 1). */
class IndicatorsTest {
    private final Front truth = Fronts.of(100, 0.5, 130, 0.66, 140, 0.8, 200, 0.9);
    private final Indicators indicators = new Indicators(truth);
    private final Front found = Fronts.of(100, 0.5, 150, 0.8, 200, 0.9);

    @Test
    void theTrueFrontIsPerfect() {
        assertThat(indicators.igd(truth)).isZero();
        assertThat(indicators.additiveEpsilon(truth)).isZero();
        assertThat(indicators.shareFound(truth)).isOne();
    }

    @Test
    void measuresAnApproximation() {
        assertThat(indicators.igd(found)).isCloseTo((Math.hypot(0.2, 0.35) + 0.1) / 4, within(1e-9));
        assertThat(indicators.additiveEpsilon(found)).isCloseTo(0.2, within(1e-9));
        assertThat(indicators.shareFound(found)).isEqualTo(0.5);
        double wide = Math.hypot(0.5, 0.75);
        assertThat(indicators.holeRelativeSize(found))
                .isCloseTo(2 * wide / (wide + Math.hypot(0.5, 0.25)), within(1e-9));
    }

    @Test
    void hypervolumeIsTheAreaUpToTheReference() {
        assertThat(new ReferencePoint(0.4, 220).hypervolume(found))
                .isCloseTo(50 * 0.1 + 50 * 0.4 + 20 * 0.5, within(1e-9));
        assertThat(new ReferencePoint(0.6, 160).hypervolume(found)).isCloseTo(10 * 0.2, within(1e-9));
    }

    @Test
    void anEmptyFrontHasNoDistance() {
        assertThat(indicators.igd(Front.EMPTY)).isNaN();
        assertThat(indicators.additiveEpsilon(Front.EMPTY)).isNaN();
        assertThat(indicators.holeRelativeSize(Front.EMPTY)).isNaN();
        assertThat(indicators.shareFound(Front.EMPTY)).isZero();
    }

    @Test
    void aComparisonSharesOneReferenceAndPrefersAProvedFront() {
        Map<String, List<Outcome>> runs = new LinkedHashMap<>();
        runs.put(
                "rough", List.of(outcome(Status.UNPROVED, found, 1), outcome(Status.UNPROVED, Fronts.of(120, 0.4), 3)));
        runs.put("exact", List.of(outcome(Status.PROVED, truth, 9)));

        SolverComparison comparison = SolverComparison.of(runs, null);

        assertThat(comparison.bestIsProved()).isTrue();
        assertThat(comparison.reference().cost()).isEqualTo(200);
        assertThat(comparison.reference().reliability()).isCloseTo(0.4, within(1e-9));
        Map<Measure, SolverComparison.Spread> rough =
                comparison.entries().get(0).figures();
        assertThat(rough.get(Measure.SECONDS)).isEqualTo(new SolverComparison.Spread(2, Math.sqrt(2)));
        assertThat(rough.get(Measure.HYPERVOLUME).mean()).isCloseTo(25.0 / 2, within(1e-9));
        assertThat(rough.get(Measure.SHARE_FOUND).mean()).isEqualTo(0.25);
    }

    private static Outcome outcome(Status status, Front front, double seconds) {
        return new Outcome("any", status, front, Ceiling.NONE, seconds, "");
    }
}
