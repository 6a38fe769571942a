package org.pitstop.io.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitstop.document.Document;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.Xlsx;
import org.pitstop.io.history.FailureHistory;
import org.pitstop.io.history.HistoryColumns;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.HistoryPlant;
import org.pitstop.io.orders.HistoryUpdate;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.TableFile;
import org.pitstop.lifedata.WeibullFitter;

/** Whatever is done to a file, each reader gives a result or a {@link FileException} in plain words. */
class ReaderFuzzTest {
    private static final List<String> SPLINTERS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "",
            "-",
            "0",
            "1e999",
            "1e-400",
            "9999999999999",
            "1,234",
            "1:30",
            "NA",
            "(h)",
            "13/13/2020",
            "<",
            ">",
            "\0",
            "é",
            "{",
            "]",
            "null",
            " ");

    private final Random random = new Random(7);
    private int accepted;
    private int refused;

    private interface Reading {
        void run(byte[] content) throws FileException;
    }

    @Test
    void jsonFiles() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/formats/format-1.pitstop"));
        fuzz(
                1000,
                () -> utf8(mangled(text)),
                content -> DocumentFiles.instanceOf(DocumentFiles.read(content, "t"), "t"));
    }

    @Test
    void componentTables() throws IOException {
        String text = Files.readString(Path.of("sample-data/plant-12-register.csv"));
        Document plant = Sample.PLANT_12.document();
        fuzz(
                600,
                () -> utf8(mangled(text)),
                content -> Import.components(
                                plant,
                                table(content),
                                new Import.Options(Choices.NONE, random.nextBoolean(), random.nextBoolean()))
                        .require("t"));
    }

    @Test
    void histories() {
        List<String> texts = List.of(
                "time,event,count,entry\n12,1,1,10\n25,1,2,20\n30,1,1,0\n40,0,3,15\n",
                "Installed;Removed;Status\n13/01/2020;4/6/21 14:00;F\n2020-04-28T09:15:00+00:00;;S\n1 Mar 2019;2021-01-01;F\n");
        FailureHistory.Options options = new FailureHistory.Options(
                Choices.NONE, Optional.empty(), Optional.of(LocalDate.of(2025, 1, 1)), "days");
        fuzz(1500, () -> utf8(mangled(texts.get(random.nextInt(2)))), content -> {
            FailureHistory history =
                    FailureHistory.read(TableFile.read(content, "t", HistoryColumns.ALL, Choices.NONE), options);
            history.findings().require("t");
            history.groups()
                    .values()
                    .forEach(lives -> WeibullFitter.fit(lives)
                            .usable()
                            .ifPresent(
                                    life -> assertThat(life.scale()).isFinite().isPositive()));
        });
    }

    @Test
    void workbooks() throws IOException, FileException {
        byte[] whole = WorkbookTest.bytes(DocumentFiles.read(Path.of("src/test/resources/formats/format-1.pitstop")));
        Pattern value = Pattern.compile("(?<=<[vt]>|\"preserve\">)[^<]+");
        fuzz(
                300,
                () -> {
                    if (random.nextInt(6) == 0) {
                        byte[] damaged = whole.clone();
                        damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
                        return damaged;
                    }
                    try {
                        return Xlsx.edited(
                                whole,
                                xml -> random.nextInt(40) == 0
                                        ? mangled(xml)
                                        : value.matcher(xml)
                                                .replaceAll(found -> Matcher.quoteReplacement(
                                                        random.nextInt(120) == 0 ? splinter() : found.group())));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                content -> Import.workbook(table(content), Import.Options.NONE).require("t"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"real.xls", "real.ods", "maximo-html.xls", "sap-mhtml.xls", "spreadsheetml.xml"})
    void otherContainers(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources/exports", name));
        fuzz(
                150,
                () -> {
                    if (!TableFile.isPacked(whole)) {
                        return mangled(new String(whole, StandardCharsets.ISO_8859_1))
                                .getBytes(StandardCharsets.ISO_8859_1);
                    }
                    if (whole[0] == 'P' && random.nextBoolean()) {
                        try {
                            return Xlsx.edited(
                                    whole, xml -> random.nextBoolean() && xml.length() > 8 ? mangled(xml) : xml);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    }
                    byte[] damaged = Arrays.copyOf(
                            whole, random.nextInt(20) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
                    for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
                        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                    }
                    return damaged;
                },
                content -> {
                    TableFile file = TableFile.read(content, "t", HistoryColumns.ALL, Choices.NONE);
                    if (file.score(List.of(Columns.COMPONENT), Choices.NONE) > 0 && random.nextBoolean()) {
                        Import.components(Sample.starter(), file, new Import.Options(Choices.NONE, false, true))
                                .require("t");
                    } else {
                        FailureHistory.read(file, FailureHistory.Options.NONE)
                                .findings()
                                .require("t");
                    }
                });
    }

    @Test
    void workOrders() {
        String orders = Sample.table(Sample.WORK_ORDERS).lines().limit(25).collect(Collectors.joining("\n"));
        String register = Sample.table(Sample.EQUIPMENT);
        Choices choices = Choices.NONE.withMeaning("Breakdown", "failure:fit");
        WorkOrderHistory.Options options = new WorkOrderHistory.Options(
                choices, Choices.NONE, Optional.empty(), Optional.empty(), false, Sample.HISTORY_ENDS);
        fuzz(200, () -> utf8(mangled(orders)), content -> {
            WorkOrderHistory history = WorkOrderHistory.read(
                    TableFile.read(content, "t", OrderColumns.OF_ORDERS, choices),
                    Optional.of(TableFile.ofText(
                            random.nextBoolean() ? mangled(register) : register, "t", OrderColumns.OF_REGISTER)),
                    options);
            history.findings().require("t");
            history.register().orElseThrow().findings().require("t");
            HistoryFits fits = history.fit("days", group -> OptionalDouble.empty());
            assertThat(history.equipment()).allMatch(unit -> fits.age(unit) >= 0);
            HistoryUpdate.of(HistoryPlant.of(Document.EMPTY, history).document(), fits, "t", Map.of());
        });
    }

    @Test
    void aWorkbookWithAnyOneHeadingLost() throws IOException, FileException {
        byte[] whole = WorkbookTest.bytes(DocumentFiles.read(Path.of("src/test/resources/formats/format-2.pitstop")));
        Iterator<String> words = table(whole).grids().stream()
                .flatMap(grid -> grid.lines().get(0).entries().stream())
                .map(Entry::text)
                .distinct()
                .iterator();
        while (words.hasNext()) {
            String heading = ">" + words.next() + "<";
            try {
                Import.workbook(table(Xlsx.edited(whole, xml -> xml.replace(heading, ">Other<"))), Import.Options.NONE)
                        .require("t");
                accepted++;
            } catch (FileException e) {
                refused++;
            }
        }
        assertThat(Math.min(accepted, refused)).as("both outcomes are reached").isPositive();
    }

    private void fuzz(int tries, Supplier<byte[]> inputs, Reading reading) {
        for (int i = 0; i < tries; i++) {
            try {
                reading.run(inputs.get());
                accepted++;
            } catch (FileException e) {
                assertThat(e.getMessage()).startsWith("t").doesNotContain("Exception", "java.");
                refused++;
            }
        }
        assertThat(Math.min(accepted, refused)).as("both outcomes are reached").isGreaterThan(tries / 100);
    }

    private String mangled(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(changed.length());
            changed.replace(at, at + random.nextInt(4), splinter());
        }
        return changed.toString();
    }

    private String splinter() {
        return SPLINTERS.get(random.nextInt(SPLINTERS.size()));
    }

    private static TableFile table(byte[] content) throws FileException {
        return TableFile.read(content, "t", Columns.OF_COMPONENTS, Choices.NONE);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
