package org.pitstop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ReliabilityTest {
    @Test
    void kOutOfNAgreesWithListingEverySubset() {
        Random random = new Random(1);
        for (int n = 1; n <= 8; n++) {
            Survival[] parts = random.doubles(n)
                    .mapToObj(hazard -> Survival.ofHazard(2 * hazard))
                    .toArray(Survival[]::new);
            for (int k = 1; k <= n; k++) {
                double expected = 0;
                for (int alive = 0; alive < 1 << n; alive++) {
                    double chance = 1;
                    for (int i = 0; i < n; i++) {
                        chance *= (alive >> i & 1) == 1 ? parts[i].survives() : parts[i].fails();
                    }
                    expected += Integer.bitCount(alive) >= k ? chance : 0;
                }
                assertThat(Reliability.atLeast(k, parts).survives()).isCloseTo(expected, within(1e-14));
                assertThat(Reliability.atLeast(k, parts).fails()).isCloseTo(1 - expected, within(1e-14));
            }
        }
    }

    @Test
    void aRiskFarBelowTheLastDigitOfOneIsKept() {
        Survival part = Survival.ofHazard(1e-10);
        Survival three = Reliability.atLeast(1, new Survival[] {part, part, part});
        assertThat(three.fails()).isCloseTo(1e-30, withinPercentage(1e-6));
        assertThat(three.log()).isCloseTo(-1e-30, withinPercentage(1e-6));
    }

    @Test
    void twelveNinesDifferFromFourteenButNoiseIsNoGain() {
        assertThat(Reliability.better(Math.log1p(-1e-14), Math.log1p(-1e-12))).isTrue();
        assertThat(Reliability.better(-0.5 * (1 - 1e-13), -0.5)).isFalse();
    }

    @Test
    void aComponentSoOldThatItsSurvivalUnderflowsStillHasAChance() {
        Weibull life = new Weibull(2, 1);
        assertThat(Math.exp(-life.cumulativeHazard(1e8))).isZero();
        assertThat(life.missionHazard(1e8, 1e-9)).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void anOverflowingHazardMeansCertainFailureAndAFiniteLogarithm() {
        Survival chance = Survival.ofHazard(new Weibull(400, 1).missionHazard(1e3, 1));
        assertThat(chance.survives()).isZero();
        assertThat(chance.log()).isEqualTo(Reliability.LOG_FLOOR);
    }
}
