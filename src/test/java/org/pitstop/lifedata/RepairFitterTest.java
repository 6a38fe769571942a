package org.pitstop.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepairFitterTest {
    private static final double SHAPE = 2.5;
    private static final double SCALE = 900;
    private static final double FACTOR = 0.5;
    private static final double DAYS = 3650;

    @Test
    void theBoundsCoverTheTruthAbout95TimesIn100() {
        Random random = new Random(19);
        int runs = 400;
        int[] covered = new int[3];
        for (int run = 0; run < runs; run++) {
            RepairFit fit = fit(simulate(25, random));
            Estimate.Fit weibull = (Estimate.Fit) fit.group().estimate();
            covered[0] += covers(weibull.shapeBounds(), SHAPE);
            covered[1] += covers(weibull.scaleBounds(), SCALE);
            covered[2] += covers(fit.factors().get(0).bounds(), FACTOR);
        }

        assertThat(IntStream.of(covered).mapToDouble(count -> (double) count / runs))
                .allSatisfy(share -> assertThat(share).isBetween(0.92, 0.98));
    }

    @Test
    void theFittedFailuresAddUpToThoseObserved() {
        RepairFit fit = fit(simulate(25, new Random(1)));
        RepairFit.Tally last = fit.cumulative(50, 1).get(50);
        assertThat(last.observed()).isEqualTo((double) fit.group().failures());
        assertThat(last.fitted()).isCloseTo(last.observed(), within(1e-6));
    }

    @Test
    void aFewFailuresCannotTellTheFactor() {
        assertThat(fit(simulate(1, new Random(2))).factors().get(0).isTold()).isFalse();
        assertThat(fit(simulate(100, new Random(2))).factors().get(0).isTold()).isTrue();
    }

    private static int covers(Bounds bounds, double truth) {
        return bounds.low() <= truth && truth <= bounds.high() ? 1 : 0;
    }

    private static RepairFit fit(List<EquipmentHistory> machines) {
        return RepairFitter.fit("", machines, 1, OptionalDouble.empty());
    }

    /** Each life is drawn by inverting the Weibull's survival from the age that the last repair left. */
    private static List<EquipmentHistory> simulate(int count, Random random) {
        List<EquipmentHistory> machines = new ArrayList<>();
        for (int m = 0; m < count; m++) {
            List<WorkEvent> events = new ArrayList<>();
            double age = 0;
            double day = 0;
            while (true) {
                double failsAt =
                        SCALE * Math.pow(Math.pow(age / SCALE, SHAPE) - Math.log(random.nextDouble()), 1 / SHAPE);
                day += failsAt - age;
                if (day > DAYS) {
                    break;
                }
                events.add(new WorkEvent(day, true, 1, Set.of("Repair")));
                age = FACTOR * failsAt;
            }
            machines.add(new EquipmentHistory(0, true, 0, DAYS, events, true));
        }
        return machines;
    }
}
