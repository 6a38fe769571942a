package org.pitstop.io.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What became of each row of an export: used, merged into another, or skipped. */
public final class RowAccount {
    /** A row that is no event of its own. */
    public record Aside(int row, String reason) {}

    private final int rows;
    private final List<Aside> skipped = new ArrayList<>();
    private final List<Aside> merged = new ArrayList<>();

    RowAccount(int rows) {
        this.rows = rows;
    }

    void skip(int row, String reason) {
        skipped.add(new Aside(row, reason));
    }

    void merge(int row, String reason) {
        merged.add(new Aside(row, reason));
    }

    public int used() {
        return rows - skipped.size() - merged.size();
    }

    public List<Aside> skipped() {
        return byRow(skipped);
    }

    public List<Aside> merged() {
        return byRow(merged);
    }

    private static List<Aside> byRow(List<Aside> rows) {
        return rows.stream().sorted(Comparator.comparingInt(Aside::row)).toList();
    }
}
