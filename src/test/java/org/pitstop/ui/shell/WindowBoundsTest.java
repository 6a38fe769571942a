package org.pitstop.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class WindowBoundsTest {
    private static final Rectangle2D MAIN = new Rectangle2D(0, 0, 1280, 720);
    private static final Rectangle2D ON_THE_LEFT = new Rectangle2D(-1800, 50, 1500, 600);

    @Test
    void aWindowFromAScreenThatIsGoneComesBackWhole() {
        assertThat(WindowBounds.clamp(ON_THE_LEFT, List.of(MAIN))).isEqualTo(new Rectangle2D(0, 50, 1280, 600));
    }

    @Test
    void aWindowOnASecondScreenStaysThere() {
        assertThat(WindowBounds.clamp(ON_THE_LEFT, List.of(MAIN, new Rectangle2D(-1920, 0, 1920, 1080))))
                .isEqualTo(ON_THE_LEFT);
    }
}
