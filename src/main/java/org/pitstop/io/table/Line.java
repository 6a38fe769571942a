package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.List;

/** A row of a table. Its cells are packed into one string, so that a million rows fit a small heap. */
public final class Line {
    /** Each cell starts with the place of its kind in this list, which is a control character and so is in no cell's text. */
    private static final List<Entry.Kind> KINDS = List.of(Entry.Kind.values());

    private final int number;
    private final String packed;

    /** A bit for each of the first columns whose value is that of a merged cell above. */
    private final long inherited;

    Line(int number, List<Entry> entries) {
        this(number, entries, 0);
    }

    private Line(int number, List<Entry> entries, long inherited) {
        this.inherited = inherited;
        StringBuilder all = new StringBuilder();
        for (Entry entry : entries) {
            all.append((char) KINDS.indexOf(entry.kind())).append(entry.text());
        }
        this.number = number;
        packed = all.toString();
    }

    /** As a spreadsheet shows it, from 1. */
    public int number() {
        return number;
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int start = 0; start < packed.length(); start = end(start)) {
            entries.add(entryFrom(start));
        }
        return entries;
    }

    /** Blank beyond either end. */
    public Entry at(int column) {
        int start = 0;
        for (int c = 0; c < column && start < packed.length(); c++) {
            start = end(start);
        }
        return column < 0 || start == packed.length() ? Entry.BLANK : entryFrom(start);
    }

    Line inheriting(int column, Entry shared) {
        List<Entry> entries = entries();
        SheetBuilder.set(entries, column, shared);
        return new Line(number, entries, column < Long.SIZE ? inherited | 1L << column : inherited);
    }

    boolean inherits(int column) {
        return column < Long.SIZE && (inherited & 1L << column) != 0;
    }

    String packed() {
        return packed;
    }

    private Entry entryFrom(int start) {
        return new Entry(KINDS.get(packed.charAt(start)), packed.substring(start + 1, end(start)));
    }

    private int end(int start) {
        int end = start + 1;
        while (end < packed.length() && packed.charAt(end) >= ' ') {
            end++;
        }
        return end;
    }
}
