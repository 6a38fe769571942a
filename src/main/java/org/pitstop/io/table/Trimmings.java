package org.pitstop.io.table;

import java.util.List;
import java.util.regex.Pattern;

/** The rows that people put round a table and that are no data: units under the header, and a total at the foot. */
final class Trimmings {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum|summe");
    private static final Pattern FIGURE = Pattern.compile("[-+0-9.,:' ]*");

    private Trimmings() {}

    static Layout without(Layout found, Findings findings) {
        Layout layout = found;
        List<Line> rows = layout.rows();
        if (rows.size() > 1 && layout.headings().size() > 1 && holdsUnits(rows.get(0))) {
            for (int c = 0; c < layout.headings().size(); c++) {
                String unit = Heading.of(rows.get(0).at(c).text()).unit();
                layout = unit.isEmpty() ? layout : layout.withUnit(c, unit);
            }
            findings.note("Row " + rows.get(0).number() + " was read as the units of the columns.");
            rows = rows.subList(1, rows.size());
        }
        if (rows.size() > 1 && isTotal(rows.get(rows.size() - 1))) {
            findings.note("Row " + rows.get(rows.size() - 1).number() + " is a total, and was left out.");
            rows = rows.subList(0, rows.size() - 1);
        }
        return new Layout(layout.grid(), layout.headings(), rows, layout.roles(), layout.columns());
    }

    private static boolean holdsUnits(Line line) {
        List<String> words = line.entries().stream()
                .filter(entry -> !entry.isMissing())
                .map(Entry::text)
                .toList();
        return words.stream()
                .allMatch(word -> word.matches("[(\\[].*[)\\]]")
                        || (Unit.named(word).isPresent() && !word.equalsIgnoreCase("s")));
    }

    private static boolean isTotal(Line line) {
        List<String> words = line.entries().stream()
                .map(Entry::text)
                .filter(text -> !FIGURE.matcher(text).matches())
                .toList();
        return words.size() == 1 && TOTAL.matcher(words.get(0)).matches();
    }
}
