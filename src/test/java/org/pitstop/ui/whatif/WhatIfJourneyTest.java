package org.pitstop.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.io.Sample;
import org.pitstop.model.Change;
import org.pitstop.model.Change.Operation;
import org.pitstop.model.Change.Quantity;
import org.pitstop.model.Plan;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;
import org.pitstop.ui.WindowTest;

class WhatIfJourneyTest extends WindowTest {
    @Test
    void createRunSaveAndReopenAScenario() {
        open(Sample.EXAMPLE_AS_RUN);
        startWith("New scenario…");
        waitUntil(() -> lookup("#scenario-name").tryQuery().isPresent());
        clickOn("#scenario-name").write("Better S1");
        ComboBox<Quantity> quantity = lookup(".quantity").query();
        onWindow(() -> quantity.setValue(Quantity.SCALE));
        waitUntil(() -> from(lookup("#targets")).lookup("S1").tryQuery().isPresent());
        clickOn(read(() -> from(lookup("#targets")).lookup("S1").queryLabeled()))
                .clickOn("#save-scenario");
        ScenarioResult result = awaitResult();
        assertThat(result.scenario())
                .isEqualTo(new Scenario(
                        "Better S1",
                        new Change(Quantity.SCALE, Operation.MULTIPLY, 1.5, List.of(Target.subsystem("S1")))));
        assertThat(result.exact()).isTrue();

        clickOn("#tab-fronts");
        OverlayPlot plot = lookup("#overlay").query();
        Plan cheapest = result.front().get(0);
        waitUntil(() -> plot.locate(cheapest).isPresent());
        Point2D place = read(() -> plot.locate(cheapest).orElseThrow());
        clickOn(read(() -> plot.localToScreen(place.getX(), place.getY())));
        waitUntil(() -> lookup("#scenario-jobs").queryListView().getItems().equals(cheapest.jobs()));

        Path file = folder.resolve("study.pitstop");
        dialogs.files.add(file);
        onWindow(() -> workspace.files().save());
        onWindow(() -> workspace.files().close());
        onWindow(() -> workspace.files().open(file));
        clickOn("#go-whatif").clickOn("#page-scenarios").clickOn("#tab-effects");
        ScenarioResult reopened = awaitResult();
        assertThat(reopened).isNotSameAs(result);
        assertThat(reopened.scenario()).isEqualTo(result.scenario());
        assertThat(reopened.front().size()).isEqualTo(result.front().size());
    }

    @Test
    void everyViewOfTheStandardStudyFillsInAndGoesIntoThePlansReport() throws IOException {
        open(Sample.COAL);
        solve();
        startWith("Run the standard study");
        waitUntil(() -> rows("#tornado") == 20);
        clickOn("#at-cost").write("700\n");
        waitUntil(() -> lookup("#baseline").queryLabeled().getText().startsWith("For 700 the base reaches 51.7%"));
        clickOn("#tab-measures");
        waitUntil(() -> lookup("#measures").queryTableView().getItems().size() == 21);
        clickOn("#tab-teams");
        waitUntil(() -> lookup("1 person: 15 plans").tryQuery().isPresent());
        clickOn("#page-buying");
        waitUntil(() -> lookup("#plateau").queryLabeled().getText().contains("a longer break buys nothing"));
        clickOn("#page-trust");
        waitUntil(() -> rows("#overruns") == 2);
        clickOn("#solve-reserve");
        waitUntil(() -> lookup("#use-reserve").query().isVisible());
        clickOn("#use-reserve");
        waitUntil(() -> lookup("#plan-cost").queryLabeled().getText().equals("528"));

        awaitOutcome();
        clickOn("#choose");
        assertThat(printOrders("a.pdf"))
                .containsSubsequence("What is worth buying?", "For 700 the base reaches", "Work order: ")
                .doesNotContain("The plan is rated at 44.1%");
    }

    private void startWith(String button) {
        clickOn("#go-whatif").clickOn("#page-scenarios");
        Supplier<Optional<Node>> shown = () -> lookup(button)
                .match(Button.class::isInstance)
                .match(WhatIfJourneyTest::isShowing)
                .tryQuery();
        waitUntil(() -> shown.get().isPresent());
        clickOn(read(shown).orElseThrow());
    }

    private static boolean isShowing(Node node) {
        return node.isVisible() && (node.getParent() == null || isShowing(node.getParent()));
    }

    private ScenarioResult awaitResult() {
        waitUntil(() -> rows("#tornado") == 1);
        return read(() ->
                lookup("#tornado").<ScenarioResult>queryListView().getItems().get(0));
    }

    private int rows(String list) {
        return lookup(list).queryListView().getItems().size();
    }
}
