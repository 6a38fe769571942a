package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;

/** Draws the pictures in docs/images afresh. It runs only when named: {@code mvn -q test -Dtest=Screenshots}. */
class Screenshots extends WindowTest {
    @Test
    void followTheTutorial() throws IOException {
        onWindow(() -> {
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1280);
            stage.setHeight(760);
        });
        open(Sample.COAL);
        solve();
        awaitText("#plan-on-time", "%");
        save(stage, "plans");
        clickOn("#budget").write("405\n").clickOn("#go-whatif");
        awaitText("#buying-verdict", "gains most");
        save(stage, "what-if");

        onWindow(() -> workspace.session().close());
        open(Sample.TURNAROUND);
        solve();
        awaitText("#plan-on-time", "%");
        onWindow(() -> lookup("#timeline").query().requestFocus());
        type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT);
        save(stage, "schedule");

        onWindow(() -> workspace.session().close());
        clickOn("#start-new");
        waitUntil(() -> workspace.session().isOpen().get());
        dialogs.forms.add(List.of("Pumps", "3", "2", "Wears out (3)", "MTBF", "900", "600", "Standard", "Remove them"));
        dialogs.forms.add(List.of("Fans", "3", "2", "Wears out (3)", "MTBF", "1500", "940", "Standard"));
        clickOn("#go-system")
                .push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N)
                .push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        waitUntil(() -> workspace.session().document().components().size() == 6);
        save(stage, "system");

        onWindow(() -> workspace.session().close());
        onWindow(() -> workspace.files().open(Path.of("sample-data/equipment.csv")));
        waitUntil(() -> lookup("#apply-import").tryQuery().isPresent());
        Window preview = read(() -> lookup("#apply-import").query().getScene().getWindow());
        onWindow(() -> {
            preview.setX(0);
            preview.setY(0);
            preview.setWidth(1100);
            preview.setHeight(680);
        });
        save(preview, "import");
        onWindow(() -> lookup("#apply-import").queryButton().fire());
        waitUntil(() -> workspace.session().isOpen().get());

        onWindow(() -> workspace.session().close());
        open(Sample.PLANT_12);
        clickOn("#go-lifedata").clickOn("#life-sample");
        waitUntil(() -> lookup("#life-meaning")
                .tryQueryAs(Label.class)
                .filter(label -> !label.getText().isEmpty())
                .isPresent());
        save(stage, "life-data");

        dialogs.files.addAll(List.of(Path.of("sample-data/work-orders.csv"), Path.of("sample-data/equipment.csv")));
        clickOn("#life-open");
        waitUntil(() -> lookup("#life-register").tryQuery().isPresent());
        clickOn("#life-register");
        waitUntil(
                () -> lookup("#order-groups").tryQuery().filter(Node::isVisible).isPresent());
        save(stage, "work-orders");
    }

    private void save(Window window, String name) throws IOException {
        moveTo(0, 0);
        // Lets the charts and the transitions settle.
        sleep(1500);
        assertThat(ImageIO.write(
                        read(() -> SwingFXUtils.fromFXImage(window.getScene().snapshot(null), null)),
                        "png",
                        Path.of("docs", "images", name + ".png").toFile()))
                .isTrue();
    }
}
