package org.pitstop.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import net.sf.mpxj.ProjectFile;
import net.sf.mpxj.TimeUnit;
import net.sf.mpxj.mspdi.MSPDIReader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.Lift;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Decisions;
import org.pitstop.document.Document;
import org.pitstop.document.PlanCriteria;
import org.pitstop.document.SiteWords;
import org.pitstop.document.SkippedJobs;
import org.pitstop.document.Validation;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.WorkbookWriter;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.report.CostTotals;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.StepText;

class TimedExportsTest {
    @TempDir
    Path folder;

    private final Plan plan = Lift.plan();
    private final Document chosen = Lift.document().with(ChosenPlan.of(plan));

    @Test
    void anIndependentReaderFindsTheTasksLinksPeopleAndTimes() throws Exception {
        ProjectFile project =
                new MSPDIReader().read(write(chosen, plan, ReportFormat.XML).toFile());
        StepText text = new StepText(plan, Figures.of(plan.instance().units()));
        Map<String, net.sf.mpxj.Task> tasks =
                project.getTasks().stream().collect(Collectors.toMap(net.sf.mpxj.Task::getName, task -> task));
        for (ScheduledStep step : plan.schedule().steps()) {
            net.sf.mpxj.Task task = tasks.get(text.name(step));
            assertThat(task.getStart())
                    .isEqualTo(text.clock().at(step.startTicks()).orElseThrow());
            assertThat(task.getFinish())
                    .isEqualTo(text.clock().at(step.endTicks()).orElseThrow());
            // The reader's own calendar arithmetic gives the same end, so the times survive a recalculation.
            assertThat(task.getEffectiveCalendar().getDate(task.getConstraintDate(), task.getDuration()))
                    .isEqualTo(task.getFinish());
            assertThat(task.getResourceAssignments().stream()
                            .map(one -> one.getResource().getName())
                            .collect(Collectors.joining("; ")))
                    .isEqualTo(text.people(step.team()));
        }
        assertThat(tasks.get("Service on M1").getPredecessors())
                .extracting(link -> link.getPredecessorTask().getName())
                .containsExactlyInAnyOrder("Drain on Station", "Align on P1");
        assertThat(tasks.get("Lift on P1").getParentTask().getNotes()).isEqualTo("Location: Hall 1\nPermit needed.");
        LocalDateTime start = plan.instance().start().orElseThrow();
        assertThat(project.getResources()
                        .get(0)
                        .getCalendar()
                        .getWork(start, start.plusHours(27), TimeUnit.HOURS)
                        .getDuration())
                .isEqualTo(13);
    }

    @Test
    void thePdfHasADaySheetForEachPersonTheSupervisorsSheetAndThePickList() throws Exception {
        assertThat(String.join(" ", pages(write(chosen, plan, ReportFormat.PDF))))
                .containsSubsequence(
                        "Sun 09:45",
                        "What to drop first",
                        "Pick list",
                        "Spare pump 2 of 3",
                        "The work by equipment",
                        "Sat 12:00 to 14:45")
                .containsSubsequence(
                        "Work order: Fitter 1",
                        "Order no. 1.1",
                        "Saturday 6 March 2027",
                        "07:00–10:00",
                        "Crane",
                        "Drain on Station",
                        "Location: Hall 1",
                        "Permit needed.",
                        "Approved by")
                .containsSubsequence("Order no. 2.2", "Sunday 7 March 2027", "06:00–08:45")
                .contains("Revision 1")
                .doesNotContain("DRAFT", "2.75");
    }

    @Test
    void aDraftSaysSoOnEveryPageAndARevisionSaysWhatChanged() throws Exception {
        Plan other = Lift.oneTrain();
        assertThat(pages(write(chosen, other, ReportFormat.PDF)))
                .allMatch(page -> page.contains("DRAFT"))
                .anyMatch(page -> page.contains("Train B stays down"));
        List<String> revised =
                pages(write(Decisions.choose(chosen, other, true, LocalDate.of(2027, 3, 1)), other, ReportFormat.PDF));
        assertThat(revised).allMatch(page -> page.contains("Revision 2, 2027-03-01"));
        assertThat(String.join(" ", revised))
                .containsSubsequence(
                        "What changed in revision 2", "Train B / P2", "Cancelled", "What stays failed", "Train B / P2");
    }

