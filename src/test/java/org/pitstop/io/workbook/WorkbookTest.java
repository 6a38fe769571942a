package org.pitstop.io.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Cell;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Fits;
import org.pitstop.document.Scenarios;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.Xlsx;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;
import org.pitstop.model.Units;
import org.pitstop.solver.RandomInstances;

class WorkbookTest {
    private static final List<String> AWKWARD = List.of(
            "007",
            "=A1",
            "-5",
            " x ",
            "a\nb",
            "1,234",
            "TRUE",
            "none",
            "NA",
            "a; b",
            "\"q\"",
            "\" q \"",
            "_x0041_",
            "Day",
            "Fitter (days)",
            "é",
            "e\u0301",
            "泵😀",
            "Action",
            "x",
            "X",
            "1:30",
            "<&>");

    @Property(tries = 120, seed = "7")
    void anyInstanceComesBackThroughJsonAndXlsx(@ForAll long seed) throws IOException, FileException {
        Random random = new Random(seed);
        Document document = renamed(Document.of(RandomInstances.small(seed)), random)
                .withUnits(
                        random.nextBoolean() ? Units.NONE : new Units("days", random.nextBoolean() ? "h" : "min", "€"));
        Document viaJson = DocumentFiles.read(DocumentFiles.toJson(document).getBytes(StandardCharsets.UTF_8), "t");
        assertThat(DocumentFiles.instanceOf(
                        read(bytes(viaJson), Import.Options.NONE).require("t"), "t"))
                .isEqualTo(DocumentFiles.instanceOf(document, "t"));
    }

    @Test
    void everySectionOfTheFormatComesBack() throws IOException, FileException {
        Document document = DocumentFiles.read(Path.of("src/test/resources/formats/format-1.pitstop"));
        assertThat(document.attachments()).containsKeys(Fits.class, ChosenPlan.class, Scenarios.class);
        assertThat(DocumentFiles.toJson(
                        read(bytes(document), Import.Options.NONE).require("t")))
                .isEqualTo(DocumentFiles.toJson(document));
    }

    @Test
    void aWorkbookThatLibreOfficeSavedStillImports() throws IOException, FileException {
        Document saved = read(
                        Files.readAllBytes(Path.of("src/test/resources/formats/format-1-libreoffice.xlsx")),
                        Import.Options.NONE)
                .require("t");
        assertThat(DocumentFiles.toJson(saved))
                .isEqualTo(DocumentFiles.toJson(
                        DocumentFiles.read(Path.of("src/test/resources/formats/format-1.pitstop"))));
    }

    @Test
    void theSampleWorkbookIsItsPlant() throws IOException, FileException {
        Document read = read(Files.readAllBytes(Path.of("sample-data/plant-12.xlsx")), Import.Options.NONE)
                .require("t");
        assertThat(DocumentFiles.instanceOf(read, "t")).isEqualTo(Sample.PLANT_12.instance());
    }

    @Test
    void unfinishedWorkIsNamedByCellOrKeptOnRequest() throws IOException, FileException {
        Document starter = Sample.starter();
        Document unfinished = starter.withBreakLength(Cell.text("soon"))
                .withCrew(List.of(starter.crew().get(0).withFixedCost(Cell.of(-1))));
        assertThatThrownBy(() -> read(bytes(unfinished), Import.Options.NONE).require("t"))
                .hasMessageContainingAll(
                        "sheet General, row 4, column B",
                        "sheet Crew, row 2, column C",
                        "sheet Actions, row 5, column H");
        assertThat(DocumentFiles.toJson(read(bytes(unfinished), new Import.Options(Choices.NONE, false, true))
                        .require("t")))
                .isEqualTo(DocumentFiles.toJson(unfinished));
    }

    @Test
    void aClockIsHoursWhereWorkIsAndOtherwiseAsked() throws IOException, FileException {
        Document hours = Sample.starter().withBreakLength(Cell.text("1:30"));
        assertThat(read(bytes(hours), Import.Options.NONE).require("t").breakLength())
                .isEqualTo(Cell.of(1.5));
        byte[] minutes = bytes(hours.withUnits(new Units("days", "min", "")));
        assertThatThrownBy(() -> read(minutes, Import.Options.NONE).require("t"))
                .hasMessageContaining("--clock hours");
        assertThat(read(minutes, new Import.Options(Choices.NONE.with(Topic.CLOCK, "hours"), false, false))
                        .require("t")
                        .breakLength())
                .isEqualTo(Cell.of(90));
    }

    static byte[] bytes(Document document) throws IOException, FileException {
        Path file = Files.createTempFile("pitstop", ".xlsx");
        try {
            WorkbookWriter.write(document, file);
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    private static Import read(byte[] xlsx, Import.Options options) throws FileException {
        return Import.workbook(TableFile.read(xlsx, "t", Columns.OF_COMPONENTS, options.choices()), options);
    }

    /** Each name becomes one that a spreadsheet or a tidy reader would be tempted to change. */
    private static Document renamed(Document document, Random random) {
        List<String> pool = new ArrayList<>(AWKWARD);
        Collections.shuffle(pool, random);
        Map<String, String> names = new HashMap<>();
        UnaryOperator<String> name = old -> names.computeIfAbsent(old, key -> pool.isEmpty() ? key : pool.remove(0));
        return document.withName(name.apply("title"))
                .withCrew(document.crew().stream()
                        .map(row -> row.withName(name.apply(row.name())))
                        .toList())
                .withActionSets(document.actionSets().stream()
                        .map(set -> set.withName(name.apply(set.name()))
                                .withActions(set.actions().stream()
                                        .map(row -> row.withName(name.apply(row.name()))
                                                .withDurations(row.durations().entrySet().stream()
                                                        .collect(Collectors.toMap(
                                                                each -> name.apply(each.getKey()),
                                                                Map.Entry::getValue))))
                                        .toList()))
                        .toList())
                .mapSubsystems(row -> row.withName(name.apply(row.name())))
                .mapComponents(row -> row.withName(name.apply(row.name()))
                        .withActionSet(name.apply(row.actionSet()))
                        .withAllowedActions(Optional.ofNullable(row.allowedActions())
                                .map(all -> all.stream().map(name).toList())
                                .orElse(null)));
    }

    @Test
    void theStartMayBeWrittenAsAnyDateThatReadsOneWay() throws IOException, FileException {
        byte[] edited = Xlsx.edited(
                bytes(Sample.TURNAROUND.document()), xml -> xml.replace(">2027-03-06T06:00<", ">13 Mar 2027 6:00 PM<"));
        assertThat(Import.workbook(
                                TableFile.read(edited, "t", Columns.OF_COMPONENTS, Choices.NONE), Import.Options.NONE)
                        .require("t")
                        .get(Field.START)
                        .plain())
                .isEqualTo("2027-03-13T18:00");
    }
}
