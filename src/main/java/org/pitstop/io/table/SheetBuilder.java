package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitstop.io.FileException;
import org.pitstop.model.Limits;

/** Collects the rows of one sheet, whatever kind of file holds it. Cells merged downwards each get the top one's value. */
final class SheetBuilder {
    private static final int LONGEST_ROW = 1 << 22;

    /** A function that sums up a range, in the A1 style of Excel and of OpenDocument. */
    private static final Pattern AGGREGATE =
            Pattern.compile("(?i)\\b(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|COUNTA?|MIN|MAX)\\((?:\\d+[,;] ?)*"
                    + "\\[?\\.?\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\.?\\$?\\1\\$?(\\d{1,7})]?\\)|^(?:of:)?=?SUBTOTAL\\(");

    private final String name;
    private final boolean hidden;
    private final Allowance allowance;
    private final List<Line> lines = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Integer> totals = new HashSet<>();
    private int row;
    private long length;

    SheetBuilder(String name, boolean hidden, Allowance allowance) {
        this.name = Entry.clean(name);
        this.hidden = hidden;
        this.allowance = allowance;
    }

    /** Cells come a row at a time. Rows count from 1, and columns from 0. */
    void put(int inRow, int column, Entry entry) throws FileException {
        if (entry.isBlank()) {
            return;
        }
        if (inRow != row) {
            endRow();
            row = inRow;
        }
        length += entry.text().length();
        if (column >= Grid.MOST_COLUMNS || length > LONGEST_ROW) {
            throw new XmlPart.TooLarge("is past the limit of 16,384 columns or 4,000,000 characters in a row");
        }
        set(entries, column, entry);
    }

    /** Marks the row as a total if the formula sums up other rows of its own column. */
    void formula(int inRow, int column, String formula) {
        Matcher range = AGGREGATE.matcher(formula);
        if (range.find()
                && (range.group(1) == null
                        || (range.group(1).equalsIgnoreCase(Grid.letter(column))
                                && !range.group(2).equals(range.group(3))))) {
            total(inRow);
        }
    }

    void total(int inRow) {
        totals.add(inRow);
    }

    void hideRow(int number) {
        if (number >= 0 && number <= 2 * Limits.TABLE_ROWS) {
            hiddenRows.set(number);
        }
    }

    void hideColumns(int first, int last) {
        for (int column = Math.max(0, first); column <= Math.min(last, Grid.MOST_COLUMNS); column++) {
            hiddenColumns.add(column);
        }
    }

    /** Once the rows are in. */
    void merge(int column, int firstRow, int lastRow) throws FileException {
        endRow();
        int top = indexOf(firstRow);
        Entry shared = top < 0 ? Entry.BLANK : lines.get(top).at(column);
        for (int i = top + 1;
                !shared.isBlank() && i < lines.size() && lines.get(i).number() <= lastRow;
                i++) {
            lines.set(i, lines.get(i).inheriting(column, shared));
            allowance.keep(lines.get(i).packed());
        }
    }

    /** Once the rows are in. */
    void replace(int inRow, int column, Entry entry) throws FileException {
        endRow();
        int at = indexOf(inRow);
        if (at >= 0) {
            List<Entry> changed = lines.get(at).entries();
            set(changed, column, entry);
            lines.set(at, new Line(inRow, changed));
        }
    }

    Grid build() throws FileException {
        endRow();
        Set<Integer> unseen = lines.stream()
                .map(Line::number)
                .filter(number -> number >= 0 && hiddenRows.get(number))
                .collect(Collectors.toSet());
        return new Grid(name, hidden, "", lines, new Grid.Marks(unseen, hiddenColumns, totals));
    }

    static void set(List<Entry> entries, int column, Entry entry) {
        while (entries.size() <= column) {
            entries.add(Entry.BLANK);
        }
        entries.set(column, entry);
    }

    private int indexOf(int number) {
        return Collections.binarySearch(lines, new Line(number, List.of()), Comparator.comparingInt(Line::number));
    }

    private void endRow() throws FileException {
        allowance.add(lines, row, entries);
        entries.clear();
        length = 0;
    }
}
