package org.pitstop.io.table;

import java.util.List;
import java.util.Set;

/**
 * The rows of one sheet or one text file, without the empty ones.
 *
 * @param sheet empty for text
 * @param separator between the cells of text; empty for a sheet
 */
public record Grid(String sheet, boolean hidden, String separator, List<Line> lines, Marks marks) {
    static final int MOST_COLUMNS = 16_384;

    /**
     * What a spreadsheet knows of its rows and columns beyond their values.
     *
     * @param totals the rows with a formula that sums up others
     */
    public record Marks(Set<Integer> hiddenRows, Set<Integer> hiddenColumns, Set<Integer> totals) {
        static final Marks NONE = new Marks(Set.of(), Set.of(), Set.of());
    }

    public Grid(String sheet, boolean hidden, String separator, List<Line> lines) {
        this(sheet, hidden, separator, lines, Marks.NONE);
    }

    /** A, B, and so on to Z, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Names a column in {@link Choices}, in a way that no heading is likely to. */
    public static String reference(int column) {
        return "$" + letter(column);
    }

    /** How a message about it starts: "sheet Crew: ", or nothing for text. */
    public String where() {
        return sheet.isEmpty() ? "" : "sheet " + sheet + ": ";
    }
}
