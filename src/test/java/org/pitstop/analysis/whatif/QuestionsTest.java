package org.pitstop.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.Lift;
import org.pitstop.document.Validation;
import org.pitstop.io.Sample;
import org.pitstop.model.Amount;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Overrun;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.Supply;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.report.PurchaseText;
import org.pitstop.report.SetbackText;
import org.pitstop.report.SweepText;
import org.pitstop.report.TrustText;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.catalog.Solvers;

class QuestionsTest {
    private final Instance coal =
            Validation.of(Sample.COAL.document()).instance().orElseThrow();
    private final Figures figures = new Figures(Locale.US, Units.NONE);
    private final Solver solver = Solvers.named("auto").orElseThrow();

    @Test
    void theBreakThatIsOfferedIsTheStepThatGainsMostForItsTime() {
        List<Integer> heard = new CopyOnWriteArrayList<>();
        Purchases purchases = Purchases.run(
                coal,
                405,
                OptionalDouble.empty(),
                solver,
                SolveOptions.defaults(),
                Monitor.NONE,
                soFar -> heard.add(soFar.values().size()));
        PurchaseText text = new PurchaseText(purchases, figures);
        Purchases.Value longer = purchases.values().stream()
                .filter(value -> value.purchase().kind() == Purchase.Kind.LONGER_BREAK)
                .findFirst()
                .orElseThrow();
        assertThat(text.what(longer.purchase())).isEqualTo("A break longer by 7");
        assertThat(text.gain(longer)).startsWith("+2.7 points, to ");
        assertThat(heard).startsWith(0, 1, 2).isSorted();
    }

    @Test
    void aScarceSpareAndOvertimeAreOfferedAndAPlentifulSpareIsNot() {
        Instance lift = Lift.instance();
        assertThat(Purchase.termsOfWork(lift, List.of(Lift.plan())))
                .extracting(Purchase::kind)
                .containsExactly(Purchase.Kind.OVERTIME);
        Instance scarce = lift.withSupplies(List.of(new Supply("Spare pump", "", Amount.ONE, null)));
        List<Purchase> offered = Purchase.termsOfWork(scarce, new Transfer(scarce).ofAll(List.of(Lift.oneTrain())));
        assertThat(offered.get(1).changed().supplies().get(0).limit()).isEqualTo(Amount.of(2));
        assertThat(offered.get(0).changed().crew().get(0).shifts().shifts())
                .extracting(span -> span.to().units())
                .containsExactly(5.0, 13.5);
    }

    @Test
    void longerJobsBreakAFullPlanAndAnotherIsFound() {
        Plan knee = solver.solve(coal, SolveOptions.defaults(), Monitor.NONE)
                .front()
                .recommended()
                .orElseThrow();
        Setbacks setbacks = Setbacks.run(knee, knee.cost(), solver, SolveOptions.defaults(), Monitor.NONE, soFar -> {});
        SetbackText text = new SetbackText(setbacks, figures);
        assertThat(setbacks.results()).extracting(Setbacks.Result::kind).containsExactly(Setbacks.Kind.values());
        Setbacks.Result longer = setbacks.results().get(2);
        assertThat(text.fate(longer)).contains("works 14:24, but has only 12");
        assertThat(text.advice(longer)).startsWith("Yes");
        assertThat(setbacks.results().get(1).same().reliability())
                .isLessThan(setbacks.results().get(0).same().reliability());
    }

    @Test
    void whatASearchDidNotFinishIsOnlyFound() {
        Monitor stopped = Monitor.stoppingWhen(() -> true);
        Plan plan = solver.solve(coal, SolveOptions.defaults().withGoal(new Goal.Budget(405)), Monitor.NONE)
                .front()
                .get(0);
        Sweeps sweeps =
                Sweeps.run(coal, 600, solver, SolveOptions.defaults().withStart(Front.of(List.of(plan))), stopped);
        assertThat(new SweepText(sweeps, figures).baseline()).contains("the best chance found is");
        Trust trust = Trust.simulate(plan, any -> Optional.empty(), Trust.Doubts.USUAL, 1, () -> true);
        assertThat(new TrustText(trust, figures)
                        .reserve(Reserve.solve(trust, 0.13, solver, SolveOptions.defaults(), stopped)))
                .startsWith("No plan was found with a time reserve of 13%, though one may exist.");
    }

    @Test
    void aGainThatALongerSearchMightFindAnywayIsNotAdvised() {
        Purchases proved = Purchases.run(
                coal, 405, OptionalDouble.empty(), solver, SolveOptions.defaults(), Monitor.NONE, soFar -> {});
        Purchases.Value best = proved.values().get(0);
        Purchases open = new Purchases(
                coal,
                405,
                proved.target(),
                new Level(proved.level().best(), 2 * best.effect().change()),
                new Purchases.Cheapest(proved.present().plan(), false, 0),
                proved.values(),
                proved.sweeps());

        assertThat(new PurchaseText(proved, figures).verdict()).contains("gains most");
        PurchaseText text = new PurchaseText(open, figures);
        assertThat(text.verdict()).startsWith("Nothing gains for sure");
        assertThat(List.of(text.gain(best), text.saving(best))).allMatch(answer -> answer.startsWith("Not sure: "));
    }

    @Test
    void anOverrunThatIsAllowedIsNotCountedAsWithinTheBreak() {
        Plan full = solver.solve(coal, SolveOptions.defaults(), Monitor.NONE)
                .front()
                .recommended()
                .orElseThrow();
        Plan allowed = new Transfer(coal.withOverrun(new Overrun(WorkTime.of(6), Price.of(10))))
                .of(full)
                .orElseThrow();

        Punctuality soft = Punctuality.simulate(allowed, 0.2, 2000, 1, () -> false);

        assertThat(soft.allFinish()).isOne();
        assertThat(soft.withinBreak())
                .isEqualTo(Punctuality.simulate(full, 0.2, 2000, 1, () -> false).allFinish())
                .isBetween(0.1, 0.4);
    }
}
