package org.pitstop.io.table;

import java.util.List;
import org.pitstop.io.FileException;
import org.pitstop.model.Limits;

/** Counts what is kept of one file, so that a file past the limits is refused before it fills the heap. */
final class Allowance {
    /** With the file itself and the program, this fits a heap of 512 MB. */
    private static final long MOST_BYTES = 240L << 20;

    private static final int MOST_SHEETS = 2_000;
    private static final int BYTES_AROUND_A_STRING = 72;

    private final String file;
    private long bytes;

    Allowance(String file) {
        this.file = file;
    }

    /** Adds the row, unless it is empty. */
    void add(List<Line> lines, int number, List<Entry> entries) throws FileException {
        if (entries.stream().allMatch(Entry::isBlank)) {
            return;
        }
        if (lines.size() > Limits.TABLE_ROWS + Layout.LOWEST_HEADER) {
            throw tooManyRows(file);
        }
        Line line = new Line(number, entries);
        keep(line.packed());
        lines.add(line);
    }

    void keep(String text) throws FileException {
        bytes += BYTES_AROUND_A_STRING + (text.chars().allMatch(c -> c < 256) ? 1L : 2L) * text.length();
        if (bytes > MOST_BYTES) {
            throw new FileException(file + " is past the limit of " + (MOST_BYTES >> 20)
                    + " MB of cells. Remove the sheets and columns that Pitstop does not need.");
        }
    }

    void countSheet(int soFar) throws FileException {
        if (soFar >= MOST_SHEETS) {
            throw new FileException(file + " is past the limit of 2,000 sheets.");
        }
    }

    static FileException tooManyRows(String file) {
        return new FileException(file + " is past the limit of 1,000,000 rows in a table.");
    }
}
