package org.pitstop.ui.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.Adjustments;
import org.pitstop.analysis.Criteria;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Decisions;
import org.pitstop.document.Document;
import org.pitstop.document.Formats;
import org.pitstop.document.SkippedJobs;
import org.pitstop.document.Validation;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.Sample;
import org.pitstop.io.UserFolders;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.report.Decision;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.ui.Bench;

class OneDecisionTest {
    @TempDir
    Path folder;

    private Bench bench;
    private PlansViewModel plans;
    private DecisionViewModel decision;

    @BeforeEach
    void solveAndSave() {
        start();
        bench.with(Sample.EXAMPLE_AS_RUN);
        bench.dialogs.files.add(file());
        bench.workspace.files().save();
        solve();
    }

    @Test
    void withAnotherPlanOnTheScreenTheOrdersAndTheNextBreakAsk() {
        decision.choose();
        Plan chosen = selected();
        plans.step(-2);
        Plan other = selected();
        assertThat(decision.whereabouts()).contains("The chosen plan is another");
        assertThat(decision.toPrint()).isEmpty();
        bench.dialogs.choices.add("Print a draft");
        assertThat(decision.toPrint().orElseThrow())
                .matches(Decision::draft)
                .extracting(Decision::plan)
                .isEqualTo(other);
        bench.dialogs.choices.add("Use the chosen plan");
        assertThat(decision.nextBreak().orElseThrow().plan()).isEqualTo(chosen);
    }

    @Test
    void undoTakesBackTheAdjustmentAndLeavesTheChoice() {
        decision.choose();
        Plan chosen = selected();
        bench.workspace.files().save();
        plans.adjusting().changeAction(chosen.jobs().get(0).index(), Plan.NOTHING);
        assertThat(bench.session.unsaved().get()).isTrue();
        bench.session.undo();
        assertThat(selected()).isEqualTo(chosen);
        assertThat(decision.isChosen().get()).isTrue();
    }

    @Test
    void theBudgetAndTheFrontAreThereOnReopeningUnlessTheCacheIsDamaged() throws IOException {
        plans.pick(
                new Criteria(OptionalDouble.of(60), OptionalDouble.empty(), OptionalDouble.empty()),
                Criteria.Aim.BUDGET);
        Front front = plans.currentFront();
        Selection picked = plans.selection().get().orElseThrow();
        reopen();
        assertThat(plans.currentFront()).isEqualTo(front);
        assertThat(plans.selection().get().orElseThrow().title())
                .isEqualTo(picked.title())
                .startsWith("Best plan within");

        Path cached = UserFolders.under(folder).fronts().toFile().listFiles()[0].toPath();
        byte[] bytes = Files.readAllBytes(cached);
        bytes[bytes.length / 2] ^= 1;
        Files.write(cached, bytes);
        reopen();
        assertThat(plans.currentFront().isEmpty()).isTrue();
    }

    @Test
    void choosingAgainMakesARevisionOnlyAfterIssue() {
        decision.choose();
        plans.step(1);
        decision.choose();
        assertThat(Formats.needed(bench.session.document())).isEqualTo(1);
        bench.dialogs.files.add(folder.resolve("jobs.csv"));
        decision.export(ReportFormat.CSV);
        plans.step(1);
        decision.choose();
        assertThat(decision.toPrint().orElseThrow().status()).isEqualTo("Revision 2");

        reopen();
        plans.step(1);
        bench.dialogs.choices.add("They were issued");
        decision.choose();
        assertThat(decision.toPrint().orElseThrow().status()).isEqualTo("Revision 3");
    }

