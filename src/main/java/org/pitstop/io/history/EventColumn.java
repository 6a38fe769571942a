package org.pitstop.io.history;

import static org.pitstop.io.history.HistoryColumns.COUNT;
import static org.pitstop.io.history.HistoryColumns.EVENT;
import static org.pitstop.io.history.HistoryColumns.FAILED_ON;
import static org.pitstop.io.history.HistoryColumns.FAILURES;
import static org.pitstop.io.history.HistoryColumns.INSTALLED;
import static org.pitstop.io.history.HistoryColumns.REMOVED;
import static org.pitstop.io.history.HistoryColumns.SUSPENSIONS;
import static org.pitstop.io.history.HistoryColumns.TIME;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;

/** Finds what tells the units that failed from the others, where no heading plainly does. */
final class EventColumn {
    private EventColumn() {}

    static Layout settle(Layout found, Findings findings) {
        Layout layout = found;
        if (!findings.choices().columns().containsKey(EVENT.key())) {
            Optional<Layout> tallied = asTallies(layout, findings);
            if (tallied.isPresent()) {
                return tallied.get();
            }
            if (!layout.has(EVENT) && !layout.has(FAILED_ON)) {
                layout = withUnnamedEvents(layout, findings);
            } else {
                layout = withDecidingColumn(layout, findings);
            }
        }
        if (hasMarks(layout)) {
            findings.note(
                    "A time that ends in + is of a unit that had not failed. Every other row counts as a failure.");
            return layout;
        }
        if (!layout.has(EVENT) && (layout.has(TIME) || layout.has(INSTALLED))) {
            findings.note("There is no event column, so "
                    + (layout.has(FAILED_ON)
                            ? "every row with a failure date"
                            : layout.has(REMOVED) ? "every removal" : layout.has(TIME) ? "every row" : "no row")
                    + " counts as a failure.");
        }
        return layout;
    }

    /** Of columns that could each be the event, one that says the same of every row decides nothing. Others must agree. */
    private static Layout withDecidingColumn(Layout layout, Findings findings) {
        List<Integer> varying = layout.candidates(EVENT).stream()
                .filter(c -> layout.rows().stream()
                                .map(line -> EventCodes.key(line.at(c).text()))
                                .distinct()
                                .limit(2)
                                .count()
                        > 1)
                .toList();
        if (varying.isEmpty() || !layout.has(EVENT)) {
            return layout;
        }
        int first = varying.get(0);
        for (int other : varying.subList(1, varying.size())) {
            layout.rows().stream()
                    .filter(line -> EventCodes.verdict(
                                    line.at(first), layout.headings().get(first))
                            .flatMap(one -> EventCodes.verdict(
                                            line.at(other), layout.headings().get(other))
                                    .map(two -> !one.equals(two)))
                            .orElse(false))
                    .findFirst()
                    .ifPresent(line -> findings.bad(layout.title(first) + " and " + layout.title(other)
                            + " could both say which units failed, and in row " + line.number()
                            + " they disagree; say which is the event"));
        }
        return layout.with(EVENT, first);
    }

    /** Whether a time is written as "340+", which is how textbooks mark a unit that had not failed. */
    static boolean isMarked(Layout layout, Line line) {
        return !layout.has(EVENT) && line.at(layout.column(TIME)).text().endsWith("+");
    }

    private static boolean hasMarks(Layout layout) {
        return layout.has(TIME) && layout.rows().stream().anyMatch(line -> isMarked(layout, line));
    }

    /** A row may count the units that failed at its time, and those that were taken out unfailed. */
    private static Optional<Layout> asTallies(Layout found, Findings findings) {
        Layout layout = found.with(EVENT, -1);
        for (Role role : List.of(FAILURES, SUSPENSIONS)) {
            layout = layout.with(
                    role, layout.candidates(role).stream().findFirst().orElse(-1));
        }
        if (!layout.has(TIME)
                || layout.has(COUNT)
                || !layout.has(FAILURES)
                || !layout.has(SUSPENSIONS)
                || !(holdsCounts(layout, layout.column(FAILURES)) || holdsCounts(layout, layout.column(SUSPENSIONS)))) {
            return Optional.empty();
        }
        findings.note(layout.title(layout.column(FAILURES)) + " counts the units that failed at each time, and "
                + layout.title(layout.column(SUSPENSIONS)) + " those that left unfailed.");
        return Optional.of(layout);
    }

    /** Whole numbers, and not just 0 and 1. */
    private static boolean holdsCounts(Layout layout, int column) {
        return layout.rows().stream().anyMatch(line -> line.at(column).text().matches("[2-9]|[1-9][0-9]+"));
    }

    private static Layout withUnnamedEvents(Layout layout, Findings findings) {
        for (int column : layout.candidates(FAILURES)) {
            if (layout.has(TIME) && holdsCounts(layout, column)) {
                findings.bad(
                        layout.title(column)
                                + " could count the units that failed at each time, or the failures of one unit."
                                + " For the first, name it as count, or add a column headed suspensions; for the second, give a row for each life");
                return layout;
            }
        }
        int column = unnamedEvents(layout);
        return layout.with(EVENT, column >= 0 || layout.has(REMOVED) ? column : causes(layout));
    }

    /** A column of causes says which units failed if some rows have none, or say that the unit still runs. */
    private static int causes(Layout layout) {
        List<Integer> headed = layout.candidates(HistoryColumns.CAUSE);
        return IntStream.range(0, Math.min(200, layout.headings().size()))
                .filter(c -> !layout.columns().containsValue(c))
                .filter(c -> layout.rows().stream()
                        .limit(1000)
                        .filter(line -> !HistoryReader.isRemark(layout, line))
                        .map(line -> line.at(c))
                        .anyMatch(entry -> EventCodes.saysRunning(entry)
                                || (headed.contains(c)
                                        && EventCodes.looksLikeOne(entry)
                                        && !EventCodes.saysFailed(entry))))
                .findFirst()
                .orElse(-1);
    }

    /** To overlook an event column with an unusual heading would count every unit as failed. */
    private static int unnamedEvents(Layout layout) {
        return IntStream.range(0, Math.min(200, layout.headings().size()))
                .filter(c -> !layout.columns().containsValue(c))
                .filter(c -> {
                    List<Entry> values = layout.rows().stream()
                            .map(line -> line.at(c))
                            .distinct()
                            .limit(7)
                            .toList();
                    // Removal dates say enough, so beside them a column of yes and no is about something else.
                    boolean worded = values.stream().anyMatch(EventCodes::saysFailed);
                    return values.size() > 1
                            && values.size() < 7
                            && (worded || !layout.has(REMOVED))
                            && (values.stream().allMatch(EventCodes::looksLikeOne)
                                    || (layout.headings().size() == 2 && values.size() == 2)
                                    || (values.stream()
                                                    .allMatch(value ->
                                                            value.text().matches("-?[0-9]"))
                                            && values.stream()
                                                    .anyMatch(value ->
                                                            value.text().equals("0"))));
                })
                .findFirst()
                .orElse(-1);
    }
}
