package org.pitstop.analysis.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.Lift;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.analysis.whatif.Punctuality;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.report.StepText;

class ScheduleAnalysisTest {
    private static final long HOUR = WorkTime.TICKS_PER_UNIT;

    private final Plan plan = Lift.plan();
    private final CriticalChain chain = new CriticalChain(new StepNetwork(plan));
    private final StepText text =
            new StepText(plan, new Figures(Locale.US, plan.instance().units()));

    @Test
    void theChainRunsBackThroughWhateverEachStepWaitedFor() {
        assertThat(plan.schedule().steps().stream().filter(chain::contains))
                .containsExactly(Lift.DRAIN, Lift.LIFT_P1, Lift.LIFT_P2, Lift.CURE_P2, Lift.ALIGN_P2, Lift.FILL);
    }

    @Test
    void eachStepSaysWhyItStartsThen() {
        assertThat(text.why(chain, Lift.DRAIN)).isEqualTo("It starts with the break.");
        assertThat(text.why(chain, Lift.LIFT_P2))
                .isEqualTo(
                        "It waits for Crane to finish Lift on P1, and then for a shift with room to do it without a pause.");
        assertThat(text.why(chain, Lift.SERVICE_M1)).isEqualTo("It waits for Align on P1, which must be done first.");
        assertThat(text.why(chain, Lift.ALIGN_P2)).endsWith("Cure on P2, and then for its team's shift.");
    }

    @Test
    void slackRunsThroughTheNightButALiftCannotPause() {
        assertThat(chain.timing(Lift.SERVICE_M1).latestStart()).isEqualTo(WorkTime.of(25.25));
        assertThat(chain.timing(Lift.LIFT_P2).latestStart()).isEqualTo(WorkTime.of(8));
        assertThat(text.slack(chain, Lift.SERVICE_M1))
                .isEqualTo("It may slip by 16:30 h, to Sun 07:15, without delaying the finish.");
        assertThat(text.slack(chain, Lift.FILL)).endsWith("Any slip delays the finish.");
    }

    @Test
    void theLoadCountsThoseAtWorkAgainstThoseOnShift() {
        TradeLoad fitters = TradeLoad.of(plan).get(0);
        assertThat(fitters.levels())
                .contains(
                        new TradeLoad.Level(new Period(6 * HOUR, 9 * HOUR), 2, 2),
                        new TradeLoad.Level(new Period(0, HOUR), 0, 2));
        assertThat(fitters.levels().stream()
                        .mapToLong(level -> level.atWork() * level.period().length())
                        .sum())
                .isEqualTo(13 * HOUR);
    }

    @Test
    void eachPersonHasADayForEachDayThatTheyWork() {
        assertThat(WorkDay.of(plan, 24 * HOUR, -6 * HOUR).stream()
                        .map(day -> day.person().label() + "/" + day.number() + ": " + day.work()))
                .containsExactly(
                        "Fitter 1/1: 7.25",
                        "Fitter 2/1: 3",
                        "Fitter 2/2: 2.75",
                        "Crane/1: 6",
                        "Operator/1: 1",
                        "Operator/2: 1");
    }

    /**
     * The work ends late by 2.75 a + b - 3 max(0, c), with each uniform within 0.2 of 0: a quick lift of P2 lets its
     * alignment begin the evening before. Integrating gives a chance of 0.631 that this is not above 0.
     */
    @Test
    void delaysArePlayedThroughTheOrderOfWorkAndTheShifts() {
        assertThat(Punctuality.simulate(plan, 0.2, 4000, 1, () -> false).allFinish())
                .isEqualTo(1);
        Plan tight = new Evaluator(plan.instance().withBreakLength(plan.finish()))
                .adopt(plan)
                .orElseThrow();
        Punctuality punctuality = Punctuality.simulate(tight, 0.2, 4000, 1, () -> false);
        assertThat(punctuality.allFinish()).isCloseTo(0.631, within(0.025));
        assertThat(punctuality.people().get(0).shift().person().label()).isEqualTo("Operator");
    }

    @Test
    void aPlanKeepsAReserveJustWhenItFitsTheTightenedInstanceAndCostsTheSameThere() {
        for (Plan one : List.of(plan, Lift.oneTrain())) {
            for (int percent = 1; percent < 90; percent++) {
                TimeReserve reserve = new TimeReserve(percent / 100.0);
                Optional<Plan> there = new Evaluator(reserve.tighten(one.instance())).adopt(one);
                assertThat(there.map(Plan::cost))
                        .as("%d%%", percent)
                        .isEqualTo(Optional.of(one.cost()).filter(any -> reserve.isKeptBy(one)));
            }
        }
        assertThat(new TimeReserve(0.2).isKeptBy(plan)).isTrue();
        assertThat(new TimeReserve(0.25).isKeptBy(plan)).isFalse();
    }
}
