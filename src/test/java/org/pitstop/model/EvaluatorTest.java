package org.pitstop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void tenthsFitExactlyAndCostExactly() {
        Evaluator evaluator = new Evaluator(instance(0.3, 0.1, 0.2));
        Plan plan = evaluator.plan(new int[] {0, 1}, new int[] {0, 0});
        assertThat(evaluator.violations(plan)).isEmpty();
        assertThat(plan.cost()).isEqualTo(5.3);
        assertThat(plan.reliability()).isCloseTo(Math.exp(-0.02), within(1e-15));
    }

    @Test
    void threeJobsOfFortyMinutesFitTwoHoursAndNoLess() {
        int[] actions = {0, 1, 2};
        Evaluator fits = new Evaluator(instance(2, 0.666667, 0.666667, 2.0 / 3));
        assertThat(fits.violations(fits.plan(actions, new int[3]))).isEmpty();
        Evaluator tight = new Evaluator(fits.instance().withBreakLength(WorkTime.of(1.9999)));
        assertThat(tight.violations(tight.plan(actions, new int[3])))
                .singleElement()
                .isInstanceOf(Violation.Overtime.class);
    }

    @Test
    void aFailedComponentLeftAloneStaysFailedAndNobodyIsPaid() {
        Evaluator evaluator = new Evaluator(instance(1, 1));
        assertThat(evaluator.doNothing().cost()).isZero();
        assertThat(evaluator.doNothing().reliability()).isZero();
        assertThat(evaluator.violations(evaluator.doNothing())).containsExactly(new Violation.CannotStart(0, 0));
    }

    @Test
    void aPlanIsRatedTheSameWhateverWasRatedBeforeIt() {
        Random random = new Random(1);
        for (int size : List.of(3, 8, 9)) {
            Instance failed = instance(1, new double[size]);
            List<Action> actions = failed.actionsOf(0).stream()
                    .map(action -> action.withAgeFactor(random.nextDouble()))
                    .toList();
            Instance flat = failed.withActionSets(List.of(new ActionSet("Set", actions)));
            List<Component> all = flat.components();
            Subsystem inner = new Subsystem("Inner", Amount.ONE, all.subList(1, size), "S", Amount.ONE, false, 1, null);
            for (Instance instance :
                    List.of(flat, flat.withSubsystems(List.of(new Subsystem("S", 2, all.subList(0, 1)), inner)))) {
                Evaluator evaluator = new Evaluator(instance);
                int[] chosen = new int[size];
                for (int change = 0; change < 500; change++) {
                    chosen[random.nextInt(size)] = random.nextInt(size + 1) - 1;
                    assertThat(evaluator.plan(chosen, new int[size]).logReliability())
                            .isEqualTo(evaluator.logReliability(c -> chosen[c]));
                }
            }
        }
    }

    /** Failed components in series, and a replacement of each length. */
    private static Instance instance(double breakLength, double... times) {
        List<Action> actions = IntStream.range(0, times.length)
                .mapToObj(
                        i -> new Action("A" + i, State.FAILED, 0, Map.of("Fitter", WorkTime.of(times[i])), Price.ZERO))
                .toList();
        List<Component> components = IntStream.range(0, times.length)
                .mapToObj(i -> new Component("C" + i, new Weibull(2, 100), 50, State.FAILED, "Set"))
                .toList();
        return new Instance(
                "",
                10,
                WorkTime.of(breakLength),
                Units.NONE,
                List.of(new Crew("Fitter", 1, Price.of(5), Price.of(1), null)),
                List.of(new ActionSet("Set", actions)),
                List.of(new Subsystem("S", times.length, components)));
    }
}
