package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Cell;
import org.pitstop.document.Field;
import org.pitstop.io.Sample;

/** Someone with a few components and a vendor's MTBF sees only what they use, and can get at the rest. */
class BeginnerJourneyTest extends WindowTest {
    private void addPumpsByMtbf() {
        clickOn("#start-new");
        waitUntil(() -> workspace.session().isOpen().get());
        dialogs.forms.add(List.of("Pumps", "3", "2", "Wears out (3)", "MTBF", "900", "600", "Standard", "Remove them"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        waitUntil(() -> workspace.session().document().subsystems().size() == 1);
    }

    private List<String> headings() {
        onWindow(() -> {});
        return read(() -> lookup("#components .table-view").queryTableView().getColumns().stream()
                .skip(1)
                .map(column -> ((Label) column.getGraphic()).getText())
                .toList());
    }

    @Test
    void columnsComeWithTheirUseOrFromMore() {
        addPumpsByMtbf();
        assertThat(headings()).contains("MTBF (days)").doesNotContain("Scale (days)", "Must do", "Allowed actions");

        clickOn("#more-components").clickOn("Must do, and allowed actions");
        assertThat(headings()).contains("Must do", "Allowed actions");

        onWindow(() -> workspace.session().undo());
        assertThat(headings()).contains("Scale (days)");
    }

    @Test
    void aRuleThatIsSetElsewhereBringsItsColumn() {
        addPumpsByMtbf();
        onWindow(() -> workspace
                .session()
                .edit("rule", document -> document.mapComponents(row -> row.with(Field.MANDATORY, Cell.of(true)))));
        assertThat(headings()).contains("Must do");
    }

    @Test
    void aPlanNamesItsPlaceholderRatesAndOffersNoProjectFile() {
        addPumpsByMtbf();
        solve();
        awaitText("#plan-warnings", "placeholder rates for Technician");
        awaitText("#plan-warnings", "range is wide because lifetimes are assumed");
        assertThat(exports()).isNotEmpty().noneMatch(label -> label.contains("Project"));

        onWindow(() -> workspace.session().close());
        open(Sample.TURNAROUND);
        clickOn("#solve");
        waitUntil(() -> exports().stream().anyMatch(label -> label.contains("Project")));
    }

    private List<String> exports() {
        return lookup("#orders").queryAs(MenuButton.class).getItems().stream()
                .filter(MenuItem::isVisible)
                .map(MenuItem::getText)
                .toList();
    }

    @Test
    void theSolverShowsInTheToolbarOnlyOnceAnotherIsPicked() {
        open(Sample.EXAMPLE_PRINTED);
        assertThat(read(() -> lookup("#solver").query().isVisible())).isFalse();
        onWindow(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().get(2).getItems().stream()
                .filter(Menu.class::isInstance)
                .flatMap(solvers -> ((Menu) solvers).getItems().stream())
                .filter(item -> item.getText().equals("Enumeration"))
                .forEach(MenuItem::fire));
        assertThat(read(() -> lookup("#solver").query().isVisible())).isTrue();
        assertThat(solve().solver()).isEqualTo("enumeration");
    }

    @Test
    void screensThatWereBuiltAheadShowTheDocumentThatIsOpenedLater() {
        onWindow(window::prepareScreens);
        waitUntil(() -> lookup(".whatif").tryQuery().isPresent());
        assertThat(read(() -> workspace.session().isOpen().get())).isFalse();

        addPumpsByMtbf();
        Labeled first = (Labeled) cell("#components", 0, "Component");
        assertThat(read(first::getText)).isEqualTo("Pumps-1");
        solve();
        awaitText("#plan-title", "Recommended");
    }
}
