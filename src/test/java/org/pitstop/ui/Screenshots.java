package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.embed.swing.SwingFXUtils;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.testfx.util.WaitForAsyncUtils;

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
        save(stage, "system");
        solve();
        save(stage, "plans");
    }

    private void save(Window window, String name) throws IOException {
        moveTo(0, 0);
        WaitForAsyncUtils.waitForFxEvents(20);
        assertThat(ImageIO.write(
                        read(() -> SwingFXUtils.fromFXImage(window.getScene().snapshot(null), null)),
                        "png",
                        Path.of("docs", "images", name + ".png").toFile()))
                .isTrue();
    }
}
