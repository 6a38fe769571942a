package org.pitstop.io.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;

/** What became of each row of an export: used, merged into another, or skipped. */
public final class RowAccount {
    /**
     * A row that is no event of its own.
     *
     * @param equipment as the row has it, with its part; empty if it names none
     */
    public record Aside(int row, String equipment, String reason) {}

    private final Layout layout;
    private final List<Aside> skipped = new ArrayList<>();
    private final List<Aside> merged = new ArrayList<>();

    RowAccount(Layout layout) {
        this.layout = layout;
    }

    void skip(Line line, String reason) {
        skipped.add(aside(line, reason));
    }

    void merge(Line line, String reason) {
        merged.add(aside(line, reason));
    }

    public int used() {
        return layout.rows().size() - skipped.size() - merged.size();
    }

    public List<Aside> skipped() {
        return byRow(skipped);
    }

    public List<Aside> merged() {
        return byRow(merged);
    }

    private Aside aside(Line line, String reason) {
        String machine = line.at(layout.column(OrderColumns.EQUIPMENT)).text();
        String part = line.at(layout.column(OrderColumns.PART)).text();
        return new Aside(
                line.number(), machine.isEmpty() ? "" : WorkOrderHistory.Equipment.name(machine, part), reason);
    }

    private static List<Aside> byRow(List<Aside> rows) {
        return rows.stream().sorted(Comparator.comparingInt(Aside::row)).toList();
    }
}
