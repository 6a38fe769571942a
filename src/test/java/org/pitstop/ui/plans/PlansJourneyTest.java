package org.pitstop.ui.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pitstop.document.ComponentRow;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.Sample;
import org.pitstop.model.Front;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.ui.WindowTest;
import org.testfx.util.WaitForAsyncUtils;

class PlansJourneyTest extends WindowTest {
    @Test
    void pickCompareAdjustChooseExportAndGoOnToTheNextBreak() throws Exception {
        open(Sample.COAL);
        Front front = solve().front();
        assertThat(text("#plan-cost")).isEqualTo("530");
        assertThat(text("#plan-standing")).isEqualTo("Proved best at this cost.");
        FrontPlot plot = lookup("#front-plot").query();
        Plan top = front.get(front.size() - 1);
        moveTo(read(() -> plot.locate(top)));
        waitUntil(() -> plot.hovered().equals(Optional.of(top)));
        clickOn(MouseButton.PRIMARY);
        await("#plan-cost", "1,066.50");
        type(KeyCode.HOME, KeyCode.RIGHT);
        await("#plan-cost", Figures.of(Units.NONE).money(front.get(1).cost()));

        clickOn("#pick-knee").clickOn("#pin").clickOn("#budget").write("700\n");
        await("#plan-title", "Best plan within 700");
        await("#difference", "Cost +159, chance +7.5 points");

        clickOn("#tab-table");
        TableView<Plan> table = lookup("#plan-table").query();
        waitUntil(() -> front.bestWithin(700)
                .orElseThrow()
                .equals(table.getSelectionModel().getSelectedItem()));
        clickOn("#column-people");
        onWindow(() -> table.getSelectionModel().select(front.recommended().orElseThrow()));
        await("#plan-cost", "530");

        // Both experts are full, so a longer job overruns the break and a shorter one does not.
        clickOn("#tab-jobs");
        waitUntil(() -> from(lookup("#jobs")).lookup("E11").tryQuery().isPresent());
        clickOn(read(() -> from(lookup("#jobs")).lookup("E11").queryLabeled()));
        ComboBox<Integer> action = lookup("#job-action").query();
        onWindow(() -> action.setValue(3));
        waitUntil(() -> label("#plan-standing").contains("but has only 12"));
        assertThat(lookup("#choose").queryButton().isDisabled()).isTrue();
        onWindow(() -> action.setValue(0));
        await("#plan-cost", "520");
        assertThat(text("#plan-standing")).startsWith("A better plan exists");

        clickOn("#choose");
        await("#plan-title", "Chosen plan");
        for (String[] export :
                new String[][] {{"Summary and work orders as PDF…", "a.pdf"}, {"Jobs as CSV…", "a.csv"}}) {
            dialogs.files.add(folder.resolve(export[1]));
            clickOn("#orders").clickOn(export[0]);
            waitUntil(() -> workspace.notice().get().equals("Saved " + export[1]));
        }
        assertThat(folder.resolve("a.pdf")).isNotEmptyFile();
        assertThat(Files.readString(folder.resolve("a.csv"))).contains("S1,E11,Minimal repair,Expert");
        dialogs.files.add(folder.resolve("a.png"));
        clickOn("#picture").clickOn("Chart as PNG…");
        waitUntil(() -> workspace.notice().get().equals("Saved a.png"));
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(1920);

        clickOn("#next-break");
        waitUntil(() -> lookup("S1 / E12").tryQuery().isPresent());
        clickOn("#failed-1").push(KeyCode.ESCAPE);
        waitUntil(() -> lookup("#save-next").tryQuery().isEmpty());
        dialogs.files.add(folder.resolve("next.pitstop"));
        clickOn("#next-break");
        waitUntil(() -> lookup("S1 / E12").tryQuery().isPresent());
        waitUntil(() -> lookup(".next-break").query().getScene().getFocusOwner() instanceof TextField);
        clickOn("#failed-1").clickOn("#save-next");
        waitUntil(() -> String.join("", dialogs.shown).contains("are cleared"));
        List<ComponentRow> next =
                DocumentFiles.read(folder.resolve("next.pitstop")).components();
        assertThat(next.get(0).age().asDouble()).isEqualTo(210);
        assertThat(next.subList(0, 2)).extracting(row -> row.working().is(true)).containsExactly(true, false);
    }

    @Test
    void zoomingSpreadsThePlansAndEveryTabShowsTheSelectedOne() {
        open(Sample.COAL);
        Front front = solve().front();
        FrontPlot plot = lookup("#front-plot").query();
        Supplier<Double> spread = () -> plot.locate(front.get(9)).distance(plot.locate(front.get(0)));
        double whole = read(spread);
        clickOn("#zoom-in");
        waitUntil(() -> spread.get() > 2 * whole);
        clickOn("#reset-zoom");
        waitUntil(() -> Math.abs(spread.get() - whole) < 0.01);

        assertThat(rows("#gantt")).isEqualTo(2);
        clickOn("#by-person");
        waitUntil(() -> lookup("Expert 1: works 12 of 12").tryQuery().isPresent());
        clickOn("#tab-risk");
        waitUntil(() -> lookup("#risks").queryListView().getItems().size() == 5);
        clickOn("#risk-components");
        waitUntil(() -> lookup("#risks").queryListView().getItems().size() == 14);
        clickOn("#tab-safe");
        assertThat(rows("#safe-jobs")).isPositive();

        Node schedule = lookup("#gantt").query();
        clickOn(read(() -> schedule.localToScreen(130, 12)));
        waitUntil(
                () -> lookup("#jobs").queryListView().getSelectionModel().getSelectedItem() instanceof JobLine.Item item
                        && item.component() == 0);
        assertThat(lookup("#job-person").<Person>queryComboBox().getValue().label())
                .isEqualTo("Expert 1");
    }

    private int rows(String list) {
        WaitForAsyncUtils.waitForFxEvents();
        return read(() -> lookup(list).queryListView().getItems().size());
    }

    private String label(String id) {
        return lookup(id).queryLabeled().getText();
    }

    private String text(String id) {
        return read(() -> label(id));
    }

    private void await(String id, String text) {
        waitUntil(() -> label(id).equals(text));
    }
}
