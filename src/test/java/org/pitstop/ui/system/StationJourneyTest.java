package org.pitstop.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.Validation;
import org.pitstop.model.Feature;
import org.pitstop.model.Front;
import org.pitstop.report.AssumptionText;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Status;
import org.pitstop.ui.WindowTest;
import org.pitstop.ui.diagram.BlockDiagram;
import org.pitstop.ui.diagram.Spot;

/** Builds a pumping station from New. */
class StationJourneyTest extends WindowTest {
    private static final String ACTIONS = """
            Action set\tAction\tWhen\tAge factor\tParts cost ($)\tFitter (h)\tElectrician (h)
            Pump\tRepair\tfailed\t1\t300\t2\t
            Pump\tReplace\teither\t0\t4200\t5\t
            Screen\tOverhaul\tworking\t0.4\t600\t3\t
            Switchboard\tService\tworking\t0.6\t900\t\t4
            """;
    private static final String CREW =
            "Crew\tHeadcount\tCall-out fee ($)\tHourly rate ($)\nFitter\t2\t100\t55\nElectrician\t1\t120\t60\n";

    @Test
    void trainsAndStandbyAreBuiltByPointingAndSolved() {
        clickOn("#start-new");
        waitUntil(() -> workspace.session().isOpen().get());
        clickOn(at(0, 0)).press(KeyCode.CONTROL).clickOn(at(1, 0)).release(KeyCode.CONTROL);
        dialogs.forms.add(List.of("Set A"));
        push(KeyCode.SHORTCUT, KeyCode.G);
        waitUntil(() -> system().equals("Pumps 1 of [Pump 2]; Set A 2 of [Pump 1, Motor]"));

        clickOn(at(0, -1));
        dialogs.choices.add("Delete");
        push(KeyCode.DELETE);
        waitUntil(() -> system().equals("Set A 2 of [Pump 1, Motor]"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        waitUntil(() -> workspace.session().document().subsystems().size() == 2);

        clickOn(at(0, -1)).press(KeyCode.CONTROL).clickOn(at(1, -1)).release(KeyCode.CONTROL);
        dialogs.forms.add(List.of("Pump sets", "1", "97%"));
        clickOn("#subsystems .group-as").clickOn("Duty and standby…");
        waitUntil(() -> workspace.session().document().subsystems().size() == 3);
        assertThat(read(() -> lookup("#diagram .sentence").queryLabeled().getText()))
                .isEqualTo(
                        "Pump sets works while 1 of its 2 trains works. The other one waits without ageing. When called, one starts 97 times in 100.");
        Outcome outcome = solve();
        assertThat(outcome.status()).isEqualTo(Status.PROVED);
        assertThat(outcome.front().get(0).instance().features())
                .containsExactlyInAnyOrder(Feature.NESTING, Feature.STANDBY);
    }

    @Test
    void threePastedTablesReachPrintedWorkOrders() throws IOException {
        clickOn("#start-new");
        waitUntil(() -> workspace.session().isOpen().get());
        importByPaste(Files.readString(Path.of("src/test/resources/exports/station-register.csv"))
                .replace(',', '\t'));
        Document registered = read(() -> workspace.session().document());
        assertThat(Names.of(registered.actionSets())).containsExactly("Pump", "Screen", "Switchboard");
        assertThat(registered.components())
                .hasSize(6)
                .last()
                .extracting(row -> row.detail("Notes"))
                .isEqualTo("Permit needed");

        clickOn("#go-actions");
        importByPaste(ACTIONS);
        clickOn("#go-crew");
        importByPaste(CREW);
        Document whole = read(() -> workspace.session().document());
        assertThat(Validation.of(whole).problems()).isEmpty();
        assertThat(Names.of(whole.crew())).containsExactly("Fitter", "Electrician");
        assertThat(whole.actions()).hasSize(5).noneMatch(Assumptions::isPlaceholder);

        solve();
        clickOn("#budget").write("99999\n").clickOn("#choose");
        assertThat(printOrders("orders.pdf"))
                .contains("MCC-1", "Permit needed", "Electrician")
                .doesNotContain("placeholder");
    }

    @Test
    void aBeginnerWithAnMtbfAndNoShapeGetsAPlanThatSaysWhatItAssumes() {
        clickOn("#start-new");
        waitUntil(() -> workspace.session().isOpen().get());
        dialogs.forms.add(
                List.of("Pumps", "3", "2", "Wears out (3)", "MTBF", "24000 h", "2 years", "Pump", "Remove them"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        waitUntil(() -> system().equals("Pumps 2 of [Pumps-1, Pumps-2, Pumps-3]"));

        Document typed = read(() -> workspace.session().document());
        assertThat(Names.of(typed.actionSets())).containsExactly("Pump");
        assertThat(typed.components().get(0).scale().asDouble()).isBetween(1119.8, 1119.9);
        assertThat(typed.components().get(0).age().asDouble()).isEqualTo(730.5);
        Front front = solve().front();
        assertThat(AssumptionText.about(typed, front.get(front.size() - 1)))
                .first()
                .asString()
                .contains("placeholder");
    }

    private void importByPaste(String table) {
        onWindow(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, table)));
        Document before = read(() -> workspace.session().document());
        push(KeyCode.SHORTCUT, KeyCode.V);
        waitUntil(() -> lookup("#apply-import")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());
        onWindow(() -> lookup("#apply-import").queryButton().fire());
        waitUntil(() -> !workspace.session().document().equals(before));
        onWindow(stage::requestFocus);
    }

    private Point2D at(int subsystem, int member) {
        onWindow(() -> {});
        return read(() -> lookup("#diagram").queryAs(BlockDiagram.class).locate(new Spot(subsystem, member)));
    }

    private String system() {
        return workspace.session().document().subsystems().stream()
                .map(row -> row.name() + " " + row.required().plain() + " of " + Names.of(row.components()))
                .collect(Collectors.joining("; "));
    }
}
