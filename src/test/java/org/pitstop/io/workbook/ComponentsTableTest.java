package org.pitstop.io.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.document.Row;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.Xlsx;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;

class ComponentsTableTest {
    private static final Document SYSTEM = Sample.starter();
    private static final String CLEAN = """
            subsystem,required,component,shape,scale,age,working,action set
            Pumps,1,Pump 2,2.5,1500,1234.5,true,Standard
            Kühler,2,007,1.5,800,10,false,Standard
            Kühler,2,008,1.5,800,0,true,Standard
            """;

    @Test
    void rowsUpdateOldComponentsInPlaceAndAddNewOnes() throws FileException {
        Document merged = read(CLEAN, Choices.NONE).require("t");
        assertThat(merged.components())
                .extracting(Row::name)
                .containsExactly("Pump 1", "Pump 2", "Motor", "007", "008");
        ComponentRow pump = merged.components().get(1);
        assertThat(pump.id()).isEqualTo(SYSTEM.components().get(1).id());
        assertThat(List.of(pump.shape(), pump.scale(), pump.age(), pump.working()))
                .containsExactly(Cell.of(2.5), Cell.of(1500), Cell.of(1234.5), Cell.of(true));
        assertThat(merged.subsystems().get(2).required()).isEqualTo(Cell.of(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void aRegisterAsPeopleKeepItReadsAsTheCleanOne(String encoding) throws FileException {
        String messy = "Register, May\r\r Notes ;STATUS;Subsystem;k;Tag No.;Beta;Eta [days];Age (d)\r"
                + "\"a;\nb\";Operational;pumps;1; pump 2 ;2,5;1.500;1.234,5\r;;;;;;;\r"
                + ";Down;Kühler;2;=\"007\";1,5;800;10 days\r;OK;;;008;1,5;800;0\rPrinted in May\r";
        assertSameAsClean(messy.getBytes(Charset.forName(encoding)));
    }

    @Test
    void anXlsxGivesStoredValuesMergedCellsAndTagsAsTheyAreShown() throws IOException, FileException {
        assertSameAsClean(Xlsx.sheet(
                Xlsx.row("Assets")
                        + Xlsx.row("Subsystem", "Required", "Asset", "β", "η", "Age", "Failed")
                        + Xlsx.row(
                                "Pumps",
                                "1",
                                "Pump 2",
                                "<c><v>2.5000000000000001</v></c>",
                                "<c><f>3*500</f><v>1500</v></c>",
                                "1,234.5",
                                "")
                        + Xlsx.row("Kühler", "2", "<c s='3'><v>7</v></c>", "1.5", "800", "10", "X")
                        + Xlsx.row("", "", "008", "1.5", "800", "0", ""),
                "<mergeCells><mergeCell ref='A4:A5'/></mergeCells>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Age;1,234       | DECIMAL | point   | 1234
            Age;1,234       | DECIMAL | comma   | 1.234
            Age;1.234       | DECIMAL | comma   | 1234
            Age (h);36      | UNITS   | convert | 1.5
            Age (h);36      | UNITS   | keep    | 36
            Age in years;2  | UNITS   | convert | 730.5
            Age (1000 h);3  | UNITS   | convert | 125
            Hours run;36    | UNITS   | convert | 1.5
            Run Hrs;36      | UNITS   | convert | 1.5
            Age;36 h        | UNITS   | convert | 1.5
            Age;36:00       | CLOCK   | hours   | 1.5
            Age;1:30        | CLOCK   | units   | 1.5
            """)
    void whatReadsTwoWaysIsAskedAndTheAnswerSettlesIt(String column, Topic topic, String answer, double age)
            throws FileException {
        String table = "Tag;" + column.replace(";", "\nMotor;");
        assertThatThrownBy(() -> read(table, Choices.NONE).require("t"))
                .hasMessageContainingAll("row 2, column B", topic.flag() + " " + answer);
        assertThat(read(table, Choices.NONE.with(topic, answer))
                        .require("t")
                        .components()
                        .get(2)
                        .age())
                .isEqualTo(Cell.of(age));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ASSETNUM,STATUS,ISRUNNING~Pump 1,OPERATING,1~Motor,OPERATING,0",
                "Tag,Equipment status~Pump 1,Stand-by~Motor,UNDER_REPAIR",
                "Tag,Age,Working hours,Status~Pump 1,5,0,up~Motor,5,1,down",
                "Tag,Working~Pump 1,✓~Motor,x",
                "Tag,In service?~Pump 1,X~Motor,"
            })
    void statesAreReadAsPlantsWriteThem(String table) throws FileException {
        List<ComponentRow> rows =
                read(table.replace('~', '\n'), Choices.NONE).require("t").components();
        assertThat(List.of(rows.get(0).working(), rows.get(2).working()))
                .containsExactly(Cell.of(true), Cell.of(false));
    }

    @Test
    void anXBesideOnlyOkIsNotTakenForATick() throws FileException {
        assertThat(read("Tag,Status\nPump 1,OK\nMotor,X", Choices.NONE)
                        .findings()
                        .problems())
                .singleElement()
                .asString()
                .contains("row 3, column B");
    }

    @Test
    void agesUnderAnUnknownHeadingAreNotPassedOverInSilence() throws FileException {
        assertThat(read("Tag,Counter,Status\nMotor,5,up", Choices.NONE)
                        .findings()
                        .notes())
                .singleElement()
                .asString()
                .contains("No column was read as ages", "\"Counter\"");
    }

    @Test
    void votingGivesTheNumberRequired() throws FileException {
        assertSameAsClean(CLEAN.replace("required", "Voting")
                .replace("Pumps,1", "Pumps,1 of 2")
                .replace("Kühler,2", "Kühler,2oo2")
                .getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aRowOfUnitsCountsAndATotalDoesNot() throws FileException {
        Import read = read("Tag,Age\n,[h]\nMotor,48\nTotal,48\n", Choices.NONE.with(Topic.UNITS, "convert"));
        assertThat(read.require("t").components())
                .extracting(ComponentRow::age)
                .containsExactly(Cell.of(300), Cell.of(420), Cell.of(2));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Насос", "GBK, Kühler"})
    void anotherCodePageIsAskedAbout(String encoding, String name) throws FileException {
        byte[] table = CLEAN.replace("Kühler", name).getBytes(Charset.forName(encoding));
        assertThatThrownBy(() -> read(table, Import.Options.NONE).require("t"))
                .hasMessageContaining("--encoding " + encoding);
        Import.Options told = new Import.Options(Choices.NONE.with(Topic.ENCODING, encoding), false, false);
        assertThat(read(table, told).require("t").subsystems().get(2).name()).isEqualTo(name);
    }

    @Test
    void aGroupingOfTheRegistersOwnIsNotTakenForSubsystems() throws FileException {
        assertThat(read("System,Tag,Age\nNorth site,Motor,5\n", Choices.NONE)
                        .require("t")
                        .components()
                        .get(2)
                        .age())
                .isEqualTo(Cell.of(5));
    }

    @Test
    void theCodePageOfAColumnThatIsNotUsedDoesNotMatter() throws FileException {
        byte[] table = "Tag,Note,Age\nMotor,Двигатель,5\n".getBytes(Charset.forName("windows-1251"));
        assertThat(read(table, Import.Options.NONE)
                        .require("t")
                        .components()
                        .get(2)
                        .age())
                .isEqualTo(Cell.of(5));
    }

    @Test
    void everyBadCellIsNamed() throws IOException, FileException {
        byte[] xlsx = Xlsx.sheet(
                Xlsx.row("Tag", "Age", "Status")
                        + Xlsx.row("Pump 1", "-3", "maybe")
                        + Xlsx.row("Pump 2", "<c t='e'><v>#REF!</v></c>", "up")
                        + Xlsx.row("Motor", "<c><f>A1</f></c>", "up")
                        + Xlsx.row("Motr", "5", "up")
                        + Xlsx.row("Pump 1", "5", "up"),
                "");
        assertThat(read(xlsx, Import.Options.NONE).findings().problems())
                .zipSatisfy(
                        List.of(
                                "row 2, column B \"Age\": age is -3",
                                "row 2, column C",
                                "#REF!",
                                "no stored value",
                                "did you mean \"Motor\"",
                                "in row 2 too"),
                        (problem, part) -> assertThat(problem)
                                .startsWith("sheet Assets, row")
                                .contains(part));
    }

    @Test
    void aCommaThatShiftsTheCellsIsNotMisread() throws FileException {
        assertThat(read("tag,age\nMotor,1,234\n", Choices.NONE).findings().problems())
                .singleElement()
                .asString()
                .contains("row 2", "more cells");
    }

    @Test
    void aNameInTwoSubsystemsNeedsItsSubsystem() throws FileException {
        Document twice = SYSTEM.mapComponents(row -> row.name().equals("Pump 1") ? row.withName("Motor") : row);
        TableFile table = TableFile.ofText("tag,age\nMotor,5", "t", Columns.OF_COMPONENTS);
        assertThat(Import.components(twice, table, Import.Options.NONE)
                        .findings()
                        .problems())
                .singleElement()
                .asString()
                .contains("Pumps, Drive");
    }

    @Test
    void aLargerRegisterCanUpdateOnlyAndTheColumnWithKnownNamesIsTheTag() throws FileException {
        byte[] table = "Component,Asset,Age\nBig motor,Motor,5\nGate,G-1,7\n".getBytes(StandardCharsets.UTF_8);
        Document merged =
                read(table, new Import.Options(Choices.NONE, true, false)).require("t");
        assertThat(Difference.between(SYSTEM, merged))
                .containsExactly(
                        new Difference(Difference.Kind.CHANGED, "Drive / Motor", "age", Cell.of(600), Cell.of(5)));
    }

    @Test
    void inputPastTheLimitsIsRefusedByName() throws IOException {
        byte[] spaces = " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
        byte[] bomb = Xlsx.sheet(out -> {
            for (int i = 0; i < 501; i++) {
                out.write(spaces);
            }
        });
        assertThatThrownBy(() -> read(bomb, Import.Options.NONE)).hasMessageContaining("limit of 500 MB");
        assertThatThrownBy(() -> read(Xlsx.sheet(Xlsx.row("x".repeat(3 << 20)), ""), Import.Options.NONE))
                .hasMessageContaining("characters in a cell");
        assertThatThrownBy(() -> read("tag\n" + "a\n".repeat(1_000_001), Choices.NONE))
                .hasMessageContaining("1,000,000 rows");
        assertThatThrownBy(() -> read(",".repeat(3 << 20), Choices.NONE))
                .hasMessageContaining("the row is past the limit");
    }

    private static void assertSameAsClean(byte[] table) throws FileException {
        assertThat(DocumentFiles.toJson(read(table, Import.Options.NONE).require("t")))
                .isEqualTo(DocumentFiles.toJson(read(CLEAN, Choices.NONE).require("t")));
    }

    private static Import read(String table, Choices choices) throws FileException {
        return read(table.getBytes(StandardCharsets.UTF_8), new Import.Options(choices, false, false));
    }

    private static Import read(byte[] table, Import.Options options) throws FileException {
        return Import.components(SYSTEM, TableFile.read(table, "t", Columns.OF_COMPONENTS, options.choices()), options);
    }
}
