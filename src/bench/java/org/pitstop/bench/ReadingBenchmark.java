package org.pitstop.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pitstop.cli.Cli;

/** Times {@code fit} on a large table in each kind of file, and {@code history} on a large export. */
public final class ReadingBenchmark {
    /** An .xls sheet holds no more. */
    private static final int MOST_XLS_ROWS = 65_000;

    private static final int MACHINES = 5_000;
    private static final int ORDERS_EACH = 40;

    private ReadingBenchmark() {}

    /** Runs one command of Pitstop, and prints its time and its peak heap. */
    public static void main(String[] args) {
        PeakMemory memory = new PeakMemory();
        StringWriter said = new StringWriter();
        long start = System.nanoTime();
        if (Cli.run(new PrintWriter(said), new PrintWriter(said), args) != 0) {
            throw new IllegalStateException(said.toString());
        }
        System.out.printf(Locale.ROOT, "%.1f s, %d MB", (System.nanoTime() - start) / 1e9, memory.heap() >> 20);
    }

    static void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("pitstop-reading");
        Path file = folder.resolve("table");
        Path register = folder.resolve("register");
        System.out.println("| File | 25,000 rows | 100,000 rows |\n|---|---|---|");
        for (String kind : List.of("CSV", "xlsx", "xls", "ods", "HTML", "MHTML", "SpreadsheetML")) {
            System.out.print("| " + kind);
            for (int rows : new int[] {25_000, kind.equals("xls") ? MOST_XLS_ROWS : 100_000}) {
                write(kind, lives(rows), file);
                System.out.print(" | " + measure("fit", file.toString(), "--by", "Equipment type"));
            }
            System.out.println(" |");
        }
        writeOrders(file, register);
        System.out.println("history: "
                + measure(
                        "history",
                        file.toString(),
                        "--register",
                        register.toString(),
                        "--by",
                        "Equipment type",
                        "--order",
                        "Breakdown=failure:fit",
                        "--json"));
        for (Path made : List.of(file, register, folder)) {
            Files.delete(made);
        }
    }

    private static String measure(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-Xmx1g",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        ReadingBenchmark.class.getName()),
                                Stream.of(command))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String figures = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed");
        }
        return figures;
    }

    private static List<List<Object>> lives(int count) {
        Random random = new Random(1);
        List<List<Object>> rows = new ArrayList<>(List.of(List.of("Serial", "Equipment type", "Hours", "Failed")));
        for (int i = 0; i < count; i++) {
            rows.add(List.of(
                    "S" + i,
                    "Type " + i % 10,
                    1 + (int) (900 * Math.sqrt(-Math.log(random.nextDouble()))),
                    random.nextBoolean() ? "yes" : "no"));
        }
        return rows;
    }

    /** Twenty types of machine, on which each repair halves the age. */
    private static void writeOrders(Path export, Path register) throws IOException {
        Random random = new Random(1);
        List<String> machines = new ArrayList<>(List.of("Equipment,Equipment type,Installation date"));
        List<String> orders = new ArrayList<>(List.of("Work order,Type,Equipment,Reported,Actual finish,Status"));
        for (int m = 0; m < MACHINES; m++) {
            LocalDate day = LocalDate.of(2000, 1, 1).plusDays(random.nextInt(365));
            machines.add("M" + m + ",Type " + m % 20 + "," + day);
            double age = 0;
            for (int i = 0; i < ORDERS_EACH; i++) {
                double failsAt = 200 * Math.sqrt(age * age / 40_000 - Math.log(random.nextDouble()));
                day = day.plusDays((long) Math.ceil(failsAt - age));
                orders.add(orders.size() + ",Breakdown,M" + m + "," + day + "," + day + ",Completed");
                age = failsAt / 2;
            }
        }
        Files.write(register, machines);
        Files.write(export, orders);
    }

    private static void write(String kind, List<List<Object>> rows, Path file) throws IOException {
        switch (kind) {
            case "CSV" ->
                Files.write(
                        file,
                        rows.stream()
                                .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
                                .toList());
            case "HTML" -> Files.writeString(file, html(rows));
            case "MHTML" ->
                Files.writeString(
                        file,
                        "MIME-Version: 1.0\nContent-Type: multipart/related; boundary=\"end\"\n\n--end\nContent-Type: text/html\n\n"
                                + html(rows) + "\n--end--\n");
            case "SpreadsheetML" ->
                Files.writeString(
                        file,
                        "<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet' xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet ss:Name='A'><Table>"
                                + markup(
                                        rows,
                                        "Row",
                                        cell -> "<Cell><Data ss:Type='" + (cell instanceof Number ? "Number" : "String")
                                                + "'>" + cell + "</Data></Cell>")
                                + "</Table></Worksheet></Workbook>");
            case "ods" ->
                zip(
                        file,
                        Map.of(
                                "content.xml",
                                "<office:document-content xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0' xmlns:table='urn:oasis:names:tc:opendocument:xmlns:table:1.0' xmlns:text='urn:oasis:names:tc:opendocument:xmlns:text:1.0'><office:body><office:spreadsheet><table:table table:name='A'>"
                                        + markup(
                                                rows,
                                                "table:table-row",
                                                cell -> "<table:table-cell office:value-type="
                                                        + (cell instanceof Number
                                                                ? "'float' office:value='" + cell + "'"
                                                                : "'string'")
                                                        + "><text:p>" + cell + "</text:p></table:table-cell>")
                                        + "</table:table></office:spreadsheet></office:body></office:document-content>"));
            case "xlsx" -> xlsx(rows, file);
            default -> xls(rows, file);
        }
    }

    private static String html(List<List<Object>> rows) {
        return "<html><body><table>" + markup(rows, "tr", cell -> "<td>" + cell + "</td>") + "</table></body></html>";
    }

    private static String markup(List<List<Object>> rows, String tag, Function<Object, String> cell) {
        return rows.stream()
                .map(row -> row.stream().map(cell).collect(Collectors.joining("", "<" + tag + ">", "</" + tag + ">\n")))
                .collect(Collectors.joining());
    }

    private static void zip(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static void xlsx(List<List<Object>> rows, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Pitstop", null)) {
            Worksheet sheet = book.newWorksheet("A");
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    if (rows.get(r).get(c) instanceof Number number) {
                        sheet.value(r, c, number);
                    } else {
                        sheet.value(r, c, rows.get(r).get(c).toString());
                    }
                }
            }
        }
    }

    private static void xls(List<List<Object>> rows, Path file) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("A");
            for (int r = 0; r < rows.size(); r++) {
                HSSFRow row = sheet.createRow(r);
                for (int c = 0; c < rows.get(r).size(); c++) {
                    if (rows.get(r).get(c) instanceof Number number) {
                        row.createCell(c).setCellValue(number.doubleValue());
                    } else {
                        row.createCell(c).setCellValue(rows.get(r).get(c).toString());
                    }
                }
            }
            book.write(file.toFile());
        }
    }
}
