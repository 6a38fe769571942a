package org.pitstop.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.ui.WindowTest;

/** The faults that JavaFX tables commonly have. */
class SheetViewTest extends WindowTest {
    @Test
    void onlyEscapeLosesWhatWasTyped() throws FileException {
        open(Sample.EXAMPLE_PRINTED);
        clickOn(cell(0, 5))
                .write("11")
                .clickOn(cell(1, 5))
                .write("22")
                .clickOn("#break")
                .clickOn(cell(2, 5))
                .write("33")
                .push(KeyCode.ESCAPE);
        push(KeyCode.DOWN).write("44").push(KeyCode.ENTER).write("55");
        dialogs.files.add(folder.resolve("a.pitstop"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil(() -> workspace.session().file().get().isPresent());
        assertThat(DocumentFiles.read(folder.resolve("a.pitstop")).components())
                .extracting(row -> row.age().plain())
                .containsExactly("11", "22", "50", "44", "55", "40");

        clickOn(cell(5, 5)).write("66").push(KeyCode.F5);
        assertThat(awaitOutcome().front().get(0).instance().components().get(5).age())
                .isEqualTo(66);
    }

    @Test
    void aBadValueStaysWithItsReasonAndTheProblemsListLeadsBackToIt() {
        open(Sample.EXAMPLE_PRINTED);
        clickOn(cell(3, 3)).write("2.6.1").push(KeyCode.TAB).clickOn("#go-crew").clickOn("#solve");
        waitUntil(() -> lookup("#problems .list-cell")
                .match(node -> ((ListCell<?>) node).getItem() != null)
                .tryQuery()
                .isPresent());
        assertThat(dialogs.shown).singleElement().asString().contains("component E21: shape is \"2.6.1\"");
        push(KeyCode.ENTER);
        waitUntil(() -> workspace.screen().get().equals("system"));
        SheetCell bad = cell(3, 3);
        assertThat(read(bad::getText)).isEqualTo("2.6.1");
        assertThat(read(() -> bad.getAccessibleHelp())).contains("not a number");
        assertThat(states(bad)).contains("error", "active");

        push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.DELETE);
        waitUntil(() -> workspace.session().document().components().isEmpty());
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        waitUntil(() -> workspace.session().document().components().size() == 1);
        SheetCell emptied = cell(3, 3);
        assertThat(read(emptied::getText)).isEmpty();
        assertThat(read(emptied::getAccessibleHelp)).isNull();
        assertThat(states(emptied)).doesNotContain("error", "active", "in-range");
    }

    private List<String> states(Node node) {
        return read(() -> node.getPseudoClassStates().stream()
                .map(PseudoClass::getPseudoClassName)
                .toList());
    }

    private SheetCell cell(int row, int column) {
        onWindow(() -> {});
        return read(() -> lookup("#components .table-cell").queryAllAs(SheetCell.class).stream()
                .filter(cell -> cell.getIndex() == row
                        && cell.column == column
                        && cell.getParent().isVisible())
                .findFirst()
                .orElseThrow());
    }
}
