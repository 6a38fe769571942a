package org.pitstop.io.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pitstop.io.FileException;

/** Splits CSV, or text from the clipboard, by whichever separator it uses. */
final class DelimitedText {
    /** A comma comes last, because it also turns up in numbers and sentences. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*(?=[\r\n])");

    /** The ways to keep a spreadsheet from changing text: ="007", and an apostrophe before a digit or a formula. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*)\"|'((?:0|'*[-+=@]).*)");

    private static final int SAMPLE = 1 << 18;
    private static final int LONGEST_ROW = 1 << 20;

    /** How well a separator suits the start of a file. */
    private record Trial(String separator, long headings, int headerWidth, long splitRows) {}

    private DelimitedText() {}

    static Grid read(String text, String file, Predicate<String> isHeading) throws FileException {
        Matcher declared = DECLARED.matcher(text);
        String separator = declared.lookingAt() && !declared.group(1).equals("\"")
                ? declared.group(1)
                : separator(text.substring(0, Math.min(SAMPLE, text.length())), isHeading);
        Allowance allowance = new Allowance(file);
        List<Line> lines = new ArrayList<>();
        RowReader source = new RowReader(text);
        int row = 1;
        try (CSVParser parser = format(separator).parse(source)) {
            for (CSVRecord record : parser) {
                source.inRow = 0;
                if (record.size() > Grid.MOST_COLUMNS) {
                    throw new FileException(file + ", row " + row + " is past the limit of 16,384 columns.");
                }
                allowance.add(
                        lines, row++, record.stream().map(DelimitedText::entry).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new FileException(file + ", row " + row + ": "
                    + (source.inRow > LONGEST_ROW
                            ? "the row is past the limit of 1,000,000 characters. Is a quote left open?"
                            : "a quote is opened and never closed. Close it, or remove it."));
        }
        return new Grid("", false, separator, lines);
    }

    private static Entry entry(String text) {
        Entry entry = Entry.text(text);
        if (entry.text().startsWith("=") || entry.text().startsWith("'")) {
            Matcher guarded = GUARDED.matcher(entry.text());
            if (guarded.matches()) {
                return Entry.text(Objects.requireNonNullElse(guarded.group(1), guarded.group(2)));
            }
        }
        return entry;
    }

    /** The one that brings out most known headings, or else splits most rows. */
    private static String separator(String sample, Predicate<String> isHeading) {
        Trial best = SEPARATORS.stream()
                .map(separator -> trial(sample, separator, isHeading))
                .max(Comparator.comparingLong(Trial::headings)
                        .thenComparing(trial -> trial.headerWidth() > 1)
                        .thenComparingLong(Trial::splitRows))
                .orElseThrow();
        // In a single column, a comma is part of a number.
        return best.headerWidth() == 1 ? "\t" : best.separator();
    }

    private static Trial trial(String sample, String separator, Predicate<String> isHeading) {
        long headings = 0;
        int headerWidth = 0;
        long splitRows = 0;
        try (CSVParser parser =
                format(separator).builder().setLenientEof(true).get().parse(new StringReader(sample))) {
            for (CSVRecord record : parser.stream().limit(Layout.LOWEST_HEADER).toList()) {
                long known = record.stream()
                        .limit(1000)
                        .map(Entry::clean)
                        .filter(isHeading)
                        .count();
                if (known > headings || (known == headings && known > 0 && record.size() > headerWidth)) {
                    headings = known;
                    headerWidth = record.size();
                }
                splitRows += record.size() > 1 ? 1 : 0;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Trial(separator, headings, headerWidth, splitRows);
    }

    private static CSVFormat format(String separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** Stops a row that would never end, since the parser keeps a whole row in memory. */
    private static final class RowReader extends FilterReader {
        private long inRow;

        RowReader(String text) {
            super(new StringReader(text));
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            inRow += count;
            if (inRow > LONGEST_ROW) {
                throw new IOException("the row is too long");
            }
            return count;
        }
    }
}