    /** Each step is checked against a plain model: a stack of what was chosen and adjusted. */
    @Test
    void randomStepsLoseNothingAndWhatIsPrintedIsWhatTheNextBreakApplies() {
        Random random = new Random(7);
        Deque<List<Optional<List<ChosenPlan.Order>>>> history =
                new ArrayDeque<>(List.of(List.of(Optional.empty(), Optional.empty())));
        int printed = 0;
        for (int turn = 0; turn < 500; turn++) {
            Optional<List<ChosenPlan.Order>> chosen = history.element().get(0);
            Optional<List<ChosenPlan.Order>> adjusted = history.element().get(1);
            Document before = bench.session.document();
            int step = random.nextInt(9);
            bench.dialogs.choices.clear();
            if (step <= 1) {
                plans.step(random.nextInt(9) - 4);
            } else if (step == 2 && plans.current().get()) {
                int component = random.nextInt(6);
                List<Integer> actions =
                        AdjustmentViewModel.choices(selected(), component).actions();
                int action = actions.get(random.nextInt(actions.size()));
                adjusted = orders(Adjustments.withAction(
                        selected(), component, action, new Evaluator(selected().instance())));
                bench.dialogs.choices.add("Replace it");
                plans.adjusting().changeAction(component, action);
            } else if (step == 3 && decision.ready().get()) {
                chosen = orders(selected());
                adjusted = adjusted.equals(chosen) ? Optional.empty() : adjusted;
                bench.dialogs.choices.add("They were not");
                decision.choose();
            } else if (step == 4) {
                bench.setBreak(13 + random.nextInt(4));
            } else if (step == 5) {
                solve();
            } else if (step == 6 && history.size() > 1) {
                bench.session.undo();
                history.pop();
            } else if (step == 7 && random.nextInt(3) == 0) {
                reopen();
                history = new ArrayDeque<>(List.of(history.element()));
            } else if (step == 8) {
                plans.showAdjusted();
            }
            if (step >= 2 && step <= 4 && !bench.session.document().equals(before)) {
                history.push(List.of(chosen, adjusted));
            }
            Decisions saved = plans.decisions().get();
            assertThat(List.of(
                            saved.chosen().flatMap(check -> orders(check.plan())),
                            saved.adjusted().flatMap(check -> orders(check.plan()))))
                    .as("turn %d", turn)
                    .isEqualTo(history.element());
            if (saved.standing().isPresent()) {
                bench.dialogs.choices.clear();
                bench.dialogs.choices.add("Use the chosen plan");
                Plan applied = decision.nextBreak().orElseThrow().plan();
                assertThat(decision.toPrint().orElseThrow())
                        .matches(one -> !one.draft())
                        .extracting(Decision::plan)
                        .isEqualTo(applied);
                assertThat(orders(applied)).isEqualTo(history.element().get(0));
                plans.step(random.nextInt(9) - 4);
                printed++;
            }
        }
        assertThat(printed).isGreaterThan(100);
    }

    @Test
    void aFilledSheetSkipsAJobAndOffersToCorrectATime() throws Exception {
        decision.choose();
        List<Job> jobs = selected().jobs();
        Job skipped = jobs.get(0);
        Job slow = jobs.get(1);
        Path sheet = Files.writeString(
                folder.resolve("jobs.csv"),
                "Subsystem,Component,Done,Actual time\n%s,%s,no,\n%s,%s,yes,%s\n"
                        .formatted(
                                skipped.subsystem().name(),
                                skipped.component().name(),
                                slow.subsystem().name(),
                                slow.component().name(),
                                slow.duration().times(2)));
        NextBreakViewModel next = decision.nextBreak().orElseThrow();
        bench.dialogs.files.addAll(List.of(sheet, folder.resolve("next.pitstop")));
        next.importJobs();
        next.ran().set("10");
        bench.dialogs.choices.add("Correct the times");
        Document after = DocumentFiles.read(next.save().orElseThrow());
        Instance instance = Validation.of(after).instance().orElseThrow();
        assertThat(SkippedJobs.of(after))
                .extracting(SkippedJobs.Skipped::component)
                .containsExactly(skipped.component().name());
        assertThat(instance.components().get(skipped.index()).age())
                .isEqualTo(skipped.component().age() + (skipped.component().working() ? 10 : 0));
        assertThat(instance.actionsOf(slow.index())
                        .get(selected().actionIndex(slow.index()))
                        .duration(slow.person().crew()))
                .isEqualTo(slow.duration().times(2));
    }

    private static Optional<List<ChosenPlan.Order>> orders(Plan plan) {
        return Optional.of(ChosenPlan.of(plan).jobs());
    }

    private void start() {
        bench = new Bench(folder);
        plans = new PlansViewModel(bench.workspace);
        decision = new DecisionViewModel(bench.workspace, plans, Optional::empty);
    }

    private void reopen() {
        bench.workspace.files().save();
        bench.workspace.files().quit();
        start();
        bench.workspace.files().open(file());
        bench.background.settle();
    }

    private void solve() {
        bench.workspace.solving().solve();
        bench.background.settle();
    }

    private Plan selected() {
        return plans.selection().get().orElseThrow().plan();
    }

    private Path file() {
        return folder.resolve("a.pitstop");
    }
}
