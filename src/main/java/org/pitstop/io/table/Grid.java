package org.pitstop.io.table;

import java.util.List;

/**
 * The rows of one sheet or one text file, without the empty ones.
 *
 * @param sheet empty for text
 * @param separator between the cells of text; empty for a sheet
 */
public record Grid(String sheet, boolean hidden, String separator, List<Line> lines) {
    static final int MOST_COLUMNS = 16_384;

    /** A, B, and so on to Z, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
