package org.pitstop.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitstop.ui.WindowTest;
import org.pitstop.ui.core.Workspace;

class ShellTest extends WindowTest {
    @Test
    void aSampleOpensWithOneClickAndSolves() {
        clickOn("#sample-example-printed");
        assertThat(solve().front().size()).isEqualTo(31);
        assertThat(read(() -> lookup("#status").queryLabeled().getText())).startsWith("31 plans, proved");
        assertThat(read(() -> workspace.screen().get())).isEqualTo(Workspace.PLANS);
    }
}
