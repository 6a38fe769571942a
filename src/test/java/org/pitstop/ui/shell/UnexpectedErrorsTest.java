package org.pitstop.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.io.Sample;
import org.pitstop.ui.Bench;

class UnexpectedErrorsTest {
    @Test
    void oneCalmMessageNamesTheLogAndTheDocumentStays(@TempDir Path folder) throws IOException {
        Bench bench = new Bench(folder).with(Sample.COAL);
        UnexpectedErrors handler = new UnexpectedErrors(bench.workspace);
        handler.uncaughtException(Thread.currentThread(), new OutOfMemoryError("first fault"));
        handler.uncaughtException(Thread.currentThread(), new IllegalStateException("second fault"));
        bench.background.settle();
        try (Stream<Path> logs = Files.list(bench.workspace.folders().logs())) {
            Path log = logs.findFirst().orElseThrow();
            assertThat(log).content().contains("first fault", "second fault");
            assertThat(bench.dialogs.shown)
                    .singleElement()
                    .asString()
                    .contains("ran out of memory", log.toString())
                    .doesNotContain("first fault");
        }
        assertThat(bench.session.instance()).contains(Sample.COAL.instance());
    }
}
