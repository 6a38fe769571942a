package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.Scenarios;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.model.Change;
import org.pitstop.model.Change.Operation;
import org.pitstop.model.Change.Quantity;
import org.pitstop.model.Scenario;

class WhatIfCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void jsonHasTheBaseFirstAndThenTheStandardStudy() throws Exception {
        assertThat(run(List.of(), "whatif", "--standard", "--reference", "0.5667,306", "--json"))
                .isZero();
        JsonNode scenarios = new ObjectMapper().readTree(out.toString()).get("scenarios");
        assertThat(scenarios).hasSize(21);
        assertThat(scenarios.at("/0/plans").asInt()).isEqualTo(30);
        assertThat(scenarios.at("/1/name").asText()).isEqualTo("Break x0.5");
        assertThat(scenarios.at("/1/status").asText()).isEqualTo("proved");
        assertThat(scenarios.at("/1/hypervolume").asDouble()).isCloseTo(107.772, within(0.001));
    }

    @Test
    void aScenarioWithNoPlanIsAResult() throws Exception {
        assertThat(run(List.of(new Scenario("Strike", new Change(Quantity.CREW_COUNT, Operation.SET, 0))), "whatif"))
                .isZero();
        assertThat(out.toString()).containsPattern("Strike +no feasible plan");
    }

    @Test
    void aScenarioThatCannotBeAppliedIsBadInput() throws Exception {
        assertThat(run(List.of(new Scenario("Short", new Change(Quantity.BREAK_LENGTH, Operation.ADD, -20))), "whatif"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("\"Short\"", "The break would be -5");
    }

    @Test
    void theWorkbookHoldsEveryPartAndANameStaysText() throws Exception {
        Path book = folder.resolve("a.xlsx");
        Scenario formula = new Scenario("=A1+1", new Change(Quantity.SCALE, Operation.MULTIPLY, 2));
        assertThat(run(List.of(formula), "whatif", "--sweeps", "--trust", "--output", book.toString()))
                .isZero();
        assertThat(out.toString()).contains("a longer break buys nothing", "One more Expert", "With 95% confidence");
        try (ReadableWorkbook workbook = new ReadableWorkbook(book.toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly(
                            "Scenarios",
                            "Scenario fronts",
                            "Teams",
                            "Break and crew",
                            "Break lengths",
                            "Trust",
                            "Overruns");
            Row row = workbook.getFirstSheet().read().get(2);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(4).getType()).isEqualTo(CellType.NUMBER);
        }
    }

    @Test
    void theReportTakesTheStudyBeforeItsWorkOrders() throws Exception {
        Path report = folder.resolve("a.pdf");
        assertThat(run(List.of(), "report", "--what-if", "--output", report.toString()))
                .isZero();
        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence(
                            "What is worth buying?",
                            "What if I am wrong?",
                            "How far to trust the plan",
                            "The scenarios in figures",
                            "The break is half as long",
                            "Work order: ");
        }
    }

    private int run(List<Scenario> scenarios, String command, String... flags) throws FileException {
        Path file = folder.resolve("example.pitstop");
        DocumentFiles.write(Scenarios.put(Sample.EXAMPLE_AS_RUN.document(), scenarios), file);
        return Cli.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of(command, file.toString()), Stream.of(flags))
                        .toArray(String[]::new));
    }
}
