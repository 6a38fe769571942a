package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.io.Sample;

/** What goes wrong only in a window that is large, or has been open for a while. */
class LongUseTest extends WindowTest {
    @Test
    void theWindowStillFollowsTheDocumentAfterGarbageCollection() {
        open(Sample.COAL);
        System.gc();
        onWindow(() ->
                workspace.session().edit("spoil the break", document -> document.withBreakLength(Cell.text("soon"))));
        assertThat(read(stage::getTitle)).contains("unsaved");
        assertThat(read(() -> lookup("#break").queryTextInputControl().getText()))
                .isEqualTo("soon");
        assertThat(read(() -> lookup(".status-line .button").queryAllAs(Button.class).stream()
                        .map(Button::getText)
                        .toList()))
                .anyMatch(text -> text.startsWith("1 "));
        assertThat(read(() -> lookup(".menu-bar")
                        .queryAs(MenuBar.class)
                        .getMenus()
                        .get(1)
                        .getItems()
                        .get(0)))
                .matches(undo -> undo.getText().equals("Undo spoil the break") && !undo.isDisable());
    }

    @Test
    void tenThousandRowsMakeOnlyTheCellsThatShowAndTheLastCanBeEdited() {
        Document starter = Sample.starter();
        ComponentRow pump = starter.components().get(0);
        List<SubsystemRow> subsystems = IntStream.range(0, 1000)
                .mapToObj(s -> new SubsystemRow(
                        RowId.next(),
                        "S" + s,
                        Cell.of(1),
                        IntStream.range(0, 10)
                                .mapToObj(c -> pump.copy().withName("P" + c))
                                .toList()))
                .toList();
        onWindow(() -> workspace.session().open(starter.withSubsystems(subsystems), Optional.empty()));
        push(KeyCode.SHORTCUT, KeyCode.DOWN).write("Z").push(KeyCode.ENTER);
        waitUntil(() -> workspace.session().document().subsystems().size() == 1001);
        assertThat(read(() ->
                        workspace.session().document().subsystems().get(1000).name()))
                .isEqualTo("Z");
        assertThat(read(() -> lookup("#components .table-cell").queryAll().size()))
                .isBetween(12, 1000);
    }
}
