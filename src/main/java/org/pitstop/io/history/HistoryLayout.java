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
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Unit;

/** Settles by their contents what the headings of a history leave open. */
final class HistoryLayout {
    private static final Pattern DATE = Pattern.compile("[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}([T ].*)?");
    private static final Pattern READING = Pattern.compile("(?![0-9]{8}$)[0-9][0-9.,' ]*");
    private static final Pattern SUFFIX = Pattern.compile(".*[0-9] ?(\\p{L}+)\\.?");

    private HistoryLayout() {}

    static Layout settle(Layout found, Findings findings) {
        Set<String> chosen = findings.choices().columns().keySet();
        Layout layout = found;
        if (!chosen.contains(EVENT.key()) && !layout.has(FAILED_ON) && holdsDates(layout, EVENT)) {
            layout = layout.with(FAILED_ON, layout.column(EVENT)).with(EVENT, -1);
            layout = layout.with(
                    EVENT, layout.candidates(EVENT).stream().findFirst().orElse(-1));
        }
        boolean dated = layout.has(INSTALLED) && (layout.has(REMOVED) || layout.has(FAILED_ON));
        if (!chosen.contains(TIME.key())) {
            if (dated && (chosen.contains(INSTALLED.key()) || !isSureTime(layout))) {
                layout = layout.with(TIME, -1);
            } else if (layout.headings().size() == 1 && layout.columns().isEmpty()) {
                layout = layout.with(TIME, 0);
            }
        }
        if (layout.has(TIME) && layout.has(EVENT)) {
            layout = layout.with(INSTALLED, -1).with(REMOVED, -1).with(FAILED_ON, -1);
        }
        for (int column : layout.candidates(HistoryColumns.LAST_INSPECTED)) {
            findings.note(layout.title(column)
                    + " was passed over. Intervals are not fitted, so a failure counts at the time when it was found.");
        }
        if (!chosen.contains(EVENT.key())) {
            Optional<Layout> tallied = asTallies(layout, findings);
            if (tallied.isPresent()) {
                return tallied.get();
            }
            if (!layout.has(EVENT) && !layout.has(FAILED_ON)) {
                layout = withUnnamedEvents(layout, findings);
            }
        }
        if (!layout.has(EVENT) && layout.rows().stream().anyMatch(isMarked(layout))) {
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

    /** Whether a time is written as "340+", which is how textbooks mark a unit that had not failed. */
    static Predicate<Line> isMarked(Layout layout) {
        return line -> !layout.has(EVENT) && line.at(layout.column(TIME)).text().endsWith("+");
    }

    /** Whether installation and removal are readings of a meter, such as "Start hours" and "End hours", and not dates. */
    static boolean isMetered(Layout layout) {
        return !layout.has(TIME)
                && Stream.of(INSTALLED, REMOVED)
                        .allMatch(role -> !layout.heading(role).unit().isEmpty()
                                && !holdsDates(layout, role)
                                && layout.rows().stream()
                                        .anyMatch(line -> READING.matcher(line.at(layout.column(role))
                                                        .text())
                                                .matches()));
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
            if (holdsCounts(layout, column)) {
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

    /** That of the heading, or else the first that a time is written with. */
    static String unit(Layout layout) {
        String headed = layout.heading(TIME).unit();
        return !headed.isEmpty()
                ? headed
                : layout.rows().stream()
                        .map(line -> line.at(layout.column(TIME)).text())
                        .filter(text -> !text.isEmpty()
                                && text.length() < 80
                                && !Character.isDigit(text.charAt(text.length() - 1)))
                        .map(SUFFIX::matcher)
                        .filter(suffix ->
                                suffix.matches() && Unit.named(suffix.group(1)).isPresent())
                        .map(suffix -> suffix.group(1))
                        .findFirst()
                        .orElse("");
    }

    /** Beside dates, a bare "Hours" or "Duration" is as likely to be that of the repair, and a column with gaps is no use. */
    private static boolean isSureTime(Layout layout) {
        return layout.has(TIME)
                && TIME.rank(layout.heading(TIME)).orElse(0) < 2 * TIME.names().indexOf("duration")
                && !holdsDates(layout, TIME)
                && layout.rows().stream()
                        .noneMatch(line -> line.at(layout.column(TIME)).isMissing());
    }

    private static boolean holdsDates(Layout layout, Role role) {
        return layout.has(role)
                && layout.rows().stream()
                        .limit(1000)
                        .anyMatch(line -> DATE.matcher(
                                        line.at(layout.column(role)).text())
                                .matches());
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
                                    || (layout.headings().size() == 2 && values.size() == 2));
                })
                .findFirst()
                .orElse(-1);
    }
}
