package org.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;

class DocumentFilesTest {
    /** Never edit this file: it stands for those that users have saved. */
    private static final Path FROZEN = Path.of("src/test/resources/formats/format-1.pitstop");

    @TempDir
    Path folder;

    @Test
    void aFormatOneFileKeepsItsMeaningAndItsText() throws Exception {
        Document document = DocumentFiles.read(FROZEN);
        Instance instance = DocumentFiles.instanceOf(document, "frozen");
        assertThat(instance.units()).isEqualTo(new Units("days", "h", "€"));
        assertThat(instance.crew().get(1))
                .isEqualTo(new Crew("Électricien", 1, Price.of(20), Price.of(45), new WorkTime(240_000)));
        assertThat(instance.components())
                .containsExactly(
                        new Component("007", new Weibull(2, 100), 40, State.FAILED, "Pump", true, null),
                        new Component("008", new Weibull(2, 100), 50, State.WORKING, "Pump", false, List.of("Replace")),
                        new Component("009", new Weibull(2, 100), 0, State.WORKING, "Pump", false, List.of()));
        assertThat(new Evaluator(instance)
                        .plan(new int[] {0, 1, Plan.NOTHING}, new int[] {2, 0, 0})
                        .cost())
                .isEqualTo(198.2);
        assertThat(DocumentFiles.toJson(document)).isEqualToNormalizingNewlines(Files.readString(FROZEN));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void theEncodingMakesNoDifference(String charset, boolean marked) throws Exception {
        byte[] bytes = ((marked ? "\uFEFF" : "") + Files.readString(FROZEN)).getBytes(Charset.forName(charset));
        assertThat(DocumentFiles.toJson(DocumentFiles.read(bytes, "f")))
                .isEqualTo(DocumentFiles.toJson(DocumentFiles.read(FROZEN)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
"breakLength": 2, | "breakLength": 2 | f, line 6, column 3
"scale": 100, "age": 50 | "scael": 100, "age": 50 | did you mean "scale"?
"format": 1 | "format": 3, "novel": 1 | newer Pitstop
"age": 50 | "age": 50, "age": 5 | "age" appears twice
"required": 2 | "required": [2] | subsystem Pumps (line 21): required is a list
""")
    void aBadFileSaysWhereAndWhy(String good, String bad, String message) throws IOException {
        byte[] bytes = Files.readString(FROZEN).replace(good, bad).getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> DocumentFiles.read(bytes, "f"))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(message);
    }

    @Test
    void unfinishedWorkIsSavedAndReopened() throws FileException {
        Document unfinished = Sample.starter()
                .withBreakLength(Cell.text("about 8"))
                .mapComponents(row -> row.withName("").withShape(Cell.blank()).withWorking(Cell.text("maybe")));
        DocumentFiles.write(unfinished, folder.resolve("a.pitstop"));
        Document back = DocumentFiles.read(folder.resolve("a.pitstop"));
        assertThat(back.breakLength()).isEqualTo(Cell.text("about 8"));
        assertThat(DocumentFiles.toJson(back)).isEqualTo(DocumentFiles.toJson(unfinished));
    }

    @Test
    void aSaveThatBreaksOffLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pitstop"), "old");
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("the disk is full");
                }))
                .hasMessageContaining("the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.pitstop");
    }

    @Test
    void aFileOverTheLimitIsRefused() throws IOException {
        try (RandomAccessFile big =
                new RandomAccessFile(folder.resolve("big.json").toFile(), "rw")) {
            big.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> DocumentFiles.read(folder.resolve("big.json"))).hasMessageContaining("limit of 50 MB");
    }

    @Test
    void settingsAndLogsGoWhereThePlatformKeepsThem() {
        Path home = Path.of("home");
        assertThat(UserFolders.of("Linux", home, Map.of()).settings()).isEqualTo(home.resolve(".config/pitstop"));
        assertThat(UserFolders.of("Linux", home, Map.of("XDG_STATE_HOME", "state"))
                        .logs())
                .isEqualTo(Path.of("state/pitstop/logs"));
        assertThat(UserFolders.of("Mac OS X", home, Map.of()).logs()).isEqualTo(home.resolve("Library/Logs/Pitstop"));
        assertThat(UserFolders.of("Windows 11", home, Map.of("APPDATA", "roaming"))
                        .settings())
                .isEqualTo(Path.of("roaming/Pitstop"));
    }

    @Test
    void anotherCodePageIsRefusedAndNotGarbled() {
        byte[] cyrillic =
                DocumentFiles.toJson(Sample.starter().withName("Насосы")).getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> DocumentFiles.read(cyrillic, "t")).hasMessageContainingAll("line 3", "UTF-8");
    }
}
