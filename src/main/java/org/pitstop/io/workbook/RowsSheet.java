package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.RowKind;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Units;

/** Reads a table with a row for each crew, or for each supply. Rows match by name, and the others are added. */
final class RowsSheet {
    private RowsSheet() {}

    /** @param blank makes a row of this name with no values */
    static <R extends FieldRow<R>> List<R> merge(
            List<R> old,
            Function<String, R> blank,
            RowKind kind,
            Layout layout,
            Units units,
            Origins origins,
            Findings findings) {
        Role named = kind == RowKind.CREW ? Columns.CREW_NAME : Columns.SUPPLY;
        List<Role> roles = List.copyOf(layout.columns().keySet());
        Cells cells = new Cells(layout, roles, findings);
        FieldCells fields = new FieldCells(cells, units, origins, findings);
        NameIndex<Integer> known = new NameIndex<>();
        IntStream.range(0, old.size()).forEach(i -> known.add(old.get(i).name(), i));
        List<R> rows = new ArrayList<>(old);
        Set<Integer> updated = new HashSet<>();
        for (Line line : layout.rows()) {
            if (cells.allBlank(line, roles)) {
                continue;
            }
            String name = cells.text(line, named);
            int at = known.find(name).stream().filter(updated::add).findFirst().orElse(rows.size());
            if (at == rows.size()) {
                rows.add(blank.apply(name));
            }
            origins.put(rows.get(at).id(), layout, line, Map.of(Field.NAME, named));
            rows.set(at, fields.update(rows.get(at), kind, line));
        }
        if (kind == RowKind.CREW && !layout.has(Columns.COUNT)) {
            layout.unreadColumns().stream()
                    .filter(column -> layout.rows().stream()
                            .allMatch(line -> line.at(column).text().matches("[0-9]{1,3}")))
                    .filter(column -> !findings.choices().names(Columns.COUNT)
                            && !layout.rows().isEmpty())
                    .findFirst()
                    .ifPresent(
                            column -> findings.bad(layout.grid().where() + "no column gives the number of people, and "
                                    + layout.title(column) + " could; head it Count, or add a column of that name"));
        }
        return rows;
    }
}
