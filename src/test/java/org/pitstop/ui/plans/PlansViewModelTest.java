package org.pitstop.ui.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.Criteria;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.io.Sample;
import org.pitstop.io.UserFolders;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.solver.avns.AvnsParameter;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.ui.ManualBackground;
import org.pitstop.ui.ScriptedDialogs;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.SolverSettings;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.FrontViewModel.Rule;
import org.pitstop.ui.plans.Selection.Source;

class PlansViewModelTest {
    @TempDir
    Path folder;

    private final ManualBackground background = new ManualBackground();
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private Workspace workspace;
    private PlansViewModel plans;
    private DecisionViewModel decision;
    private Notices notices;

    @BeforeEach
    void solveTheExample() {
        workspace = new Workspace(background, dialogs, UserFolders.under(folder));
        plans = new PlansViewModel(workspace);
        decision = new DecisionViewModel(workspace, plans, Optional::empty);
        notices = new Notices(workspace, plans, decision);
        workspace.files().open(Sample.EXAMPLE_AS_RUN);
        solve();
    }

    @Test
    void theKneeComesFirstAndStepsStopAtTheEnds() {
        int knee = front().knee().orElseThrow();
        assertThat(selected().plan()).isEqualTo(front().get(knee));
        plans.step(1);
        assertThat(selected().plan()).isEqualTo(front().get(knee + 1));
        plans.step(-2);
        assertThat(selected().plan()).isEqualTo(front().get(knee - 1));
        plans.step(-99);
        assertThat(selected().plan()).isEqualTo(front().get(0));
    }

    @Test
    void limitsThatNoPlanMeetsAreSaidAndKeepTheSelection() {
        Plan before = selected().plan();
        plans.pick(
                new Criteria(OptionalDouble.of(1), OptionalDouble.empty(), OptionalDouble.empty()),
                Criteria.Aim.BUDGET);
        assertThat(selected().plan()).isEqualTo(before);
        assertThat(noticed()).contains("No plan found is within these limits");
    }

    @Test
    void aPlanThatBreaksALimitCannotBeChosenAndRevertsToWhereItCameFrom() {
        Plan knee = selected().plan();
        IntStream.range(3, 6).forEach(c -> plans.adjusting().changeAction(c, Plan.NOTHING));
        assertThat(selected().faults()).containsExactly("S2 cannot start: 0 working, 1 needed.");
        assertThat(decision.ready().get()).isFalse();
        plans.discardAdjustment();
        assertThat(selected().plan()).isEqualTo(knee);
        assertThat(decision.ready().get()).isTrue();
    }

    @Test
    void aRuleSolvesAgainAndKeepsTheEarlierFrontUntilAnotherEdit() {
        Front free = front();
        plans.fronts().setRule(1, Rule.MUST_DO);
        background.settle();
        assertThat(front().plans()).allMatch(plan -> plan.action(1) != null);
        assertThat(plans.fronts().board().get().orElseThrow().earlier()).isEqualTo(free);
        plans.fronts().setRule(1, Rule.LEAVE_ALONE);
        background.settle();
        assertThat(front().plans()).isNotEmpty().allMatch(plan -> plan.action(1) == null);
        workspace.session().edit("mission", document -> document.withMissionLength(Cell.of(40)));
        solve();
        assertThat(plans.fronts().board().get().orElseThrow().earlier().isEmpty())
                .isTrue();
    }

    @Test
    void aRuleThatLeavesNoPlanCanBeUndone() {
        for (int component : new int[] {0, 2}) {
            plans.fronts().setRule(component, Rule.LEAVE_ALONE);
            background.settle();
        }
        assertThat(plans.selection().get()).isEmpty();
        assertThat(plans.fronts().board().get().orElseThrow().reason()).contains("S1");
        plans.fronts().undoRule();
        background.settle();
        assertThat(selected().plan().action(2)).isNotNull();
    }

    @Test
    void anOutOfDatePlanCannotBeActedOn() {
        workspace.session().edit("mission", document -> document.withMissionLength(Cell.of(40)));
        assertThat(decision.ready().get()).isFalse();
        assertThat(noticed()).contains("has changed");
        workspace.session().undo();
        assertThat(decision.ready().get()).isTrue();
    }

