package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitstop.document.Assumptions;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;

class HistoryCommandTest {
    private static final String HEADINGS = "Work order,Type,Equipment,Reported,Actual finish,Status~";
    private static final String REGISTER =
            "Equipment,Equipment type,Installation date~P1,Pump,2020-01-01~P2,Pump,2020-01-01";
    private static final String SAMPLE = "sample-data/work-orders.csv";

    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** P1 is installed on day 0, and the records end on day 30. A breakdown halves its age. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    1,Breakdown,P1,2020-01-11,2020-01-12,Completed                                       | 25 | true  | 1
    1,Breakdown,P1,2020-01-11,,Open~2,Overhaul,P2,2020-01-02,2020-01-02,Completed        | 10 | false | 1
    1,Breakdown,P1,2020-01-11,2020-01-12,Cancelled                                       | 30 | true  | 0
    1,Overhaul,P1,2020-01-05,2020-01-21,Completed                                        | 10 | true  | 0
    1,Overhaul,P1,2020-01-05,,Open~2,Overhaul,P2,2020-01-02,2020-01-02,Completed         | 30 | true  | 0
    1,Inspection,P1,2020-01-05,2020-01-05,Completed~Printed by PMUSER                                      | 30 | true  | 0
    1,Breakdown,P1,2020-01-11,2020-01-11,Closed~1,Breakdown,P1,2020-01-11,2020-01-13,Closed | 25 | true | 1
    1,Breakdown,P1,2020-01-11,2020-01-11,Closed~2,Overhaul,P1,2020-01-02,2020-01-11,Closed  | 20 | true | 1
    1,Breakdown,p1,2020-01-11,2020-01-12,Closed~2,Breakdown,P1,2020-02-11,2020-02-11,Closed | 25 | true | 1
    """)
    void eachOrderMovesTheAgeAsItsKindSays(String rows, double age, boolean working, int failures) throws IOException {
        history(HEADINGS + rows, "--order", "Breakdown=failure:0.5", "--as-of", "2020-01-31");
        JsonNode pump = json().at("/equipment/0");
        assertThat(pump.get("age").asDouble()).isCloseTo(age, within(1e-9));
        assertThat(pump.get("working").asBoolean()).isEqualTo(working);
        assertThat(pump.get("failures").asInt()).isEqualTo(failures);
    }

    @ParameterizedTest
    @CsvSource({"Printed by PMUSER, is a footer", "END, is a footer", "```, Read"})
    void aRegistersFooterIsNoEquipment(String footer, String note) throws IOException {
        Path orders = Files.writeString(
                folder.resolve("o.csv"), (HEADINGS + "1,Breakdown,P1,2020-01-11,2020-01-12,Closed").replace('~', '\n'));
        Path register = Files.writeString(folder.resolve("r.csv"), (REGISTER + "~" + footer).replace('~', '\n'));

        Cli.run(
                new PrintWriter(out),
                new PrintWriter(err),
                "history",
                orders.toString(),
                "--register",
                register.toString(),
                "--json");

        assertThat(json().get("equipment").findValuesAsText("name")).containsExactly("P1", "P2");
        assertThat(err.toString()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    1,ZM01,P1,2020-01-11,2020-01-12,Closed      | --order 'ZM01=failure'
    1,Breakdown,P9,2020-01-11,2020-01-12,Closed | "P9" is not in the register
    1,Breakdown,P1,2920-01-11,2920-01-12,Closed | 2920-01-11
    1,Breakdown,P1,soon,2020-01-12,Closed       | row 2
    """)
    void whatCannotBeReadIsNamedAndNothingIsWritten(String rows, String message) throws IOException {
        Path made = folder.resolve("made.pitstop");
        assertThat(history(HEADINGS + rows, "--output", made.toString())).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(made).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    WONUM;WORKTYPE;ASSETNUM;REPORTDATE;ACTFINISH;STATUS                                           | CM
    AUFNR;AUART;EQUNR;ERDAT;GETRI;STTXT                                                           | Störung
    WO #;Maintenance Type;Asset Name;Date Requested;Completed Date;WO Status                      | Reactive
    Job No;Work Class;Plant Item;Date Raised;Date Complete;Job Status                             | Repair
    Auftragsnummer;Instandhaltungsart;Equipmentnummer;Meldedatum;Erledigt am;Status               | Instandsetzung
    N° OT;Type d'intervention;Équipement;Date de la demande;Date de réalisation;État              | Correctif
    Nº OT;Tipo de mantenimiento;Código de equipo;Fecha de solicitud;Fecha de finalización;Estado  | Correctivo
    Ordem de serviço;Tipo de manutenção;Equipamento;Data de abertura;Data de fechamento;Situação  | Corretiva
    """)
    void otherSystemsAndLanguagesNeedNoFlag(String headings, String failure) throws IOException {
        history(headings + "~1;" + failure + ";P1;2020-01-11;2020-01-12;~2;" + failure + ";P1;2020-01-21;;");
        assertThat(err.toString()).doesNotContain("Passed over");
        assertThat(json().at("/equipment/0/failures").asInt()).isEqualTo(2);
        assertThat(json().at("/equipment/0/working").asBoolean()).isFalse();
    }

    @Test
    void datesThatMayBeTheFinishAreNotPassedOverInSilence() throws IOException {
        history("Type,Equipment,Reported,Signed off~Breakdown,P1,2020-01-11,2020-01-12");
        assertThat(err.toString()).contains("the dates of \"Signed off\" are passed over");
    }

    @Test
    void aTableThatIsNoHistoryIsRefused() {
        assertThat(run("history", "sample-data/equipment.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("not a list of work orders");
    }

    @Test
    void everySkippedRowHasItsReason() throws IOException {
        history(
                HEADINGS
                        + "1,Breakdown,P1,2020-01-11,2020-01-12,Cancelled~2,Inspection,P1,2020-01-11,2020-01-12,Closed~3,Breakdown,P2,2019-01-11,2019-01-12,Closed");
        assertThat(json().get("skipped"))
                .extracting(row -> row.get("row") + " " + row.path("equipment").asText() + " "
                        + row.get("reason").asText())
                .containsExactly(
                        "2 P1 cancelled or deleted",
                        "3 P1 its type is ignored",
                        "4 P2 before the equipment was installed");
    }

    @Test
    void aRegisterOfTagsAndTypesMakesADocument() throws IOException, FileException {
        Path made = folder.resolve("made.pitstop");
        assertThat(history(
                        HEADINGS + "1,Breakdown,P1,2020-01-11,2020-01-12,Closed",
                        "--shape",
                        "1",
                        "--from",
                        "2020-01-01",
                        "--as-of",
                        "2020-01-31",
                        "--output",
                        made.toString()))
                .as(err::toString)
                .isZero();
        assertThat(DocumentFiles.read(made).components())
                .extracting(row ->
                        row.name() + " " + row.age().plain() + " " + row.scale().plain())
                .containsExactly("P1 20 60", "P2 30 60");
    }

    @Test
    void aDocumentIsBroughtUpToDateInItsOwnUnitWithTheFittedFactor() throws IOException, FileException {
        Path first = folder.resolve("first.pitstop");
        Path next = folder.resolve("next.pitstop");
        assertThat(sample("--as-of", "2022-12-31", "--age-unit", "weeks", "--output", first.toString()))
                .isZero();
        Document bare = DocumentFiles.read(first);
        DocumentFiles.write(
                bare.withActionSets(bare.actionSets().stream()
                        .map(set -> Assumptions.placeholderSet(set.name(), bare))
                        .toList()),
                first);

        out.getBuffer().setLength(0);
        assertThat(sample(
                        "--as-of",
                        "2025-12-31",
                        "--into",
                        first.toString(),
                        "--action",
                        "Breakdown=Repair",
                        "--output",
                        next.toString()))
                .as(err::toString)
                .isZero();
        Document updated = DocumentFiles.read(next);
        ComponentRow pump = updated.components().get(0);
        assertThat(7 * pump.scale().asDouble())
                .isCloseTo(json().at("/fits/0/scale").asDouble(), withinPercentage(1e-3));
        assertThat(7 * pump.age().asDouble())
                .isCloseTo(json().at("/equipment/0/age").asDouble(), withinPercentage(1e-3));
        assertThat(updated.actions().get(0).ageFactor().asDouble())
                .isCloseTo(json().at("/fits/0/ageFactors/0/ageFactor").asDouble(), within(1e-3));
        assertThat(Fits.of(updated).behind(pump.lifetime().orElseThrow())).isPresent();
        assertThat(err.toString()).contains("Motor: The history cannot tell");
    }

    @Test
    void aUnitThatFailsEveryFewDaysAndThenFallsSilentIsPointedOut() throws IOException {
        history(
                HEADINGS
                        + IntStream.range(1, 12)
                                .mapToObj(i -> LocalDate.of(2020, 1, 1).plusDays(3L * i + i % 2))
                                .map(day -> ",Breakdown,P1," + day + "," + day + ",Closed")
                                .collect(Collectors.joining("~")),
                "--as-of",
                "2023-01-01");
        assertThat(err.toString()).contains("may have been retired: P1", "many parts does: P1");
    }

    private int sample(String... flags) {
        return run(Stream.concat(
                        Stream.of(
                                "history",
                                SAMPLE,
                                "--register",
                                "sample-data/equipment.csv",
                                "--by",
                                "Equipment type",
                                "--order",
                                "Breakdown=failure:fit",
                                "--json"),
                        Stream.of(flags))
                .toArray(String[]::new));
    }

    private int history(String orders, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("orders.csv"), orders.replace('~', '\n'));
        Path register = Files.writeString(folder.resolve("register.csv"), REGISTER.replace('~', '\n'));
        return run(Stream.concat(
                        Stream.of("history", file.toString(), "--register", register.toString(), "--json"),
                        Stream.of(flags))
                .toArray(String[]::new));
    }

    private int run(String... arguments) {
        return Cli.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out.toString());
    }

    @Test
    void recordsThatEndedLongAgoAreWarnedOfWithTheFlagThatMovesTheirEnd() throws IOException {
        String orders = HEADINGS + "1,Breakdown,P1,2020-01-11,2020-01-12,Closed";
        String today = LocalDate.now(ZoneId.systemDefault()).toString();
        history(orders, "--as-of", today);
        assertThat(err.toString()).doesNotContain("days ago");

        history(orders);
        assertThat(err.toString()).contains("Warning: The records end on 2020-01-12", "days ago", "give --as-of 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Work order,Type,Equipment,Reported,Status~1,Breakdown,P1,2020-01-11,Closed~2,Overhaul,P1,2020-02-11,Open
    Type,Equipment,Reported,Status~Breakdown,P1,2020-01-11,Closed~Overhaul,P1,2020-02-11,Open
    """)
    void fitSendsAnExportHereAndAsksNothing(String table) throws IOException {
        Path export = Files.writeString(folder.resolve("o.csv"), table.replace('~', '\n'));

        assertThat(run("fit", export.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("'pitstop history'").doesNotContain("--failed-code");
    }

    @ParameterizedTest
    @CsvSource({"--unfinished, 0", "--as-of=2025-12-31, 2"})
    void aRegisterWithNoLifetimesIsSentHere(String flag, int status) throws IOException {
        Path register = Files.writeString(folder.resolve("r.csv"), "System,Tag,Age\nFeed,P1,20");

        assertThat(run(
                        "convert",
                        "sample-data/coal.pitstop",
                        folder.resolve("made.json").toString(),
                        "--components",
                        register.toString(),
                        flag))
                .isEqualTo(status);
        assertThat(err.toString()).contains("'pitstop history'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Tag,Age~CR-101/1,5~ZZ-9,7", "Tag,Age~CR-101/1,5~ZZ-9,"})
    void aRegistersRowThatIsLeftOutIsNamed(String table) throws IOException {
        Path register = Files.writeString(folder.resolve("r.csv"), table.replace('~', '\n'));

        assertThat(run(
                        "validate",
                        "sample-data/plant-12.pitstop",
                        "--components",
                        register.toString(),
                        "--update-only"))
                .isZero();
        assertThat(err.toString()).contains("ZZ-9");
    }
}
