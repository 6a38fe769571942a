package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Label;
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
        save(stage, "plans");
        clickOn("#pin").clickOn("#budget").write("700\n");
        save(stage, "compare");
        clickOn("#go-whatif");
        waitUntil(() -> lookup("#plateau").queryLabeled().getText().contains("buys nothing"));
        save(stage, "what-if");

        onWindow(() -> workspace.session().close());
        open(Sample.PLANT_12);
        onWindow(() -> workspace.files().open(Path.of("sample-data/plant-12-register.csv")));
        waitUntil(() -> lookup("#apply-import").tryQuery().isPresent());
        save(read(() -> lookup("#apply-import").query().getScene().getWindow()), "import");
        onWindow(() -> lookup("#apply-import").queryButton().fire());
        clickOn("#go-system");
        save(stage, "system");
        clickOn("#go-lifedata").clickOn("#life-sample");
        waitUntil(() -> lookup("#life-meaning")
                .tryQueryAs(Label.class)
                .filter(label -> !label.getText().isEmpty())
                .isPresent());
        save(stage, "life-data");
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
