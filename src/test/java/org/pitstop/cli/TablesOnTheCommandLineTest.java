package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.Cell;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;

class TablesOnTheCommandLineTest {
    private static final String PLANT = "sample-data/plant-12.pitstop";
    private static final String WORKBOOK = "sample-data/plant-12.xlsx";
    private static final String REGISTER = "sample-data/plant-12-register.csv";

    @TempDir
    private Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void aWorkbookAndARegisterSolveAsTheFileMadeOfThem() throws FileException {
        Path merged = folder.resolve("merged.json");
        assertThat(run("convert", WORKBOOK, merged.toString(), "--components", REGISTER))
                .isEmpty();
        assertThat(DocumentFiles.read(merged).components().get(0).age()).isEqualTo(Cell.of(953));
        assertThat(run("solve", WORKBOOK, "--components", REGISTER, "--csv"))
                .isEqualTo(run("solve", merged.toString(), "--csv"))
                .isNotEqualTo(run("solve", PLANT, "--csv"));
    }

    @Test
    void aColumnCanBeNamed() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "Anlage;Alter\nCR-101/1;7,5\n");
        assertThat(run(
                        "validate",
                        PLANT,
                        "--components",
                        table.toString(),
                        "--column",
                        "component=Anlage",
                        "--column",
                        "age=B"))
                .contains("is valid");
        assertThat(err.toString()).contains("age from \"Alter\"");
    }

    @Test
    void noCommandWritesOverAWorkbookOrATableThatItReads() throws IOException {
        Path workbook = Files.copy(Path.of(WORKBOOK), folder.resolve("w.xlsx"));
        Path register = Files.copy(Path.of(REGISTER), folder.resolve("r.csv"));
        run(
                "report",
                workbook.toString(),
                "--choose",
                "--output",
                folder.resolve("jobs.csv").toString());
        run("report", PLANT, "--components", register.toString(), "--output", register.toString());
        assertThat(err.toString()).contains("pitstop convert", "the file that is being read");
        assertThat(workbook).hasSameBinaryContentAs(Path.of(WORKBOOK));
        assertThat(register).hasSameBinaryContentAs(Path.of(REGISTER));
    }

    private String run(String... args) {
        StringWriter out = new StringWriter();
        Cli.run(new PrintWriter(out), new PrintWriter(err), args);
        return out.toString();
    }
}
