package org.pitstop.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.whatif.ReliabilitySpread;
import org.pitstop.document.Document;
import org.pitstop.document.NextBreak;
import org.pitstop.document.Rebase;
import org.pitstop.document.Validation;
import org.pitstop.model.Amount;
import org.pitstop.model.Change;
import org.pitstop.model.Component;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Overrun;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.Scenario;
import org.pitstop.model.State;
import org.pitstop.model.Structure;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Supply;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.report.WorkText;

class TreeAnalysisTest {
    private final Plan plan = Lift.plan();
    private final Evaluator evaluator = new Evaluator(plan.instance());

    @Test
    void aPumpMattersWhenItsMotorLastsAndTheOtherTrainFails() {
        RiskProfile profile = RiskProfile.of(plan, evaluator);
        assertThat(importance(profile, 0))
                .isCloseTo(
                        evaluator.survival(1, 1).survives()
                                * evaluator.survival(plan, 2).fails(),
                        within(1e-12));
        assertThat(profile.within(Structure.SYSTEM, plan.instance().structure()))
                .extracting(RiskProfile.SubsystemRisk::subsystem)
                .containsExactly(0);
    }

    @Test
    void inStandbyAMemberMattersWhenTheOtherWouldNotLastAlone() {
        Weibull life = new Weibull(1, 100);
        List<Component> pumps = Stream.of("A", "B")
                .map(name -> new Component(name, life, 0, State.WORKING, "Pump"))
                .toList();
        Evaluator standby = new Evaluator(
                plan.instance().withSubsystems(List.of(new Subsystem("Pumps", 1, pumps).withStandby(true, 1))));
        Plan nothing = standby.doNothing();
        assertThat(importance(RiskProfile.of(nothing, standby), 0)).isCloseTo(1 - Math.exp(-1), within(1e-6));
        assertThat(ReliabilitySpread.simulate(nothing, any -> Optional.empty(), 0, 3, 1, () -> false)
                        .low()
                        .survives())
                .isCloseTo(2 * Math.exp(-1), within(1e-6));
        assertThat(new NextBreak(nothing).ages())
                .extracting(BigDecimal::doubleValue)
                .containsExactly(100.0, 0.0);
    }

    @Test
    void aTrainThatIsLeftDownIsNamedAndDoesNotAge() {
        Plan one = Lift.oneTrain();
        assertThat(new WorkText(one, Figures.of(Units.NONE)).trainsDown())
                .isEqualTo("Train B stays down for the whole mission.");
        assertThat(new NextBreak(one).ages())
                .extracting(BigDecimal::doubleValue)
                .containsExactly(100.0, 400.0, 250.0, 100.0);
    }

    @Test
    void jobsAreDroppedUntilOnlyThoseThatTheStartNeedsAreLeft() {
        List<DropOrder.Drop> drops = DropOrder.of(plan, 10);
        assertThat(drops).hasSize(2);
        assertThat(drops.stream().mapToDouble(DropOrder.Drop::loss).sum())
                .isCloseTo(plan.reliability() - drops.get(1).left().survives(), within(1e-12));
        assertThat(DropOrder.of(Lift.oneTrain(), 10)).isEmpty();
    }

    /** Whatever a scenario changes, the result is a valid document, and making it the base gives the same problem. */
    @Test
    void everyQuantityCanBeChangedAndMadeTheBase() {
        Instance base = plan.instance();
        Instance rich = base.withOverrun(new Overrun(WorkTime.of(2), Price.of(10)))
                .withSupplies(List.of(new Supply("Spare pump", "", Amount.of(3), Price.of(5))))
                .withCrew(base.crew().stream()
                        .map(crew -> crew.withAvailableTime(WorkTime.of(20))
                                .withTerms(WorkTime.of(1), WorkTime.of(8), Price.of(200)))
                        .toList())
                .withSubsystems(base.subsystems().stream()
                        .map(one -> one.parent() == null ? one.withStandby(true, 0.4) : one)
                        .toList());
        Document document = Document.of(rich);
        for (Change.Quantity quantity : EnumSet.range(Change.Quantity.DURATIONS, Change.Quantity.WAIT)) {
            Change.Operation operation = quantity.operations().get(0);
            Scenario scenario = new Scenario("s", new Change(quantity, operation, operation.takesValue() ? 2 : 0));
            Instance changed = scenario.applyTo(rich);
            assertThat(changed.sameProblemAs(rich)).as(quantity.key()).isFalse();
            assertThat(Validation.of(Rebase.onto(scenario, document, rich)).instance())
                    .as(quantity.key())
                    .hasValueSatisfying(rebased ->
                            assertThat(rebased.sameProblemAs(changed)).isTrue());
        }
    }

    private static double importance(RiskProfile profile, int component) {
        return profile.components().stream()
                .filter(one -> one.component() == component)
                .findFirst()
                .orElseThrow()
                .birnbaum();
    }
}
