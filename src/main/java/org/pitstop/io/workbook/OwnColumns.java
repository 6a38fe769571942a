package org.pitstop.io.workbook;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.SiteWords;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.ExactText;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;

/** The columns of a table of components that are the site's own, and are kept as text. */
public final class OwnColumns {
    /** Starts the heading of one that would otherwise be taken for a column of Pitstop's. */
    private static final String MARK = "Detail: ";

    private static final int MOST = 100;

    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** @param byDefault whether all are kept while the user has named none */
    OwnColumns(Document document, Layout layout, boolean byDefault, Findings findings) {
        List<Integer> kept = findings.choices()
                .kept()
                .map(names -> names.stream()
                        .map(name -> layout.find(name, findings))
                        .filter(column -> column >= 0)
                        .toList())
                .orElseGet(() -> byDefault ? candidates(layout) : List.of());
        NameIndex<String> known = new NameIndex<>();
        SiteWords.of(document).headings().forEach(heading -> known.add(heading, heading));
        Set<String> taken = new HashSet<>();
        for (int column : kept.stream().distinct().toList()) {
            String text = layout.headings().get(column).text();
            String heading = ExactText.read(text.startsWith(MARK) ? text.substring(MARK.length()) : text);
            columns.put(Names.takeFree(known.find(heading).stream().findFirst().orElse(heading), taken), column);
        }
    }

    /** Those that could be kept. */
    public static List<Integer> candidates(Layout layout) {
        List<Integer> units = Cells.unitColumns(layout);
        return layout.unreadColumns().stream()
                .filter(column -> !units.contains(column))
                .limit(MOST)
                .toList();
    }

    /** The site's own columns are kept until the user says otherwise. */
    public static Choices keptUnlessSaid(Choices choices, Layout layout) {
        List<String> all = candidates(layout).stream().map(Grid::reference).toList();
        return choices.kept().isPresent() || all.isEmpty() ? choices : choices.keeping(all);
    }

    /** As a workbook has it. */
    public static String heading(String own) {
        String written = ExactText.write(own);
        Heading heading = Heading.of(written);
        boolean taken = written.isEmpty()
                || written.startsWith(MARK.strip())
                || Columns.OF_COMPONENTS.stream()
                        .anyMatch(role -> role.rank(heading).isPresent());
        return taken ? MARK + written : written;
    }

    /** With a role for each, so that it is not reported as passed over. */
    Layout shownIn(Layout layout) {
        Layout shown = layout;
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
            shown = shown.with(role(column.getKey()), column.getValue());
        }
        return shown;
    }

    /** Whether a column of a layout is kept. */
    public static boolean isKept(Role role) {
        return role.key().startsWith("own column ");
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    /** A blank cell clears the old text, since a note that was deleted must not stay on the work order. */
    ComponentRow update(ComponentRow old, Line line) {
        ComponentRow row = old;
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
            Entry entry = line.at(column.getValue());
            row = row.withDetail(
                    column.getKey(),
                    entry.kind() == Entry.Kind.DATE
                            ? entry.text()
                                    .replaceFirst("T00:00(:00(.000)?)?$", "")
                                    .replace('T', ' ')
                            : ExactText.read(entry.text()));
        }
        return row;
    }

    private static Role role(String heading) {
        return new Role("own column " + heading, List.of());
    }
}
