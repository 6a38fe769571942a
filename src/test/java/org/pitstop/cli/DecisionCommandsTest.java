package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.KnownFront;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Decision;
import org.pitstop.report.export.ReportFormat;

/** report, advance, compare and solve --csv. */
class DecisionCommandsTest {
    @TempDir
    Path folder;

    private Path file;
    private String out = "";
    private String err = "";

    @BeforeEach
    void copyTheExample() throws FileException {
        file = folder.resolve("example.pitstop");
        DocumentFiles.write(Sample.EXAMPLE_AS_RUN.document(), file);
    }

    @Test
    void thePdfHasASummaryAndAWorkOrderForEachPersonInAnyScript() throws Exception {
        rewrite(
                "E11",
                "Αντλία é",
                "E13",
                "Насос",
                "E21",
                "泵 \\uD83D\\uDE00\\tx",
                "E22",
                "مضخة",
                "E23",
                "Long".repeat(300));
        assertThat(run("report", "--output", at("a.pdf"), "--budget", "1000")).isZero();
        List<String> pages = pages("a.pdf");

        assertThat(pages.get(0))
                .contains("Best plan within 1,000", "Proved best", "Assumptions", "Page 1 of " + pages.size());
        assertThat(pages.stream().filter(page -> page.contains("Order no. ")))
                .hasSize(3)
                .allMatch(page -> page.contains("Work order: ") && page.contains("☐"));
        assertThat(String.join("", pages)).contains("Αντλία é", "Насос");
    }

    @Test
    void aLongPlanFlowsOverPagesAndLosesNoJob() throws Exception {
        Instance example = DocumentFiles.instanceOf(Sample.EXAMPLE_AS_RUN.document(), "");
        List<Subsystem> series = IntStream.range(0, 300)
                .mapToObj(i -> new Subsystem(
                        "S" + i,
                        1,
                        List.of(new Component("Unit-" + i + "-x", new Weibull(2, 5000), 1, State.FAILED, "Standard"))))
                .toList();
        Instance large = example.withSubsystems(series)
                .withBreakLength(WorkTime.of(500))
                .withCrew(example.crew().stream()
                        .map(crew -> new Crew(crew.name(), 60, crew.fixedCost(), crew.variableCost(), null))
                        .toList());
        Plan plan = new Evaluator(large)
                .plan(
                        new int[300],
                        IntStream.range(0, 300).map(c -> Math.min(c, 59)).toArray());
        ReportFormat.PDF.write(
                new Decision("Long", plan, KnownFront.NONE), Optional.empty(), folder.resolve("long.pdf"));
        List<String> pages = pages("long.pdf");
        assertThat(pages.get(0)).contains("After the break");
        assertThat(String.join("", pages))
                .contains("Work order: Trainee 60 (continued)")
                .contains(large.components().stream().map(Component::name).toList());
    }

