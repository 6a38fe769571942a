package org.pitstop.ui.lifedata;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.io.Sample;
import org.pitstop.ui.WindowTest;

class WorkOrdersJourneyTest extends WindowTest {
    @Test
    void anExportAndARegisterBecomeASolvedFrontWithNoNumberTyped() {
        dialogs.files.add(Path.of("sample-data/work-orders.csv"));
        clickOn("#start-import");
        waitUntil(() -> lookup("#life-register").tryQuery().isPresent());
        dialogs.files.add(Path.of("sample-data/equipment.csv"));
        clickOn("#life-register");
        awaitRows("#order-groups", 3);
        assertThat(read(() -> lookup("#order-meaning").queryLabeled().getText()))
                .startsWith("Wear-out");
        awaitRows("#timelines", 12);

        clickOn("#life-update");
        waitUntil(() -> lookup("#apply-history")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());
        onWindow(() -> lookup("#apply-history").queryButton().fire());
        onWindow(stage::requestFocus);

        Document made = read(() -> workspace.session().document());
        assertThat(made.components())
                .hasSize(28)
                .filteredOn(row -> row.working().is(false))
                .extracting(ComponentRow::name)
                .containsExactly("F-603");
        assertThat(Fits.of(made).all()).hasSize(3);
        assertThat(solve().front().size()).isGreaterThan(1);
    }

    @Test
    void anExportAndThenItsRegisterArePasted() {
        open(Sample.COAL);
        clickOn("#go-lifedata");
        paste(Sample.WORK_ORDERS);
        waitUntil(() -> lookup("#life-register").tryQuery().isPresent());
        paste(Sample.EQUIPMENT);
        awaitRows("#order-groups", 3);
        awaitRows("#timelines", 12);
        clickOn("#tab-rows");
        awaitText("#order-account", "199 rows used");
        waitUntil(() -> lookup("Row 3, P-302: its type is ignored").tryQuery().isPresent());
    }

    private void paste(String table) {
        onWindow(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, Sample.table(table))));
        push(KeyCode.SHORTCUT, KeyCode.V);
    }

    @Test
    void aListKeepsTheFocusWhenItsAnswerRebuildsIt() {
        open(Sample.COAL);
        clickOn("#go-lifedata").clickOn("#life-orders");
        waitUntil(() -> lookup("#effect-1").tryQuery().isPresent());
        Node before = read(() -> lookup("#effect-1").query());
        onWindow(before::requestFocus);
        push(KeyCode.DOWN);
        waitUntil(() -> before.getScene() == null);
        assertThat(read(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("effect-1");
    }

    private void awaitRows(String table, int rows) {
        waitUntil(() -> lookup(table)
                .tryQueryAs(TableView.class)
                .filter(view -> view.getItems().size() == rows)
                .isPresent());
    }
}
