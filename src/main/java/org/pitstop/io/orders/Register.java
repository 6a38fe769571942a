package org.pitstop.io.orders;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Dates;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.NameIndex;

/** The list of equipment. A tag may stand in several rows, one for each time that it was installed. */
public final class Register {
    private static final Pattern FOOTER = Pattern.compile("(?is)[^ ]* .*|\\W*(?:end|ende|fin|fim|eof)\\W*");

    /** One row. */
    record Item(String tag, Line line, Optional<LocalDateTime> installed, Optional<LocalDateTime> removed) {}

    private final Layout layout;
    private final Findings findings;
    private final List<Item> items = new ArrayList<>();
    private final NameIndex<Item> index = new NameIndex<>();

    Register(TableFile file, Choices choices) throws FileException {
        findings = new Findings(choices);
        layout = file.best(
                Stream.concat(OrderColumns.OF_REGISTER.stream(), Columns.OF_COMPONENTS.stream())
                        .distinct()
                        .toList(),
                findings);
        if (!layout.has(Columns.COMPONENT)) {
            findings.bad(layout.lacks(Columns.COMPONENT));
            return;
        }
        if (layout.rows().isEmpty()) {
            findings.bad("there is no equipment below the header");
        }
        Cells cells = new Cells(layout, List.of(), findings);
        Dates dates = new Dates(cells, List.of(Columns.INSTALLED, OrderColumns.REMOVED), findings);
        Map<String, List<Item>> byTag = new HashMap<>();
        List<Line> untagged = new ArrayList<>();
        int end = footerStart(layout.rows());
        findings.leaveOut(layout.rows().subList(end, layout.rows().size()), "is a footer", "are a footer");
        for (Line line : layout.rows().subList(0, end)) {
            Item item = new Item(
                    cells.text(line, Columns.COMPONENT),
                    line,
                    dates.read(line, Columns.INSTALLED),
                    dates.read(line, OrderColumns.REMOVED));
            if (item.tag.isEmpty()) {
                untagged.add(line);
                continue;
            }
            if (item.installed.isPresent()
                    && item.removed.filter(item.installed.get()::isAfter).isPresent()) {
                cells.bad(line, OrderColumns.REMOVED, "it was removed before it was installed; mend one of the dates");
            }
            List<Item> namesakes = byTag.computeIfAbsent(item.tag, tag -> new ArrayList<>());
            namesakes.stream()
                    .filter(other -> !precedes(other, item) && !precedes(item, other))
                    .findFirst()
                    .ifPresent(other -> cells.bad(
                            line,
                            Columns.COMPONENT,
                            Names.quote(item.tag) + " is in row " + other.line.number()
                                    + " too; remove one of the rows, or give the older its removal date"));
            namesakes.add(item);
            items.add(item);
            index.add(item.tag, item);
        }
        findings.leaveOut(untagged, "names no equipment", "name no equipment");
    }

    /** A report ends in lines such as "Printed on 3 May by JS" or "END": lone cells, below rows that all have several cells. */
    private static int footerStart(List<Line> rows) {
        int start = rows.size();
        while (start > 0
                && filled(rows.get(start - 1)).size() == 1
                && FOOTER.matcher(filled(rows.get(start - 1)).get(0).strip()).matches()) {
            start--;
        }
        return start > 0
                        && rows.subList(0, start).stream()
                                .allMatch(line -> filled(line).size() > 1)
                ? start
                : rows.size();
    }

    private static List<String> filled(Line line) {
        return line.entries().stream()
                .filter(entry -> !entry.isBlank())
                .map(Entry::text)
                .toList();
    }

    public Layout layout() {
        return layout;
    }

    public Findings findings() {
        return findings;
    }

    List<Item> items() {
        return items;
    }

    /** The rows of a tag, which may be written as a spreadsheet changes it. None if it could be more than one tag. */
    List<Item> find(String tag) {
        List<Item> found = index.findLoosely(tag);
        return found.stream().map(Item::tag).distinct().count() == 1 ? found : List.of();
    }

    String text(Item item, int column) {
        return item.line.at(column).text();
    }

    private static boolean precedes(Item one, Item other) {
        return one.removed.isPresent()
                && other.installed
                        .filter(day -> !day.isBefore(one.removed.get()))
                        .isPresent();
    }
}
