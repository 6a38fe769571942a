package org.pitstop.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Violation.Fault;

class ScheduleCheckerTest {
    private static final Seat FITTER = new Seat(0, "Fitter");
    private static final Seat MATE = new Seat(1, "Fitter");
    private static final Seat CRANE = new Seat(2, "Crane");
    private static final int[] FIRST_AND_LAST = {0, Plan.NOTHING, 0};

    private final Evaluator evaluator = new Evaluator(instance());

    /** Open, then on A and on C a lift and a fitting. C comes after B, and B after A. Lunch is from 5 to 6. */
    private final List<ScheduledStep> steps = new ArrayList<>(List.of(
            step(Task.opening(0), 0, 0, 1, FITTER),
            step(Task.job(0), 0, 1, 3, FITTER, CRANE),
            step(Task.job(0), 1, 3, 7, FITTER),
            step(Task.job(2), 0, 7, 9, MATE, CRANE),
            step(Task.job(2), 1, 9, 12, MATE)));

    @Test
    void aGoodScheduleIsPricedPartByPart() {
        Plan plan = evaluator.plan(FIRST_AND_LAST, new Schedule(steps));
        assertThat(evaluator.violations(plan)).isEmpty();
        assertThat(plan.finish()).isEqualTo(WorkTime.of(12));
        Cost cost = plan.breakdown();
        assertThat(Stream.of(
                                cost.parts(),
                                cost.hiring(),
                                cost.labour(),
                                cost.overtime(),
                                cost.access(),
                                cost.supplies(),
                                cost.overrun())
                        .map(Money::amount))
                .containsExactly(14.0, 102.0, 100.0 + 6 * 50, 15.0, 9.0, 2.75, 40.0);
    }

    @Test
    void eachFaultIsNamed() {
        assertThat(faultsWith(0, step(Task.opening(0), 0, 1, 2, MATE))).containsExactly(Fault.TOO_EARLY);
        assertThat(faultsWith(1, step(Task.job(0), 0, 1, 3, FITTER))).containsExactly(Fault.WRONG_TEAM);
        assertThat(faultsWith(2, step(Task.job(0), 1, 3, 6, FITTER))).containsExactly(Fault.WRONG_END);
        assertThat(faultsWith(3, step(Task.job(2), 0, 6, 8, MATE, CRANE))).containsExactly(Fault.TOO_EARLY);
        assertThat(faultsWith(3, step(Task.job(2), 0, 4, 7, FITTER, CRANE)))
                .containsExactly(Fault.PAUSED, Fault.TOO_EARLY, Fault.DOUBLE_BOOKED);
        assertThat(faultsWith(4, step(Task.job(2), 1, 12, 15, MATE))).containsExactly(Fault.TOO_LATE);
        assertThat(faultsWith(4, step(Task.job(1), 0, 0, 0))).contains(Fault.NOT_THE_WORK);
    }

    @Test
    void aPlanIsAdoptedOnlyWhereItStillFits() {
        Plan plan = evaluator.plan(FIRST_AND_LAST, new Schedule(steps));
        assertThat(new Evaluator(instance().withBreakLength(WorkTime.of(12)))
                        .adopt(plan)
                        .map(Plan::cost))
                .contains(plan.cost() - 40);
        assertThat(new Evaluator(instance().withOverrun(Overrun.NONE)).adopt(plan))
                .isEmpty();
    }

    private List<Fault> faultsWith(int place, ScheduledStep changed) {
        List<ScheduledStep> all = new ArrayList<>(steps);
        all.set(place, changed);
        return evaluator.violations(evaluator.plan(FIRST_AND_LAST, new Schedule(all))).stream()
                .map(each -> ((Violation.BadStep) each).fault())
                .toList();
    }

    private static ScheduledStep step(Task task, int place, double start, double end, Seat... team) {
        return new ScheduledStep(
                task, place, WorkTime.of(start).ticks(), WorkTime.of(end).ticks(), List.of(team));
    }

    private static Instance instance() {
        ShiftPattern days = new ShiftPattern(
                List.of(
                        new ShiftPattern.Span(WorkTime.ZERO, WorkTime.of(5)),
                        new ShiftPattern.Span(WorkTime.of(6), WorkTime.of(20))),
                null);
        List<Crew> crew = List.of(
                new Crew("Fitter", 2, Price.of(1), Price.of(10), null)
                        .withShifts(days)
                        .withTerms(WorkTime.ZERO, WorkTime.of(5), Price.of(15)),
                new Crew("Crane", 1, Price.of(100), Price.of(50), null).withTerms(WorkTime.of(6), null, null));
        Action swap = new Action("Swap", State.WORKING, 0, Map.of(), Price.of(7))
                .withUses(Map.of("Seal", Amount.of(0.75)))
                .withSteps(List.of(
                        new Step("Lift", Map.of("Fitter", WorkTime.of(2)), 1, Map.of("Crane", 1), true, null),
                        new Step("Fit", Map.of("Fitter", WorkTime.of(3)))));
        List<Component> components = new ArrayList<>();
        for (String name : List.of("A", "B", "C")) {
            List<ComponentName> after = components.isEmpty()
                    ? List.of()
                    : List.of(new ComponentName(
                            "Pumps", components.get(components.size() - 1).name()));
            components.add(new Component(name, new Weibull(2, 100), 50, State.WORKING, "Set").withAfter(after));
        }
        Access access =
                new Access(Price.of(9), List.of(new Step("Drain", Map.of("Fitter", WorkTime.of(1)))), List.of());
        return new Instance(
                "",
                10,
                WorkTime.of(10),
                Units.NONE,
                crew,
                List.of(new ActionSet("Set", List.of(swap))),
                List.of(new Subsystem("Pumps", 2, components).withAccess(access)),
                new Overrun(WorkTime.of(4), Price.of(20)),
                List.of(new Supply("Seal", "", Amount.ONE, Price.of(5.5))),
                null);
    }
}