    @Test
    void theCsvHasARowForEachStepAndCountsPartsOnce() throws Exception {
        List<String> rows = Files.readAllLines(write(chosen, plan, ReportFormat.CSV));
        assertThat(rows).hasSize(1 + 9);
        assertThat(rows.get(0)).endsWith("Starts at,Ends at,Location,Instructions");
        assertThat(rows.get(2))
                .startsWith("Train A,P1,Replace,Fitter,1,1,4,3,450,900,")
                .contains("Fitter 1; Crane", "2027-03-06 07:00");
        assertThat(rows.get(3)).startsWith("Train A,P1,Replace,,,4,6,2,0,,");
        assertThat(CostTotals.by("Location", plan, SiteWords.of(chosen)).stream()
                        .mapToDouble(CostTotals.Total::cost)
                        .sum())
                .isEqualTo(plan.cost());
    }

    @Test
    void everyDecisionComesBackWholeFromTheFileAndTheWorkbook() throws Exception {
        Document all = Decisions.adjust(Decisions.choose(chosen, Lift.oneTrain(), true, LocalDate.of(2027, 3, 1)), plan)
                .with(new PlanCriteria(OptionalDouble.of(5000), OptionalDouble.of(0.9), OptionalDouble.empty(), 0.1))
                .with(new SkippedJobs(List.of(new SkippedJobs.Skipped("Train A", "M1", "Service"))));
        Path workbook = folder.resolve("a.xlsx");
        WorkbookWriter.write(all, workbook);
        Document fromWorkbook = Import.workbook(
                        TableFile.read(workbook, Columns.OF_COMPONENTS, Choices.NONE),
                        new Import.Options(Choices.NONE, false, false))
                .require("a");
        for (Document read : List.of(
                DocumentFiles.read(DocumentFiles.toJson(all).getBytes(StandardCharsets.UTF_8), "a"), fromWorkbook)) {
            assertThat(read.attachments()).containsAllEntriesOf(all.attachments());
            assertThat(Decisions.of(read, plan.instance())
                            .adjusted()
                            .orElseThrow()
                            .plan())
                    .isEqualTo(plan);
        }
    }

    @Test
    void aTagThatLooksLikeAnEscapeSurvivesAndSheetsPrintOnePageWide() throws Exception {
        Document renamed = chosen.edit(document -> document.mapComponents(row -> row.withName(row.name() + "_x0041_")));
        Path file = write(
                renamed,
                Decisions.of(renamed, Validation.of(renamed).instance().orElseThrow())
                        .standing()
                        .orElseThrow(),
                ReportFormat.XLSX);
        assertThat(TableFile.read(file, List.of(), Choices.NONE)
                        .sheet("Jobs")
                        .orElseThrow()
                        .lines()
                        .get(2)
                        .at(1)
                        .text())
                .isEqualTo("P1_x0041_");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("fitToPage=\"true\"", "fitToWidth=\"1\"", "fitToHeight=\"0\"");
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/workbook.xml")).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("Print_Titles");
        }
    }

    @Test
    void theUserIsToldOfANameThatNoFontHas() throws Exception {
        // An unassigned code point, which no font on any machine has.
        Document renamed = chosen.edit(document -> document.withName("Plant \u0378"));
        Plan own = Decisions.of(renamed, Validation.of(renamed).instance().orElseThrow())
                .standing()
                .orElseThrow();
        assertThat(ReportFormat.PDF.writeAndCheck(
                        Decision.in(renamed, "Plan", own, KnownFront.NONE), Optional.empty(), folder.resolve("a.pdf")))
                .hasValueSatisfying(warning -> assertThat(warning).contains("no font", "Plant"));
    }

    private Path write(Document document, Plan one, ReportFormat format) throws FileException {
        Path file = folder.resolve("plan" + format.extension());
        assertThat(format.writeAndCheck(Decision.in(document, "Plan", one, KnownFront.NONE), Optional.empty(), file))
                .isEmpty();
        return file;
    }

    private static List<String> pages(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Stream.of(stripper.getText(pdf).split("\f", -1))
                    .filter(page -> !page.isBlank())
                    .map(page -> page.replaceAll("\\s+", " "))
                    .toList();
        }
    }
}
