package org.pitstop.ui.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.ui.WindowTest;

/** From a budget to the next break's plans. */
class ManagerJourneyTest extends WindowTest {
    @Test
    void buyALongerBreakReviseTheOrdersAndSkipAJob() throws IOException {
        open(Sample.COAL);
        solve();
        clickOn("#budget").write("405\n").clickOn("#choose");
        assertThat(printOrders("first.pdf")).contains("Revision 1").doesNotContain("What changed");

        clickOn("#go-whatif");
        awaitText("#buying-verdict", "gains most");
        awaitText("#buying-baseline", "At your budget.");
        waitUntil(() -> lookup("A break longer by 7").tryQuery().isPresent());

        clickOn("#go-system")
                .clickOn("#break")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("19\n");
        Plan second = solve().front().bestWithin(405).orElseThrow();
        clickOn("#budget").type(KeyCode.ENTER);
        awaitText("#plan-whereabouts", "The chosen plan is another");
        clickOn("#choose");
        awaitText("#plan-whereabouts", "Revision 2");
        assertThat(printOrders("second.pdf"))
                .containsSubsequence("What changed in revision 2", "Withdraw the orders of revision 1");

        Job skipped = second.jobs().get(0);
        clickOn("#next-break");
        waitUntil(() -> lookup("#done-" + skipped.index()).tryQuery().isPresent());
        onWindow(() ->
                lookup("#done-" + skipped.index()).<Integer>queryComboBox().setValue(Plan.NOTHING));
        awaitText("#next-summary", "1 job was skipped");
        dialogs.files.add(folder.resolve("next.pitstop"));
        dialogs.files.add(folder.resolve("coal.pitstop"));
        dialogs.choices.addAll(List.of("Open it", "Save"));
        clickOn("#save-next");
        waitUntil(() -> stage.getTitle().startsWith("next.pitstop"));
        onWindow(stage::requestFocus);

        Instance next = solve().front().get(0).instance();
        assertThat(next.components().get(skipped.index()).age())
                .isEqualTo(skipped.component().age() + (skipped.component().working() ? next.missionLength() : 0));
        waitUntil(() -> lookup("Skipped at the last break: " + skipped.action().name() + " on "
                        + skipped.component().name() + ".")
                .tryQuery()
                .isPresent());
    }
}
