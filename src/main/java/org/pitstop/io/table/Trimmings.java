package org.pitstop.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.io.NumberText;
import org.pitstop.io.Vocabulary;

/** What people put round and within a table that is no data: units above or under the header, totals, and page titles. */
final class Trimmings {
    private static final Set<String> TOTAL = Vocabulary.folded("total");
    private static final Pattern FIGURE = Pattern.compile("[-+0-9.,:' \\p{Sc}]*");
    private static final int LONGEST_LABEL = 60;

    private final Findings findings;

    /** Whether a row that is merely called "Total" may well be data, as in a workbook that Pitstop wrote. */
    private final boolean needsProof;

    private Layout layout;

    private Trimmings(Layout layout, Findings findings, boolean needsProof) {
        this.layout = layout;
        this.findings = findings;
        this.needsProof = needsProof;
    }

    static Layout without(Layout found, Findings findings, boolean needsProof) {
        Trimmings trimmings = new Trimmings(found, findings, needsProof);
        trimmings.takeUnitsRow();
        trimmings.dropPageTitles();
        trimmings.dropTotals();
        trimmings.dropContinuations();
        trimmings.mentionHidden();
        ShiftedRows.check(trimmings.layout, findings);
        return trimmings.layout;
    }

    private void takeUnitsRow() {
        List<Line> rows = layout.rows();
        if (rows.size() > 1 && layout.headings().size() > 1 && holdsUnits(rows.get(0))) {
            for (int c = 0; c < layout.headings().size(); c++) {
                String unit = Heading.of(rows.get(0).at(c).text()).unit();
                layout = unit.isEmpty() ? layout : layout.withUnit(c, unit);
            }
            findings.note("Row " + rows.get(0).number() + " was read as the units of the columns.");
            layout = layout.withRows(rows.subList(1, rows.size()));
        }
    }

    private static boolean holdsUnits(Line line) {
        List<Entry> entries = line.entries();
        List<String> words = IntStream.range(0, entries.size())
                .filter(c -> !entries.get(c).isMissing() && !line.inherits(c))
                .mapToObj(c -> entries.get(c).text())
                .toList();
        return words.stream()
                .allMatch(word -> word.matches("[(\\[].*[)\\]]")
                        || (Unit.named(word).isPresent() && !word.equalsIgnoreCase("s")));
    }

    /** In a list that is ruled for print, every row starts with the rule, and a page's title does not. */
    private void dropPageTitles() {
        if (layout.grid().separator().equals("|")
                && layout.headings().size() > 1
                && layout.headings().get(0).text().isEmpty()) {
            layout = layout.withRows(layout.rows().stream()
                    .filter(line -> line.entries().size() > 1)
                    .toList());
        }
    }

    private void dropTotals() {
        List<Line> rows = layout.rows();
        List<Line> kept = new ArrayList<>();
        List<Line> totals = new ArrayList<>();
        int groupStart = 0;
        for (Line line : rows) {
            if (layout.grid().marks().totals().contains(line.number())
                    || (rows.size() > 1 && isTotal(line, kept, groupStart))) {
                totals.add(line);
                groupStart = kept.size();
            } else {
                kept.add(line);
            }
        }
        findings.leaveOut(totals, "is a total", "are totals");
        layout = layout.withRows(kept);
    }

    private boolean isTotal(Line line, List<Line> above, int groupStart) {
        List<Entry> entries = line.entries();
        List<String> words = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.kind() == Entry.Kind.TEXT
                    && !FIGURE.matcher(entry.text()).matches()
                    && Unit.named(entry.text()).isEmpty()) {
                words.add(entry.text());
                if (words.size() > 2) {
                    return false;
                }
            }
        }
        if (words.size() == 1 && words.get(0).matches("\\*{1,9}")) {
            return entries.stream()
                    .filter(entry -> !entry.isBlank())
                    .findFirst()
                    .orElseThrow()
                    .text()
                    .startsWith("*");
        }
        if (words.stream().noneMatch(Trimmings::mentionsTotal)) {
            return false;
        }
        boolean plainly = words.size() == 1 && TOTAL.contains(Vocabulary.fold(words.get(0)));
        return (plainly && !needsProof)
                || (plainly && !above.isEmpty() && 2 * filled(line) <= filled(above.get(above.size() - 1)))
                || sums(entries, above.subList(groupStart, above.size()))
                || (plainly && sums(entries, above))
                || (words.size() == 1
                        && !needsProof
                        && !above.isEmpty()
                        && filled(line) < filled(above.get(above.size() - 1)));
    }

    /** Such as "Total", "Site A Total" or "Summe Pumpen". */
    private static boolean mentionsTotal(String label) {
        if (label.length() > LONGEST_LABEL) {
            return false;
        }
        int first = label.indexOf(' ');
        return TOTAL.contains(Vocabulary.fold(label))
                || (first > 0
                        && (TOTAL.contains(Vocabulary.fold(label.substring(0, first)))
                                || TOTAL.contains(Vocabulary.fold(label.substring(label.lastIndexOf(' '))))));
    }

    private static long filled(Line line) {
        return line.entries().stream().filter(entry -> !entry.isBlank()).count();
    }

    /** Whether its largest figure is the sum of that column over the rows. */
    private static boolean sums(List<Entry> total, List<Line> rows) {
        for (char mark : new char[] {'.', ','}) {
            NumberText numbers = new NumberText(mark, true);
            ToDoubleFunction<Entry> value = entry ->
                    numbers.exact(entry.text()).map(BigDecimal::doubleValue).orElse(0.0);
            int column = Collections.max(
                    IntStream.range(0, total.size()).boxed().toList(),
                    Comparator.comparingDouble(c -> value.applyAsDouble(total.get(c))));
            double wanted = value.applyAsDouble(total.get(column));
            double sum = rows.stream()
                    .map(line -> line.at(column))
                    .mapToDouble(value)
                    .sum();
            if (wanted > 0 && Math.abs(sum - wanted) <= 1e-3 * wanted) {
                return true;
            }
        }
        return false;
    }

    /** A row whose every cell that is read belongs to a merged cell above is more of that record, and not another. */
    private void dropContinuations() {
        Collection<Integer> read = layout.columns().values();
        Map<Boolean, List<Line>> continued = layout.rows().stream()
                .collect(Collectors.partitioningBy(line -> read.stream().anyMatch(line::inherits)
                        && read.stream()
                                .allMatch(c -> line.inherits(c) || line.at(c).isBlank())));
        findings.leaveOut(
                continued.getOrDefault(true, List.of()),
                "only continues the merged cells above it",
                "only continue merged cells");
        layout = layout.withRows(continued.getOrDefault(false, List.of()));
    }

    private void mentionHidden() {
        Grid.Marks marks = layout.grid().marks();
        long rows = layout.rows().stream()
                .filter(line -> marks.hiddenRows().contains(line.number()))
                .count();
        if (rows > 0) {
            findings.warn(
                    rows + (rows == 1 ? " row is" : " rows are")
                            + " hidden or filtered out in the spreadsheet, and read all the same. To leave them out, copy the visible rows to a new sheet.");
        }
        layout.columns().values().stream()
                .filter(marks.hiddenColumns()::contains)
                .sorted()
                .forEach(column ->
                        findings.warn(layout.title(column) + " is hidden in the spreadsheet, and read all the same."));
        if (layout.grid().hidden()) {
            findings.warn(
                    "The sheet " + layout.grid().sheet() + " is hidden in the spreadsheet, and read all the same.");
        }
    }
}
