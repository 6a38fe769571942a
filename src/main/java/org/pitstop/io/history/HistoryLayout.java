package org.pitstop.io.history;

import static org.pitstop.io.history.HistoryColumns.EVENT;
import static org.pitstop.io.history.HistoryColumns.FAILED_ON;
import static org.pitstop.io.history.HistoryColumns.INSTALLED;
import static org.pitstop.io.history.HistoryColumns.REMOVED;
import static org.pitstop.io.history.HistoryColumns.TIME;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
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
        Layout layout = withIntervals(withAges(found, chosen), chosen);
        Optional<Layout> lists = asTwoLists(layout, findings);
        if (layout.has(HistoryColumns.UPPER) || lists.isPresent()) {
            return lists.orElse(layout);
        }
        if (!chosen.contains(EVENT.key()) && !layout.has(FAILED_ON) && holdsDates(layout, EVENT)) {
            layout = layout.with(FAILED_ON, layout.column(EVENT)).with(EVENT, -1);
            layout = layout.with(
                    EVENT, layout.candidates(EVENT).stream().findFirst().orElse(-1));
        }
        if (!chosen.contains(TIME.key())
                && layout.has(TIME)
                && REMOVED.rank(layout.heading(TIME)).isPresent()) {
            // "Hours at removal" is an age by itself, but a meter's reading beside "Hours at installation".
            Layout readings = layout.with(REMOVED, layout.column(TIME)).with(TIME, -1);
            layout = layout.has(INSTALLED) && isMetered(readings) ? readings : layout;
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
        if (!layout.has(TIME)) {
            layout = layout.with(HistoryColumns.LOWER, -1);
        }
        return EventColumn.settle(layout, findings);
    }

    /** "Start" and "stop" that hold numbers from 0 are the ages between which a unit was watched. */
    private static Layout withAges(Layout layout, Set<String> chosen) {
        Role end = layout.has(TIME) ? TIME : REMOVED;
        boolean ages = layout.has(INSTALLED)
                && layout.has(end)
                && !layout.has(HistoryColumns.ENTRY)
                && !chosen.contains(INSTALLED.key())
                && layout.heading(INSTALLED).stem().equals("start")
                && !holdsDates(layout, INSTALLED)
                && !isMetered(layout)
                && (layout.heading(end).key().matches("stop.*|exit.*")
                        || layout.rows().stream()
                                .anyMatch(line ->
                                        line.at(layout.column(INSTALLED)).text().equals("0")));
        return ages
                ? layout.with(HistoryColumns.ENTRY, layout.column(INSTALLED))
                        .with(TIME, layout.column(end))
                        .with(INSTALLED, -1)
                        .with(REMOVED, -1)
                : layout;
    }

    /** Bounds count as a pair, or the lower one beside a time. Beside a pair, "T" is the age at truncation. */
    private static Layout withIntervals(Layout layout, Set<String> chosen) {
        if (!layout.has(HistoryColumns.LOWER) || !layout.has(HistoryColumns.UPPER)) {
            boolean plain = chosen.contains(HistoryColumns.LOWER.key())
                    || HistoryColumns.LAST_INSPECTED
                            .rank(layout.heading(HistoryColumns.LOWER))
                            .isPresent()
                    || layout.heading(HistoryColumns.LOWER).stem().equals("lower");
            return layout.with(HistoryColumns.UPPER, -1)
                    .with(
                            HistoryColumns.LOWER,
                            plain && !holdsDates(layout, HistoryColumns.LOWER)
                                    ? layout.column(HistoryColumns.LOWER)
                                    : -1);
        }
        boolean truncation = layout.heading(TIME).key().equals("t") && !layout.has(HistoryColumns.ENTRY);
        if (layout.has(TIME)
                && !truncation
                && layout.heading(HistoryColumns.LOWER).key().length() == 1
                && !chosen.contains(HistoryColumns.LOWER.key())) {
            return layout.with(HistoryColumns.LOWER, -1).with(HistoryColumns.UPPER, -1);
        }
        return (truncation ? layout.with(HistoryColumns.ENTRY, layout.column(TIME)) : layout)
                .with(TIME, -1)
                .with(INSTALLED, -1)
                .with(REMOVED, -1)
                .with(FAILED_ON, -1);
    }

    /** The ages of the failures in one column, and those of the survivors in another. */
    private static Optional<Layout> asTwoLists(Layout found, Findings findings) {
        Layout layout = found.with(EVENT, -1);
        layout = layout.with(
                HistoryColumns.FAILURES,
                layout.candidates(HistoryColumns.FAILURES).stream().findFirst().orElse(-1));
        layout = layout.with(
                HistoryColumns.SUSPENSIONS,
                Stream.of(HistoryColumns.SUSPENSIONS, HistoryColumns.SURVIVORS)
                        .map(layout::candidates)
                        .flatMap(List::stream)
                        .findFirst()
                        .orElse(-1));
        boolean lists = !found.has(TIME)
                && !found.has(INSTALLED)
                && !found.has(HistoryColumns.UPPER)
                && layout.has(HistoryColumns.FAILURES)
                && layout.has(HistoryColumns.SUSPENSIONS);
        if (lists) {
            findings.note(layout.title(layout.column(HistoryColumns.FAILURES))
                    + " lists the ages at which units failed, and "
                    + layout.title(layout.column(HistoryColumns.SUSPENSIONS)) + " those of units that had not.");
        }
        return lists ? Optional.of(layout) : Optional.empty();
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

    /** That of the heading, or else the first that a time is written with. */
    static String unit(Layout layout) {
        String headed = Stream.concat(
                        Stream.of(TIME, HistoryColumns.LOWER, HistoryColumns.FAILURES)
                                .map(role -> layout.heading(role).unit()),
                        Cells.unitColumns(layout).stream()
                                .flatMap(c -> layout.rows().stream()
                                        .limit(1)
                                        .map(line -> line.at(c).text())))
                .filter(label -> Unit.named(label).isPresent())
                .findFirst()
                .orElse("");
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
}
