package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WideArgumentsTest {
    @Test
    void aNameThatTheCodePageLostComesBack() {
        assertThat(WideArguments.restored(
                        new String[] {"solve", "?????.pitstop"},
                        new String[] {"java", "-jar", "pitstop.jar", "solve", "Насос.pitstop"}))
                .containsExactly("solve", "Насос.pitstop");
    }

    @Test
    void argumentsThatTheLauncherExpandedAreKept() {
        assertThat(WideArguments.restored(
                        new String[] {"solve", "a.json"}, new String[] {"pitstop", "solve", "*.json"}))
                .containsExactly("solve", "a.json");
    }
}
