package org.pitstop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrontTest {
    @Test
    void theKneeIsThePlanFarthestAboveTheLine() {
        assertThat(front(0, 0.1, 1, 0.5, 2, 0.8, 6, 0.85, 10, 0.9).knee()).hasValue(2);
    }

    @Test
    void aStraightOrSaggingFrontHasNoKneeAndRecommendsItsBest() {
        assertThat(front(0, 0.1, 1, 0.2, 2, 0.3).knee()).isEmpty();
        Front sagging = front(0, 0.1, 9, 0.2, 10, 0.9);
        assertThat(sagging.knee()).isEmpty();
        assertThat(sagging.recommended()).contains(sagging.get(2));
    }

    @Test
    void theKneeIsFoundAmongReliabilitiesThatAllRoundToOne() {
        assertThat(Front.of(List.of(plan(0, -1e-17), plan(1, -9.5e-18), plan(2, -1e-18), plan(10, -1e-19)))
                        .knee())
                .hasValue(2);
    }

    @Test
    void dominatedAndEqualPlansAreDropped() {
        assertThat(front(2, 0.5, 1, 0.3, 1, 0.4, 3, 0.5 + 1e-14, 4, 0.45).plans())
                .extracting(Plan::cost)
                .containsExactly(1.0, 2.0);
    }

    @Test
    void hypervolumeIsTheAreaUnderTheStaircase() {
        assertThat(front(1, 0.5, 3, 0.9, 7, 0.95).hypervolume(0.1, 5)).isCloseTo(2 * 0.4 + 2 * 0.8, within(1e-12));
    }

    private static Front front(double... costsAndReliabilities) {
        return Front.of(IntStream.range(0, costsAndReliabilities.length / 2)
                .mapToObj(i -> plan(costsAndReliabilities[2 * i], Math.log(costsAndReliabilities[2 * i + 1])))
                .toList());
    }

    private static Plan plan(double cost, double log) {
        Instance none = new Instance("", 1, WorkTime.ZERO, Units.NONE, List.of(), List.of(), List.of());
        return new Plan(
                none,
                new byte[0],
                new short[0],
                new Cost(Money.of(Price.of(cost)), Money.ZERO, Money.ZERO),
                log,
                0,
                WorkTime.ZERO,
                null);
    }
}
