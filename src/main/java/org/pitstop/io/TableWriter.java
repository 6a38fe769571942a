package org.pitstop.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pitstop.document.Cell;

/** Writes tables as CSV and xlsx. Numbers stay numbers, and text never becomes a formula. */
public final class TableWriter {
    /** A spreadsheet would run text that begins like this. An apostrophe before it is the usual guard. */
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@]");

    /** In a workbook, _x0041_ stands for A unless its first character is itself escaped. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private static final int LONGEST_XLSX_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 60;

    private TableWriter() {}

    /** RFC 4180, with a decimal point. Text that looks like a formula gains an apostrophe at its start. */
    public static String csv(Table table) {
        StringBuilder out = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180)) {
            printer.printRecord(table.headers().stream().map(TableWriter::guarded));
            for (List<Cell> row : table.rows()) {
                printer.printRecord(
                        row.stream().map(cell -> cell instanceof Cell.Text ? guarded(cell.plain()) : cell.plain()));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    /** UTF-8. Unless it is all ASCII it has a byte-order mark, without which Excel garbles accents. */
    public static void writeCsv(Table table, Path file) throws FileException {
        String text = csv(table);
        String mark = text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
        SafeFiles.write(file, out -> out.write((mark + text).getBytes(StandardCharsets.UTF_8)));
    }

    /** One sheet for each table, with its headers bold and frozen. */
    public static void writeXlsx(List<Table> tables, Path file) throws FileException {
        writeXlsx(tables, "", file);
    }

    /** The same, with a stamp at the head of every printed page. */
    public static void writeXlsx(List<Table> tables, String stamp, Path file) throws FileException {
        SafeFiles.write(file, out -> {
            Workbook workbook = new Workbook(out, "Pitstop", null);
            for (Table table : tables) {
                Worksheet sheet = workbook.newWorksheet(table.name());
                fill(sheet, table);
                if (!stamp.isEmpty()) {
                    sheet.header(stamp, Position.RIGHT);
                }
            }
            workbook.finish();
        });
    }

    /** Writes the table into an empty sheet. */
    public static void fill(Worksheet sheet, Table table) {
        int[] widths = new int[table.headers().size()];
        for (int c = 0; c < widths.length; c++) {
            widths[c] = put(sheet, 0, c, new Cell.Text(table.headers().get(c)));
            heading(sheet, c).set();
        }
        for (int r = 0; r < table.rows().size(); r++) {
            List<Cell> row = table.rows().get(r);
            for (int c = 0; c < row.size(); c++) {
                widths[c] = Math.max(widths[c], put(sheet, r + 1, c, row.get(c)));
            }
        }
        for (int c = 0; c < widths.length; c++) {
            sheet.width(c, Math.min(WIDEST_COLUMN, widths[c] * 1.1 + 3));
        }
        sheet.freezePane(0, 1);
        // One page wide, and as many high as it takes.
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.repeatRows(0);
    }

    /** The style of a heading, still to be set. */
    public static StyleSetter heading(Worksheet sheet, int column) {
        return sheet.style(0, column).bold().fillColor("E6EAEF");
    }

    /** Returns the number of characters that the cell shows. */
    private static int put(Worksheet sheet, int row, int column, Cell cell) {
        String text = cell.plain();
        if (cell instanceof Cell.Decimal decimal) {
            sheet.value(row, column, new BigDecimal(decimal.plain()));
            return Math.min(text.length(), 14);
        }
        if (cell instanceof Cell.Flag flag) {
            sheet.value(row, column, flag.value());
        } else if (cell instanceof Cell.Text) {
            sheet.value(
                    row,
                    column,
                    ESCAPE.matcher(text.substring(0, Math.min(text.length(), LONGEST_XLSX_TEXT)))
                            .replaceAll("_x005F_"));
            if (FORMULA.matcher(text).lookingAt()) {
                // So that it stays text when the cell is edited, too.
                sheet.style(row, column).format("@").set();
            }
        }
        return text.length();
    }

    private static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
