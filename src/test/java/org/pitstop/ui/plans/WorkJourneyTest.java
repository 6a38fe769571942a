package org.pitstop.ui.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Plan;
import org.pitstop.solver.Outcome;
import org.pitstop.ui.WindowTest;

/** From New, which uses nothing beyond format 1, to plans with terms of work and to a schedule. */
class WorkJourneyTest extends WindowTest {
    @BeforeEach
    void startFromNew() {
        clickOn("#start-new");
        waitUntil(() -> workspace.session().isOpen().get());
    }

    @Test
    void oneSpareAndOvertimeChangeThePlan() throws IOException {
        Plan before = mostReliable(solve());
        assertThat(before.jobs()).extracting(job -> job.action().name()).containsOnly("Replace");
        assertThat(lookup("#tab-totals").tryQuery()).isEmpty();

        clickOn("#go-actions").clickOn("#more-actions").clickOn("Spares and other supplies");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        clickOn(cell("#supplies", 0, "On the shelf")).write("1\n");
        clickOn(read(() -> from(lookup("#supplies")).lookup("By set").queryLabeled()));
        clickOn(cell("#actions", 1, "Uses")).write("1\n");
        clickOn(cell("#actions", 3, "Uses")).write("1\n");
        clickOn("#go-crew").clickOn("#more-crew").clickOn("Overtime");
        for (int crew = 0; crew < 2; crew++) {
            clickOn(cell("#crew", crew, "Regular time")).write("3\t90\n");
        }

        Plan after = mostReliable(solve());
        assertThat(after.jobs())
                .filteredOn(job -> job.action().name().equals("Replace"))
                .hasSize(1);
        assertThat(after.reliability()).isLessThan(before.reliability());
        assertThat(after.breakdown().overtime().amount()).isPositive();
        onWindow(() -> lookup("#front-plot").query().requestFocus());
        type(KeyCode.END);
        waitUntil(() -> lookup("#cost-bar .label").queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().startsWith("Overtime")));
        clickOn("#tab-totals");
        waitUntil(() -> lookup("1 of 1").tryQuery().isPresent());
        clickOn("#choose");
        assertThat(printOrders("a.pdf")).containsSubsequence("Overtime", "Pick list", "New spare 1 of 1");
    }

    @Test
    void shiftsTurnAnUntimedPlantIntoDaySheets() throws IOException {
        assertThat(mostReliable(solve()).instance().timed()).isFalse();

        clickOn("#go-system")
                .clickOn("#break")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("30\n");
        clickOn("#go-crew").clickOn("#more-crew").clickOn("Shifts");
        for (int crew = 0; crew < 2; crew++) {
            doubleClickOn(cell("#crew", crew, "Shifts"));
            waitUntil(() -> lookup("#preset-weekdays").tryQuery().isPresent());
            clickOn("#preset-weekdays").clickOn("#set-shifts");
            waitUntil(() -> lookup("#set-shifts").tryQuery().isEmpty());
            onWindow(stage::requestFocus);
        }

        assertThat(mostReliable(solve()).instance().timed()).isTrue();
        onWindow(() -> lookup("#front-plot").query().requestFocus());
        type(KeyCode.END);
        awaitText("#plan-on-time", "%");
        onWindow(() -> lookup("#timeline").query().requestFocus());
        type(KeyCode.RIGHT);
        awaitText(".step-note .why", "It waits for its team's shift");
        clickOn("#choose");
        assertThat(printOrders("a.pdf"))
                .containsSubsequence(
                        "the chance that everyone finishes",
                        "The work by equipment",
                        "Work order: ",
                        "Order no. ",
                        "Monday",
                        "07:00–")
                .doesNotContain("DRAFT", "Pick list");
        assertThat(export("Schedule for Microsoft Project…", "a.xml"))
                .content()
                .contains("Replace on Motor", "T07:00:00");
        assertThat(dialogs.shown).isEmpty();
    }

    private static Plan mostReliable(Outcome outcome) {
        return outcome.front().get(outcome.front().size() - 1);
    }
}