    @Test
    void theChosenPlanComesBackOnOpeningFollowsRenamesAndIsCheckedAgain() {
        plans.step(3);
        Plan plan = selected().plan();
        decision.choose();
        Path file = folder.resolve("a.pitstop");
        dialogs.files.add(file);
        workspace.files().save();
        workspace.files().close();
        workspace.files().open(file);
        assertThat(selected().source()).isEqualTo(Source.CHOSEN);
        assertThat(selected().plan()).isEqualTo(plan);

        workspace.session().edit("rename", document -> document.mapComponents(row -> row.withName(row.name() + "a")));
        assertThat(selected().plan()).isEqualTo(plan);
        assertThat(decision.isChosen().get()).isTrue();
        workspace.session().edit("mission", document -> document.withMissionLength(Cell.of(40)));
        assertThat(noticed()).contains("since this plan was chosen");
        workspace.session().edit("state", document -> document.mapComponents(row -> row.withWorking(Cell.of(true))));
        workspace.session().edit("break", document -> document.withBreakLength(Cell.of(1)));
        assertThat(noticed()).contains("no longer holds");
        assertThat(decision.ready().get()).isFalse();
    }

    @Test
    void provingAPlanMergesTheAnswerIntoTheFront() {
        workspace.solving().solver().set("avns");
        workspace
                .solving()
                .settings()
                .set(new SolverSettings(
                        1, 1, new AvnsSettings(Map.of(AvnsParameter.STARTS, 30.0, AvnsParameter.ITERATIONS, 0.0))));
        Front exact = front();
        solve();
        Front rough = front();
        Plan plan = selected().plan();
        assertThat(selected().known().proves(plan)).isFalse();

        plans.holdSelection();
        plans.fronts().prove(plan);
        background.settle();
        Plan best = exact.bestWithin(plan.cost()).orElseThrow();
        assertThat(selected().plan()).matches(best::covers).matches(one -> one.covers(best));
        assertThat(front().plans().stream().filter(selected().known()::proves))
                .containsExactly(selected().plan());
        assertThat(rough.plans())
                .allMatch(one -> front().bestWithin(one.cost()).orElseThrow().covers(one));

        workspace.solving().solver().set("auto");
        plans.fronts().keepImproving();
        background.settle();
        assertThat(front().size()).isEqualTo(30);
        assertThat(selected().known().exact()).isTrue();
    }

    @Test
    void theNextBreakRefusesABadAgeAndThePresentFile() {
        Path file = folder.resolve("a.pitstop");
        dialogs.files.add(file);
        workspace.files().save();
        assertThat(decision.nextBreak()).isEmpty();
        dialogs.choices.add("Choose this plan");
        NextBreakViewModel next = decision.nextBreak().orElseThrow();
        next.rows().get(0).age().set("old");
        assertThat(next.save()).isEmpty();
        assertThat(next.objection().get()).contains("S1 / E11", "old");
        next.rows().get(0).age().set("7,5");
        dialogs.files.add(file);
        assertThat(next.save()).isEmpty();
        assertThat(next.objection().get()).contains("new name");
    }

    private void solve() {
        workspace.solving().solve();
        background.settle();
    }

    private Front front() {
        return plans.fronts().front();
    }

    private Selection selected() {
        return plans.selection().get().orElseThrow();
    }

    private String noticed() {
        return notices.now().stream().map(Notices.Notice::text).collect(Collectors.joining("\n"));
    }

    @Test
    void keepImprovingWithAShorterBreakStillBeingTypedDropsThePlansThatOverrun() {
        workspace.files().open(Path.of("src/test/resources/cases/edge-part-time.json"));
        workspace.solving().solver().set("avns");
        solve();
        workspace.solving().solver().set("auto");
        UnaryOperator<Document> shorter = document -> document.withBreakLength(Cell.of(3));
        workspace
                .session()
                .draft()
                .set(Optional.of(
                        new Session.Draft(shorter, () -> workspace.session().edit("break", shorter))));

        plans.fronts().keepImproving();
        background.settle();

        assertThat(workspace.solving().status().get()).startsWith("3 plans, proved");
        assertThat(front().plans()).allMatch(plan -> plan.finish().units() <= 3);
    }
}
