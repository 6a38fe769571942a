package org.pitstop.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Names;
import org.pitstop.io.Sample;
import org.pitstop.ui.WindowTest;
import org.pitstop.ui.diagram.BlockDiagram;
import org.pitstop.ui.diagram.Spot;

class DiagramEditingTest extends WindowTest {
    @Test
    void theDiagramEditsTheSystemAndSharesItsSelectionWithTheTable() {
        open(Sample.EXAMPLE_PRINTED);
        drag(at(0, 1)).dropTo(at(1, 0));
        waitUntil(() -> system().equals("2 of [E11, E13], 1 of [E12, E21, E22, E23]"));
        push(KeyCode.SPACE);
        waitUntil(() -> workspace.session().undoName().get().equals("mark E12 as failed"));
        push(KeyCode.SHORTCUT, KeyCode.UP)
                .push(KeyCode.DOWN)
                .push(KeyCode.DELETE)
                .push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        waitUntil(() -> system().equals("2 of [E11, E13], 2 of [E12, E22, E24, E23]"));
        assertThat(read(() -> lookup("#components .row-number").queryAllAs(Labeled.class).stream()
                        .filter(cell -> cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass("in-range")))
                        .map(Labeled::getText)
                        .toList()))
                .containsOnly("5");

        dialogs.forms.add(List.of("Fans", "3", "4", "2", "Scale", "300", "10", "Standard", "Keep them"));
        dialogs.forms.add(List.of("Fans", "3", "2", "2", "Scale", "300", "10", "Standard", "Keep them"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        waitUntil(() -> system().endsWith("E23], 2 of [Fans-1, Fans-2, Fans-3]"));
        assertThat(dialogs.shown)
                .singleElement()
                .asString()
                .startsWith("Required is 4; it must be a whole number from 1 to 3");
    }

    private Point2D at(int subsystem, int member) {
        return read(() -> lookup("#diagram").queryAs(BlockDiagram.class).locate(new Spot(subsystem, member)));
    }

    private String system() {
        return workspace.session().document().subsystems().stream()
                .map(row -> row.required().plain() + " of " + Names.of(row.components()))
                .collect(Collectors.joining(", "));
    }
}
