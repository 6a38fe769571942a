package org.pitstop.io.history;

import static org.pitstop.io.history.HistoryColumns.EVENT;
import static org.pitstop.io.history.HistoryColumns.FAILED_ON;
import static org.pitstop.io.history.HistoryColumns.INSTALLED;
import static org.pitstop.io.history.HistoryColumns.REMOVED;
import static org.pitstop.io.history.HistoryColumns.TIME;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
        Layout layout = found;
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
        for (int column : layout.candidates(HistoryColumns.LAST_INSPECTED)) {
            findings.note(layout.title(column)
                    + " was passed over. Intervals are not fitted, so a failure counts at the time when it was found.");
        }
        return EventColumn.settle(layout, findings);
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
}
