package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.io.Sample;
import org.pitstop.model.Front;

/** Builds the dissertation's example from New, by keyboard and paste alone, under a German locale. */
class AnalystJourneyTest extends WindowTest {
    @Override
    protected Locale locale() {
        return Locale.GERMANY;
    }

    @Test
    void theExampleIsBuiltFromNewAndSolvesToItsThirtyOnePlans() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        waitUntil(() -> workspace.session().isOpen().get());
        paste("""
S1\t2\tE11\t1,5\t150\t60\tfailed
S1\t2\tE12\t2,4\t228\t70\tworking
S1\t2\tE13\t1,6\t168\t50\tfailed
S2\t1\tE21\t2,6\t240\t65\tfailed
S2\t1\tE22\t1,8\t168\t80\tfailed
""");
        push(KeyCode.SHORTCUT, KeyCode.END)
                .push(KeyCode.HOME)
                .push(KeyCode.SHORTCUT, KeyCode.ENTER)
                .type(KeyCode.RIGHT, 2);
        enter("E23", "2,4", "204", "40", "f");
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.TAB);

        for (int i = 0;
                i < 30
                        && !read(() -> "mission"
                                .equals(stage.getScene().getFocusOwner().getId()));
                i++) {
            push(KeyCode.SHIFT, KeyCode.TAB);
        }
        enter("50", "15:00");

        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        waitUntil(() -> workspace.screen().get().equals("crew"));
        enter("Trainee", "1", "6", "2");
        paste("Regular\t1\t13\t4\r\nExpert\t1\t25,00 €\t8\r\n");

        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        waitUntil(() -> workspace.screen().get().equals("actions"));
        dialogs.choices.add("Remove what it does not list");
        paste("""
Minimal repair\tfailed\t1\t\t1,6\t1,2\t0:48
Imperfect repair\tfailed\t0,5\t\t3,2\t2,4\t1,6
Replace\tfailed\t0\t\t10,4\t7,8\t5,2
Imperfect repair\tworking\t0,3\t\t2\t1:30\t1
Replace\tworking\t0\t\t4,4\t3,3\t2,2
""");

        assertThat(read(() -> workspace.session().validation().get().problems()))
                .isEmpty();
        push(KeyCode.F5);
        Front front = awaitOutcome().front();
        assertThat(front.size()).isEqualTo(31);
        Document built = read(() -> workspace.session().document());
        assertThat(built.actions())
                .as("the paste gave no parts costs")
                .filteredOn(Assumptions::isPlaceholder)
                .hasSize(3);
        assertThat(Difference.between(
                        Sample.EXAMPLE_PRINTED.document(),
                        built.mapActions(action -> Assumptions.mark(action, Field.PARTS_COST, false))))
                .extracting(Difference::field)
                .containsExactly("name", "units");
    }

    /** Types a row: Tab between the values, and Enter after the last. */
    private void enter(String... values) {
        for (int i = 0; i < values.length; i++) {
            write(values[i]).push(i + 1 < values.length ? KeyCode.TAB : KeyCode.ENTER);
        }
    }

    private void paste(String text) {
        onWindow(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(KeyCode.SHORTCUT, KeyCode.V);
        waitUntil(() -> workspace.session().undoName().get().equals("paste"));
    }
}
