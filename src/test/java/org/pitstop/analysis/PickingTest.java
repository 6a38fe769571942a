package org.pitstop.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.Criteria.Aim;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.model.Survival;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.RandomInstances;
import org.pitstop.solver.Status;

class PickingTest {
    private final Front front = Fronts.of(0, 0.1, 10, 0.5, 20, 0.8, 30, 0.87, 60, 0.88, 100, 0.9);

    @Test
    void aBudgetAndATargetIncludeTheirEdges() {
        assertThat(criteria(20.0, null, null).pick(front, Aim.BUDGET)).contains(front.get(2));
        assertThat(criteria(19.99, null, null).pick(front, Aim.BUDGET)).contains(front.get(1));
        assertThat(criteria(null, front.get(3).reliability(), null).pick(front, Aim.TARGET))
                .contains(front.get(3));
        assertThat(criteria(20.0, 0.85, null).pick(front, Aim.TARGET)).isEmpty();
    }

    @Test
    void theCostOfAFailurePicksTheLeastExpectedTotalWithinTheLimits() {
        // At 100 the totals are 90, 60, 40, 43, 72 and 110.
        assertThat(criteria(null, null, 100.0).pick(front, Aim.FAILURE_COST)).contains(front.get(2));
        assertThat(criteria(null, null, 100.0).expectedCost(front.get(2))).isCloseTo(40, within(1e-6));
        assertThat(criteria(null, null, 1e6).pick(front, Aim.FAILURE_COST)).contains(front.get(5));
        assertThat(criteria(60.0, null, 1e6).pick(front, Aim.FAILURE_COST)).contains(front.get(4));
    }

    @Test
    void theKneeRegionHoldsThePlansThatBulgeNearlyAsFar() {
        // The bulges are 0, 0.4, 0.675, 0.6625, 0.375 and 0.
        KneeRegion region = KneeRegion.of(front).orElseThrow();
        assertThat(region.knee()).isEqualTo(front.get(2));
        assertThat(region.plans()).containsExactly(front.get(2), front.get(3));
        assertThat(region.sharedJobs()).isEmpty();
        assertThat(new KneeRegion(front.get(2), List.of(front.get(2))).sharedJobs())
                .singleElement()
                .matches(shared -> shared.job().action().name().equals("A4"));
        assertThat(KneeRegion.of(Fronts.of(0, 0.1, 10, 0.2, 11, 0.9))).isEmpty();
    }

    @Test
    void aProofAtOneCostSpeaksOfThatPlanAlone() {
        Ceiling ceiling = new Ceiling(List.of(new Ceiling.Step(25, 0.85), new Ceiling.Step(100, 0.95)));
        KnownFront known = KnownFront.of(outcome(Status.BOUNDED, ceiling, front.get(1), front.get(3)))
                .with(outcome(Status.PROVED, Ceiling.NONE, front.get(2)), new Goal.Budget(22));
        assertThat(known.front().plans()).containsExactly(front.get(1), front.get(2), front.get(3));
        assertThat(known.front().plans().stream().filter(known::proves)).containsExactly(front.get(2));
        assertThat(known.ceilingAt(22)).hasValue(front.get(2).reliability());
        assertThat(known.ceilingAt(23)).hasValue(0.85);
        assertThat(known.ceilingAt(101)).isEmpty();
    }

    @Test
    void aCeilingThatTouchesANearlyCertainPlanPutsNoFloorUnderItsCost() {
        Plan sure = Fronts.of(10, 1 - 1e-7).get(0);
        for (int longer = 1; longer <= 20; longer++) {
            Instance instance =
                    sure.instance().withMissionLength(sure.instance().missionLength() * (1 + longer / 17.0));
            Plan plan = new Evaluator(instance).adopt(sure).orElseThrow();
            Ceiling ceiling = new Ceiling(List.of(new Ceiling.Step(4, 0.5), new Ceiling.Step(25, plan.reliability())));

            assertThat(KnownFront.of(outcome(Status.BOUNDED, ceiling, plan)).costFloor(plan))
                    .isEqualTo(4);
        }
    }

    @Test
    void birnbaumImportanceIsTheSlopeOfTheSystemsReliability() {
        for (long seed = 0; seed < 50; seed++) {
            Evaluator evaluator = new Evaluator(RandomInstances.small(seed));
            Plan plan = evaluator.doNothing();
            RiskProfile profile = RiskProfile.of(plan, evaluator);
            for (RiskProfile.Importance one : profile.components()) {
                assertThat(one.birnbaum())
                        .isCloseTo(
                                given(evaluator, one.component(), new Survival(1, 0))
                                        - given(evaluator, one.component(), Survival.NONE),
                                within(1e-12));
            }
            assertThat(profile.components())
                    .extracting(RiskProfile.Importance::birnbaum)
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(profile.subsystems())
                    .extracting(risk -> risk.survival().fails())
                    .isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    private static double given(Evaluator evaluator, int component, Survival fate) {
        Instance instance = evaluator.instance();
        double reliability = 1;
        for (int s = 0; s < instance.subsystems().size(); s++) {
            Survival[] each = IntStream.range(instance.firstComponent(s), instance.firstComponent(s + 1))
                    .mapToObj(c -> c == component ? fate : evaluator.survival(c, Plan.NOTHING))
                    .toArray(Survival[]::new);
            reliability *= Reliability.atLeast(instance.subsystems().get(s).required(), each)
                    .survives();
        }
        return reliability;
    }

    private static Outcome outcome(Status status, Ceiling ceiling, Plan... plans) {
        return new Outcome("test", status, Front.of(List.of(plans)), ceiling, 0, "");
    }

    private static Criteria criteria(Double budget, Double target, Double failure) {
        Function<Double, OptionalDouble> optional =
                value -> value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        return new Criteria(optional.apply(budget), optional.apply(target), optional.apply(failure));
    }
}
