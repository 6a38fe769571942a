package org.pitstop.ui.crew;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Extra;
import org.pitstop.ui.WindowTest;
import org.pitstop.ui.table.ExtrasViewModel;

class ShiftsJourneyTest extends WindowTest {
    @Test
    void shiftsAreTypedInTheCellAndTheDialogOpensOnTheirText() {
        clickOn("#start-new");
        waitUntil(() -> workspace.session().isOpen().get());
        interact(() -> new ExtrasViewModel(workspace).set(Extra.SHIFTS, true));
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        waitUntil(() -> workspace.screen().get().equals("crew"));
        type(KeyCode.RIGHT, 5).write("07:00-12:00").type(KeyCode.ENTER, KeyCode.UP, KeyCode.F2);
        waitUntil(
                () -> lookup("#shift-times").tryQuery().filter(Node::isFocused).isPresent());

        TextField times = lookup("#shift-times").query();
        String typed = read(times::getText);
        assertThat(typed).isEqualTo("07:00-12:00");
        type(KeyCode.ESCAPE);
    }
}
