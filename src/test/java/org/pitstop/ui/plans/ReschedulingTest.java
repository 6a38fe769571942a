package org.pitstop.ui.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.Lift;
import org.pitstop.document.Cell;
import org.pitstop.document.ChosenPlan;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.ui.Bench;

class ReschedulingTest {
    private static final int P1 = 0;
    private static final int P2 = 2;
    private static final int M2 = 3;
    private static final int SERVICE = 1;

    @TempDir
    Path folder;

    private Bench bench;
    private PlansViewModel plans;
    private DecisionViewModel decision;

    @BeforeEach
    void chooseThePlanFromPaper() {
        bench = new Bench(folder, name -> new Solver() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
                return new Outcome(name, Status.UNPROVED, Front.of(List.of(Lift.plan())), Ceiling.NONE, 0, "");
            }
        });
        plans = new PlansViewModel(bench.workspace);
        decision = new DecisionViewModel(bench.workspace, plans, Optional::empty);
        bench.workspace.files().open(Lift.FILE);
        bench.session.edit("choose", document -> document.with(ChosenPlan.of(Lift.plan())));
    }

    @Test
    void aNewJobIsFittedInAndTheOtherJobsStay() {
        plans.adjusting().changeAction(M2, SERVICE);
        bench.background.settle();
        assertThat(shown().source()).isEqualTo(Selection.Source.ADJUSTED);
        assertThat(shown().faults()).isEmpty();
        assertThat(shown().plan().actionIndex(M2)).isEqualTo(SERVICE);
        assertThat(shown().plan().schedule().steps())
                .contains(Lift.LIFT_P1, Lift.ALIGN_P1, Lift.LIFT_P2, Lift.ALIGN_P2);
        assertThat(bench.workspace.notice().get()).endsWith("No other job changed.");
    }

    @Test
    void anotherPersonLeadsTheJob() {
        Person second = Lift.instance().people().get(1);
        plans.adjusting().changePerson(P1, second);
        bench.background.settle();
        assertThat(shown().faults()).isEmpty();
        assertThat(shown().plan().personIndex(P1)).isEqualTo(second.index());
    }

    @Test
    void aScheduleThatAnEditBreaksIsMadeAgainOrSaysWhyNot() {
        bench.setBreak(8);
        plans.adjusting().scheduleAgain();
        bench.background.settle();
        assertThat(bench.dialogs.shown).singleElement().asString().contains("does not fit");
        assertThat(shown().source()).isEqualTo(Selection.Source.CHOSEN);

        bench.setBreak(36);
        bench.session.edit(
                "one fitter",
                document -> document.withCrew(document.crew().stream()
                        .map(row -> row.withCount(Cell.of(1)))
                        .toList()));
        assertThat(shown().feasible()).isFalse();
        plans.adjusting().scheduleAgain();
        bench.background.settle();
        assertThat(shown().faults()).isEmpty();
        assertThat(shown().plan().actionIndices()).isEqualTo(Lift.plan().actionIndices());
        assertThat(bench.workspace.notice().get()).isEqualTo("1 other job moved in time. 1 other job changed hands.");
    }

    @Test
    void aChangeThatHiresOrReleasesSomeoneSaysWho() {
        String second = Lift.instance().people().get(1).label();
        plans.adjusting().changeAction(P2, Plan.NOTHING);
        bench.background.settle();
        assertThat(bench.workspace.notice().get()).startsWith("No longer hired: " + second + ".");

        plans.adjusting().changePerson(P1, Lift.instance().people().get(1));
        bench.background.settle();
        assertThat(bench.workspace.notice().get()).startsWith("Now also hired: " + second + ".");
    }

    @Test
    void theMenuNamesTheDaySheetsOfTimedWork() {
        assertThat(PlanCommands.ordersLabel(plans).getValue()).contains("day sheets");
    }

    @Test
    void aBetterScheduleOfTheChosenJobsIsOfferedAndNotImposed() {
        decision.choose();
        bench.background.settle();
        Plan offered = decision.tighter().get().orElseThrow();
        assertThat(offered.cost()).isLessThan(Lift.plan().cost());
        assertThat(offered.actionIndices()).isEqualTo(Lift.plan().actionIndices());
        assertThat(plans.decisions().get().standing()).contains(Lift.plan());

        bench.dialogs.choices.add("They were not");
        decision.chooseTighter();
        assertThat(plans.decisions().get().standing()).contains(offered);
        assertThat(decision.tighter().get()).isEmpty();
    }

    @Test
    void theSelectedPlanOfTheFrontIsPolishedUnlessItIsChosen() {
        bench.workspace.solving().solve();
        bench.background.settle();
        bench.background.passTime();
        assertThat(plans.fronts().front().plans()).containsExactly(Lift.plan());

        bench.session.undo();
        bench.background.passTime();
        assertThat(shown().plan().cost()).isLessThan(Lift.plan().cost());
        assertThat(plans.fronts().front().plans()).containsExactly(shown().plan());
    }

    private Selection shown() {
        return plans.selection().get().orElseThrow();
    }
}
