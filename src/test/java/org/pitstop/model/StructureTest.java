package org.pitstop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StructureTest {
    private static final double MISSION = 40;

    @Test
    void exponentialStandbyFollowsTheErlangDistribution() {
        double hazard = MISSION / 50;
        for (int k = 1; k <= 3; k++) {
            double mean = k * hazard;
            assertThat(standby(k, 1, Collections.nCopies(k + 1, new Weibull(1, 50)), 0))
                    .isCloseTo(Math.exp(-mean) * (1 + mean), within(1e-7));
            assertThat(standby(k, 1, Collections.nCopies(k + 2, new Weibull(1, 50)), 0))
                    .isCloseTo(Math.exp(-mean) * (1 + mean + mean * mean / 2), within(1e-7));
        }
    }

    @Test
    void aSpareThatDoesNotStartIsPassedOver() {
        double mean = 2 * MISSION / 50;
        double p = 0.7;
        double expected = Math.exp(-mean) * (1 + mean * (1 - (1 - p) * (1 - p)) + p * p * mean * mean / 2);
        assertThat(standby(2, p, Collections.nCopies(4, new Weibull(1, 50)), 0)).isCloseTo(expected, within(1e-7));
    }

    /** The reference integrates over the first member's chance of failing, which takes the singular density away. */
    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void standbyIsRightForSteepAndSingularCurves(@ForAll long seed) {
        Random random = new Random(seed);
        double[] shapes = {0.2, 0.5, 0.8, 1.5, 3, 9};
        Weibull first = new Weibull(shapes[random.nextInt(6)], 3 + 60 * random.nextDouble());
        Weibull second = new Weibull(shapes[random.nextInt(6)], 3 + 60 * random.nextDouble());
        double fails = -Math.expm1(-first.cumulativeHazard(MISSION));
        int points = 400_000;
        double expected = 1 - fails;
        for (int i = 0; i < points; i++) {
            double time = first.scale() * Math.pow(-Math.log1p(-fails * (i + 0.5) / points), 1 / first.shape());
            expected += fails / points * Math.exp(-second.cumulativeHazard(Math.max(0, MISSION - time)));
        }
        assertThat(standby(1, 1, List.of(first, second), 0)).isCloseTo(expected, within(1e-6));
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void capacitiesAgreeWithListingEveryState(@ForAll long seed) {
        Random random = new Random(seed);
        long[] capacities = random.longs(1 + random.nextInt(7), 1, 6).toArray();
        long required = 1L + random.nextInt((int) Arrays.stream(capacities).sum());
        Survival[] members =
                random.doubles(capacities.length).mapToObj(Survival::ofHazard).toArray(Survival[]::new);
        double expected = 0;
        for (int state = 0; state < 1 << members.length; state++) {
            double chance = 1;
            long sum = 0;
            for (int m = 0; m < members.length; m++) {
                chance *= (state >> m & 1) == 1 ? members[m].survives() : members[m].fails();
                sum += (state >> m & 1) * capacities[m];
            }
            expected += sum >= required ? chance : 0;
        }
        Survival survival = new KOutOfN(required, capacities).survival(members);
        assertThat(survival.survives()).isCloseTo(expected, within(1e-12));
        assertThat(survival.fails()).isCloseTo(1 - expected, within(1e-12));
    }

    @Test
    void aTrainThatIsDownOrWaitingDoesNotRun() {
        List<Subsystem> subsystems = new ArrayList<>(List.of(new Subsystem("Sets", 1, List.of()).withStandby(true, 1)));
        for (String train : List.of("A", "B", "C")) {
            subsystems.add(new Subsystem(train, 2, components(Collections.nCopies(2, new Weibull(2, 90)), 0))
                    .withParent("Sets", Amount.ONE));
        }
        assertThat(instance(subsystems).structure().running(c -> c != 1).stream())
                .containsExactly(2, 3);
    }

    private static double standby(int k, double startChance, List<Weibull> lives, double age) {
        Subsystem group = new Subsystem("Group", k, components(lives, age)).withStandby(true, startChance);
        return new Evaluator(instance(List.of(group))).doNothing().reliability();
    }

    private static List<Component> components(List<Weibull> lives, double age) {
        return IntStream.range(0, lives.size())
                .mapToObj(i -> new Component("C" + i, lives.get(i), age, State.WORKING, "Set"))
                .toList();
    }

    private static Instance instance(List<Subsystem> subsystems) {
        return new Instance(
                "",
                MISSION,
                WorkTime.of(8),
                Units.NONE,
                List.of(),
                List.of(new ActionSet("Set", List.of())),
                subsystems);
    }
}
