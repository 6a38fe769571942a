package org.pitstop.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.document.Document;
import org.pitstop.document.PlanCriteria;
import org.pitstop.io.Sample;
import org.pitstop.model.Change.Operation;
import org.pitstop.model.Change.Quantity;
import org.pitstop.model.Target;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.ui.Bench;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;
import org.pitstop.ui.whatif.WhatIfViewModel.Page;

class WhatIfViewModelTest {
    @TempDir
    Path folder;

    private Bench bench;
    private PlansViewModel plans;
    private WhatIfViewModel model;
    private ScenariosViewModel scenarios;

    @BeforeEach
    void openTheExample() {
        bench = new Bench(folder);
        plans = new PlansViewModel(bench.workspace);
        model = new WhatIfViewModel(bench.workspace, plans);
        scenarios = model.scenarios;
        bench.with(Sample.EXAMPLE_AS_RUN).workspace.screen().set(WhatIfScreen.ID);
        model.page().set(Page.SCENARIOS);
    }

    @Test
    void aScenarioFollowsLaterEditsOfTheBaseAndNoOldResultShows() {
        addLongerBreak();
        assertThat(breakOfTheScenario()).isEqualTo(22.5);
        bench.setBreak(10);
        assertThat(model.soFar()).isEmpty();
        bench.background.settle();
        assertThat(breakOfTheScenario()).isEqualTo(15);
    }

    @Test
    void aRunThatAnEditOvertakesIsDiscarded() {
        scenarios.create().orElseThrow().save();
        bench.background.work.remove().run();
        bench.workspace.screen().set(Workspace.PLANS);
        bench.setBreak(10);
        bench.background.settle();
        assertThat(scenarios.study().get()).isEmpty();
        bench.workspace.screen().set(WhatIfScreen.ID);
        bench.background.settle();
        assertThat(breakOfTheScenario()).isEqualTo(15);
    }

    @Test
    void deletingAScenarioSolvesNothingAgain() {
        scenarios.addStandard();
        bench.background.settle();
        scenarios.focus().set(Optional.of(scenarios.saved().getValue().get(0)));
        scenarios.remove();
        assertThat(bench.background.work).isEmpty();
        assertThat(scenarios.study().get().orElseThrow().scenarios()).hasSize(19);
        assertThat(scenarios.focused().orElseThrow().name()).isEqualTo("Break x1.5");
    }

    @Test
    void stopKeepsTheListAndDoesNotStartAgain() {
        scenarios.addStandard();
        model.stop();
        bench.background.settle();
        assertThat(scenarios.study().get().orElseThrow().scenarios())
                .hasSize(20)
                .noneMatch(ScenarioResult::exact);
        model.runAgain();
        bench.background.settle();
        assertThat(scenarios.study().get().orElseThrow().scenarios()).allMatch(ScenarioResult::exact);
    }

    @Test
    void makingAScenarioTheBaseIsOneStepOfUndo() {
        addLongerBreak();
        Document before = bench.session.document();
        scenarios.makeBase();
        assertThat(bench.session.instance().orElseThrow().breakLength().units()).isEqualTo(22.5);
        assertThat(scenarios.saved().getValue()).isEmpty();
        bench.session.undo();
        assertThat(bench.session.document()).isEqualTo(before);
    }

    @Test
    void theFormSaysWhatIsWrongAndSavesNothingTillItIsRight() {
        addLongerBreak();
        ScenarioFormViewModel form = scenarios.create().orElseThrow();
        assertThat(form.objection().get()).contains("Another scenario is called");
        ScenarioFormViewModel.Line line = form.lines().get(0);
        line.value.set("two");
        assertThat(form.objection().get()).contains("\"two\" is not one");
        line.operation.set(Operation.ADD);
        line.value.set("-20");
        assertThat(form.objection().get()).contains("The break would be -5");
        form.save();
        assertThat(scenarios.saved().getValue()).hasSize(1);

        line.quantity.set(Quantity.SCALE);
        line.tick(line.choices("e2"), true);
        form.save();
        assertThat(scenarios.focus().get().orElseThrow().changes().get(0).only())
                .extracting(Target::name)
                .containsExactly("E21", "E22", "E23");
    }

    @Test
    void theSweepsFollowTheSelectedPlanUntilACostIsTyped() {
        model.page().set(Page.BUYING);
        assertThat(model.answerable().get()).isFalse();
        solve();
        assertThat(model.buying.answer().orElseThrow().budget())
                .isEqualTo(plans.currentPlan().orElseThrow().cost());
        model.setBudget(OptionalDouble.of(90));
        bench.background.settle();
        assertThat(model.buying.answer().orElseThrow().budget()).isEqualTo(90);
    }

    @Test
    void thePlanWithAReserveGoesToThePlansScreen() {
        solve();
        model.page().set(Page.TRUST);
        bench.background.settle();
        model.trust.setReserve(OptionalDouble.of(50));
        model.trust.solveWithReserve();
        bench.background.settle();
        model.trust.useReservePlan();
        bench.background.settle();
        assertThat(PlanCriteria.of(bench.session.document()).timeReserve()).isEqualTo(0.5);
        assertThat(bench.workspace.screen().get()).isEqualTo(Workspace.PLANS);
        assertThat(plans.currentPlan().orElseThrow().loads().values())
                .isNotEmpty()
                .allMatch(load -> load.units() <= 7.5);
        assertThat(model.trust.answer()).isEmpty();
    }

    @Test
    void anExportWorksOutThePagesThatNobodyHasOpened() throws IOException {
        solve();
        addLongerBreak();
        bench.dialogs.files.add(folder.resolve("a.xlsx"));
        model.export(ReportFormat.XLSX);
        bench.background.settle();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("a.xlsx").toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName)).contains("Scenarios", "Break lengths", "Trust");
        }
    }

    private void solve() {
        bench.workspace.solving().solve();
        bench.background.settle();
    }

    private void addLongerBreak() {
        scenarios.create().orElseThrow().save();
        bench.background.settle();
    }

    private double breakOfTheScenario() {
        return scenarios
                .focused()
                .orElseThrow()
                .front()
                .get(0)
                .instance()
                .breakLength()
                .units();
    }
}