    @Test
    void spreadsheetsHoldNumbersAsNumbersAndNamesAsText() throws Exception {
        rewrite("E11", "=A1+1", "E13", "a,\\\"é\\\"");
        assertThat(run("report", "--output", at("a.xlsx"), "--budget", "1000")).isZero();
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("a.xlsx").toFile())) {
            Row job = book.getFirstSheet().read().stream()
                    .filter(row -> row.getCellText(1).equals("=A1+1"))
                    .findFirst()
                    .orElseThrow();
            assertThat(job.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(job.getCellAsNumber(10).orElseThrow()).isEqualByComparingTo("60");
            assertThat(book.findSheet("Front").orElseThrow().read()).hasSize(31);
        }
        assertThat(run("report", "--output", at("a.csv"), "--budget", "1000")).isZero();
        assertThat(Files.readString(folder.resolve("a.csv")))
                .startsWith("\uFEFFSubsystem,Component,")
                .contains(",'=A1+1,", "\"a,\"\"é\"\"\"");
    }

    @Test
    void solvePrintsTheFrontAsCsv() {
        assertThat(run("solve", "--csv")).isZero();
        assertThat(out.lines()).hasSize(31).element(1).asString().startsWith("12.4,0.");
        assertThat(run("solve", "--csv", "--json")).isEqualTo(2);
    }

    @Test
    void aMissionThatNoPlanSurvivesGetsAWarning() throws IOException {
        run("solve");
        assertThat(err).doesNotContain("Warning");
        rewrite("\"missionLength\": 50", "\"missionLength\": 5e7");
        assertThat(run("solve")).isZero();
        assertThat(err).contains("Warning", "in one unit");
    }

    @Test
    void advanceAppliesThePlanAgesWhatRanAndClearsTheBreak() throws Exception {
        // Exactly one plan is left: E11 is half renewed, E21 is replaced, and the rest are left alone.
        DocumentFiles.write(
                Sample.EXAMPLE_AS_RUN.document().mapComponents(row -> switch (row.name()) {
                    case "E11" -> row.withAllowedActions(List.of("Imperfect repair"));
                    case "E21" -> row.withAllowedActions(List.of("Replace"));
                    default -> row.withAllowedActions(List.of());
                }),
                file);
        assertThat(run("report", "--output", at("a.csv"), "--choose")).isZero();
        assertThat(run(
                        "advance",
                        "--output",
                        at("next.pitstop"),
                        "--failed",
                        "E12",
                        "--failed",
                        "S2/E21",
                        "--age",
                        "S2/E21=12.5"))
                .isZero();
        assertThat(err).contains("Chosen plan", "rules (6)", "cleared");
        Document next = DocumentFiles.read(folder.resolve("next.pitstop"));
        assertThat(next.components())
                .extracting(row -> row.age().asDouble())
                .containsExactly(80.0, 120.0, 50.0, 12.5, 80.0, 40.0);
        assertThat(next.components())
                .extracting(row -> row.working().is(true))
                .containsExactly(true, false, false, false, false, false);
        assertThat(next.components()).allMatch(row -> row.allowedActions() == null);
        assertThat(next.attachment(ChosenPlan.class)).isEmpty();
    }

    @Test
    void advanceRefusesAPlanThatIsNeitherChosenNorProved() {
        assertThat(run("advance", "--output", at("next.pitstop"), "--solver", "avns", "--iterations", "50"))
                .isEqualTo(1);
        assertThat(err).contains("neither chosen nor proved");
        assertThat(folder.resolve("next.pitstop")).doesNotExist();
        assertThat(run("advance", "--output", at("next.pitstop"), "--budget", "50"))
                .isZero();
    }

    @Test
    void aChosenPlanIsCheckedAgainAfterAnEdit() throws Exception {
        run("report", "--output", at("a.csv"), "--choose");
        rewrite("\"missionLength\": 50", "\"missionLength\": 60");
        assertThat(run("report", "--output", at("a.csv"))).isZero();
        assertThat(err).contains("has changed since this plan was chosen");
        rewrite("\"breakLength\": 15", "\"breakLength\": 2");
        assertThat(run("advance", "--output", at("next.pitstop"))).isEqualTo(2);
        assertThat(err).contains("no longer holds", "but has only 2");
    }

    @Test
    void badUsageIsRefusedByName() {
        assertThat(run("advance", "--output", at("n.pitstop"), "--failed", "S1/E19"))
                .isEqualTo(2);
        assertThat(err).contains("names no component", "S1/E11");
        assertThat(run("advance", "--output", file.toString())).isEqualTo(2);
        assertThat(run("advance", "--output", at("next.csv"))).isEqualTo(2);
        assertThat(run("report", "--output", at("a.docx"))).isEqualTo(2);
        assertThat(run("report", "--output", at("missing/a.pdf"))).isEqualTo(2);
        assertThat(run("report", "--output", at("a.pdf"), "--budget", "1")).isEqualTo(1);
        assertThat(run("solve", "--solver", "avns", "--add-chance", "2")).isEqualTo(2);
        assertThat(err).contains("--add-chance is 2");
        assertThat(run("compare", "--solvers", "auto,avsn")).isEqualTo(2);
        assertThat(err).contains("did you mean \"avns\"");
    }

    @Test
    void compareGivesMeansAndDeviationsUpToOneReference() throws IOException {
        assertThat(run(
                        "compare",
                        "--solvers",
                        "auto,avns",
                        "--runs",
                        "3",
                        "--reference",
                        "0.5667,306",
                        "--starts",
                        "5",
                        "--iterations",
                        "0",
                        "--json"))
                .isZero();
        JsonNode solvers = new ObjectMapper().readTree(out).get("solvers");
        assertThat(solvers.at("/0/hypervolume/mean").asDouble()).isCloseTo(112.96, within(0.001));
        assertThat(solvers.at("/0/hypervolume/sd").asDouble()).isZero();
        assertThat(solvers.at("/1/runs").asInt()).isEqualTo(3);
        assertThat(solvers.at("/1/shareFound/mean").asDouble()).isLessThan(0.2);
        assertThat(solvers.at("/1/hypervolume/sd").asDouble()).isPositive();
    }

    @Test
    void avnsFindsTheWholeFrontOfTheExampleWithThePublishedParameters() throws IOException {
        run("compare", "--solvers", "auto,avns", "--runs", "3", "--json");
        assertThat(new ObjectMapper()
                        .readTree(out)
                        .at("/solvers/1/shareFound/mean")
                        .asDouble())
                .isEqualTo(1);
    }

    private int run(String command, String... arguments) {
        StringWriter results = new StringWriter();
        StringWriter messages = new StringWriter();
        int status = Cli.run(
                new PrintWriter(results),
                new PrintWriter(messages),
                Stream.concat(Stream.of(command, file.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
        out = results.toString();
        err = messages.toString();
        return status;
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private void rewrite(String... fromAndTo) throws IOException {
        String text = Files.readString(file);
        for (int i = 0; i < fromAndTo.length; i += 2) {
            assertThat(text).contains(fromAndTo[i]);
            text = text.replace(fromAndTo[i], fromAndTo[i + 1]);
        }
        Files.writeString(file, text);
    }

    private List<String> pages(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(pdf).split("\f", pdf.getNumberOfPages()));
        }
    }
}
