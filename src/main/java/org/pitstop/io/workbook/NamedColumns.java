package org.pitstop.io.workbook;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.Place;
import org.pitstop.document.Values;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.ExactText;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;

/** The columns of a field that has one for each name: "Time: Fitter (h)", "Uses: Seal kit". */
final class NamedColumns {
    private static final int MOST = 2 * Limits.SUPPLIES;

    private final Field field;
    private final Map<String, Role> roles = new LinkedHashMap<>();

    NamedColumns(Field field) {
        this.field = field;
    }

    /** It starts with a word of its own, so that no name can be taken for another column. */
    static String heading(Field field, String name, Units units) {
        return prefix(field) + ": " + ExactText.write(name)
                + Columns.inBrackets(field.type().dimension().unit(units));
    }

    /** A column for each of these names, and for any other that a row has. */
    static <T> void write(
            SheetOut<T> sheet, Field field, Collection<String> known, Function<T, Values> values, Units units) {
        Set<String> names = new LinkedHashSet<>(known);
        sheet.items()
                .forEach(item ->
                        names.addAll(values.apply(item).get(field).asMap().keySet()));
        names.forEach(name -> sheet.cell(
                heading(field, name, units),
                item -> values.apply(item).get(field).entry(name)));
    }

    /**
     * The layout with a role for each column that is headed with a known name, or with the field's word. Such a heading
     * counts even if the name is not known, so that the slip gets named.
     *
     * @param unknown which other columns count too
     */
    Layout find(Layout found, Collection<String> known, Units units, IntPredicate unknown, Findings findings) {
        Layout layout = found;
        Map<String, String> written = new HashMap<>();
        Map<String, String> loosely = new HashMap<>();
        for (String name : known) {
            written.putIfAbsent(Entry.text(heading(field, name, units)).text(), name);
            loosely.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
        }
        for (int column : found.unreadColumns().stream().limit(MOST).toList()) {
            String heading = found.headings().get(column).text();
            String text = heading.replaceFirst("(?i)^" + prefix(field) + " ?: ?", "");
            String bare = ExactText.read(text.replaceFirst(" ?[(\\[][^()\\[\\]]*[)\\]]$", ""));
            Optional<String> name = Stream.of(
                            written.get(heading),
                            loosely.get(ExactText.read(text).toLowerCase(Locale.ROOT)),
                            loosely.get(bare.toLowerCase(Locale.ROOT)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .or(() -> Optional.of(bare).filter(any -> !text.equals(heading) || unknown.test(column)));
            if (name.isPresent()) {
                Role role = new Role("the " + prefix(field).toLowerCase(Locale.ROOT) + " of " + name.get(), List.of());
                if (roles.put(name.get(), role) != null) {
                    findings.bad(layout.grid().where() + "two columns hold " + role.key() + "; remove one");
                }
                layout = layout.with(role, column).withUnit(column, unitOf(text, name.get()));
            }
        }
        return layout;
    }

    Map<String, Role> roles() {
        return roles;
    }

    /** The table's columns replace what the row had under their names, so a blank takes a qualification away. */
    <R extends FieldRow<R>> R update(R row, Line line, Cells cells, FieldCells fields, Origins origins) {
        Map<String, Cell> entries = new LinkedHashMap<>(row.get(field).asMap());
        if (field == Field.DURATION) {
            Assumptions.assumedTimes(row).forEach(entries::remove);
        }
        roles.forEach((name, role) -> {
            entries.put(name, fields.number(line, role, field.type().each()));
            origins.put(new Place(row.id(), field, name), cells.layout().address(line, role));
        });
        return roles.isEmpty() ? row : Assumptions.enter(row, field, new Cell.ByName(entries));
    }

    private static String prefix(Field field) {
        return field == Field.DURATION ? "Time" : Columns.title(Role.of(field.label(), ""), "");
    }

    /** What follows the name, since a crew may well be called "Day" or "Fitter (days)". */
    private static String unitOf(String text, String name) {
        String written = ExactText.write(name);
        return text.regionMatches(true, 0, written, 0, written.length())
                ? Heading.of(text.substring(written.length())).unit()
                : "";
    }
}
