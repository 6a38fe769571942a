package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The row above a header, which may give units, name groups of columns, or hold the headings that the header lacks. */
final class UpperHeadings {
    private static final Pattern FIGURE = Pattern.compile("[-+0-9.,:' ]+");

    private UpperHeadings() {}

    static List<Heading> joined(Line above, List<Heading> headings, List<Line> rows) {
        List<Heading> joined = new ArrayList<>();
        boolean title = above.entries().stream().skip(1).allMatch(Entry::isBlank);
        String group = "";
        for (int c = 0; c < headings.size(); c++) {
            Heading own = headings.get(c);
            Heading upper = Heading.of(title ? "" : above.at(c).text());
            String unit = upper.text().isEmpty() ? group : upper.unit();
            // "Life (h)" heads the columns up to the next group. A bare unit speaks of its own column alone.
            group = upper.text().isEmpty() ? group : upper.stem().isEmpty() ? "" : upper.unit();
            if (own.text().isEmpty()) {
                joined.add(upper);
            } else {
                joined.add(own.unit().isEmpty() && !unit.isEmpty() && holdsFigures(rows, c) ? own.withUnit(unit) : own);
            }
        }
        return joined;
    }

    private static boolean holdsFigures(List<Line> rows, int column) {
        return rows.stream()
                .limit(Layout.LOWEST_HEADER)
                .anyMatch(line -> FIGURE.matcher(line.at(column).text()).matches());
    }
}
