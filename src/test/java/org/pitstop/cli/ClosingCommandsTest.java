package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.Lift;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.document.SkippedJobs;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.Instance;

class ClosingCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter messages = new StringWriter();
    private Path file;
    private Path next;

    @BeforeEach
    void chooseAPlan() throws FileException {
        file = folder.resolve("lift.pitstop");
        next = folder.resolve("next.pitstop");
        DocumentFiles.write(Lift.document().with(ChosenPlan.of(Lift.plan())), file);
    }

    @Test
    void advanceRecordsWhatWasReallyDone() throws FileException {
        assertThat(run(
                        "advance",
                        file,
                        "--output",
                        next,
                        "--skipped",
                        "Train B/P2",
                        "--did",
                        "M2=service",
                        "--ran",
                        "80"))
                .isZero();
        Document document = DocumentFiles.read(next);
        Instance after = DocumentFiles.instanceOf(document, "next");
        assertThat(after.components()).extracting(Component::age).containsExactly(80.0, 230.0, 250.0, 50.0);
        assertThat(after.components()).extracting(Component::working).containsExactly(true, true, false, true);
        assertThat(after.missionLength()).isEqualTo(100);
        assertThat(after.supplies().get(0).limit()).isEqualTo(Amount.of(2));
        assertThat(SkippedJobs.of(document)).containsExactly(new SkippedJobs.Skipped("Train B", "P2", "Replace"));
    }

    @Test
    void anActionThatDoesNotSuitAndAContradictionAreRefused() {
        assertThat(run("advance", file, "--output", next, "--did", "M2=Replace"))
                .isEqualTo(2);
        assertThat(run("advance", file, "--output", next, "--did", "M1=Service", "--skipped", "M1"))
                .isEqualTo(2);
        assertThat(messages.toString()).contains("while it is working", "contradicts");
        assertThat(next).doesNotExist();
    }

    @Test
    void aNextThatDiffersIsKeptBesideTheNewOne() throws IOException {
        run("advance", file, "--output", next);
        run("advance", file, "--output", next);
        assertThat(folder.toFile().list()).hasSize(2);
        String first = Files.readString(next);
        run("advance", file, "--output", next, "--failed", "P1");
        assertThat(folder.resolve("next (old).pitstop")).hasContent(first);
        assertThat(messages.toString()).contains("is kept as");
    }

    @Test
    void theChosenPlanIsACandidateHoweverShortTheSearch() {
        assertThat(run(
                        "report",
                        "src/test/resources/cases/plant-24-chosen.json",
                        "--budget",
                        "1000000",
                        "--solver",
                        "enumeration",
                        "--time-limit",
                        "0.001",
                        "--output",
                        folder.resolve("a.csv")))
                .isZero();
        assertThat(messages.toString()).contains("Best plan found within");
    }

    @Test
    void chooseDoesNotOverwriteAnEditMadeMeanwhile() throws Exception {
        DocumentFiles.write(Sample.EXAMPLE_AS_RUN.document(), file);
        String edited = Files.readString(file) + "\n\n";
        PrintWriter editing = new PrintWriter(messages) {
            @Override
            public void println(String line) {
                super.println(line);
                assertThatCode(() -> Files.writeString(file, edited)).doesNotThrowAnyException();
            }
        };
        assertThat(Cli.run(
                        new PrintWriter(new StringWriter()),
                        editing,
                        "report",
                        file.toString(),
                        "--choose",
                        "--output",
                        folder.resolve("a.csv").toString()))
                .isEqualTo(2);
        assertThat(Files.readString(file)).isEqualTo(edited);
        assertThat(messages.toString()).contains("changed by another program");
    }

    @Test
    void aNameThatTheLocaleCouldNotReadIsExplained() {
        assertThat(run("solve", "pl\uFFFD\uFFFDnt.pitstop")).isEqualTo(2);
        assertThat(messages.toString()).contains("LC_ALL=C.UTF-8");
    }

    private int run(Object... arguments) {
        return Cli.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(messages, true),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }
}
