package org.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Price;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.State;
import org.pitstop.model.Step;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Supply;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.auto.AutoSolver;

/** When there is no plan, the reason names the limit and the amount. */
class NoPlanTest {
    private static final Crew FITTER = new Crew("Fitter", 1, Price.ZERO, Price.of(50), null);
    private static final Action REPLACE =
            new Action("Replace", State.FAILED, 0, Map.of("Fitter", WorkTime.of(3)), Price.of(900));

    @Test
    void tooFewSpares() {
        Instance instance = twoFailedPumps(REPLACE.withUses(Map.of("Spare pump", Amount.ONE)), 8, FITTER)
                .withSupplies(List.of(new Supply("Spare pump", "", Amount.ONE, null)));

        assertThat(reason(instance)).contains("The jobs that must be done use 2 of Spare pump; there is 1");
    }

    @Test
    void tooFewHours() {
        assertThat(reason(twoFailedPumps(REPLACE, 5, FITTER))).contains("at least 6 h", "only 5 h", "1 h is missing");
    }

    @Test
    void aTeamThatIsNeverTogetherForLongEnough() {
        Step lift = new Step("Lift", Map.of("Fitter", WorkTime.of(3)), 1, Map.of("Crane", 1), true, null);
        Crew crane = new Crew("Crane", 1, Price.ZERO, Price.ZERO, null).withShifts(shift(4, 12));

        String reason =
                reason(twoFailedPumps(REPLACE.withSteps(List.of(lift)), 48, FITTER.withShifts(shift(0, 6)), crane));

        assertThat(reason)
                .contains("Lift on P1 needs 1 Fitter and 1 Crane for 3 h unbroken; they are together for 2 h at most");
    }

    private static ShiftPattern shift(int from, int to) {
        return new ShiftPattern(List.of(new ShiftPattern.Span(WorkTime.of(from), WorkTime.of(to))), WorkTime.of(24));
    }

    private static Instance twoFailedPumps(Action action, double hours, Crew... crew) {
        List<Component> pumps = Stream.of("P1", "P2")
                .map(name -> new Component(name, new Weibull(2, 500), 300, State.FAILED, "Pump"))
                .toList();
        return new Instance(
                "",
                100,
                WorkTime.of(hours),
                new Units("days", "h", ""),
                List.of(crew),
                List.of(new ActionSet("Pump", List.of(action))),
                List.of(new Subsystem("Pumps", 2, pumps)));
    }

    private static String reason(Instance instance) {
        Outcome outcome = new AutoSolver().solve(instance, SolveOptions.defaults(), Monitor.NONE);
        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        return outcome.reason();
    }
}
