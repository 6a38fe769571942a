package org.pitstop.io.history;

import static org.pitstop.io.history.HistoryColumns.COUNT;
import static org.pitstop.io.history.HistoryColumns.ENTRY;
import static org.pitstop.io.history.HistoryColumns.EVENT;
import static org.pitstop.io.history.HistoryColumns.FAILED_ON;
import static org.pitstop.io.history.HistoryColumns.FAILURES;
import static org.pitstop.io.history.HistoryColumns.GROUP;
import static org.pitstop.io.history.HistoryColumns.INSTALLED;
import static org.pitstop.io.history.HistoryColumns.REMOVED;
import static org.pitstop.io.history.HistoryColumns.SUSPENSIONS;
import static org.pitstop.io.history.HistoryColumns.TIME;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Dates;
import org.pitstop.io.table.Doubt;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;
import org.pitstop.io.table.Unit;
import org.pitstop.lifedata.Life;

/** Turns a row into lives. A row that cannot be one is named, and never dropped. */
final class LifeCells {
    private static final Pattern ENDLESS = Pattern.compile("(?i)\\+?(?:inf|infinity|infinite|∞)|\\*|\\.");
    private static final long MOST_IN_A_ROW = 1_000_000_000;

    private final FailureHistory.Options options;
    private final Findings findings;
    private final Layout layout;
    private final Cells cells;
    private final Dates dates;
    private final EventCodes codes;
    private final boolean dated;
    private final boolean metered;
    private final String unit;
    private final boolean namesGroupsOnce;
    private String groupAbove = "";

    LifeCells(Layout layout, EventCodes codes, FailureHistory.Options options, Findings findings) {
        this.layout = layout;
        this.codes = codes;
        this.options = options;
        this.findings = findings;
        List<String> named = !layout.has(GROUP)
                ? List.of()
                : layout.rows().stream()
                        .map(line -> line.at(layout.column(GROUP)).text())
                        .filter(text -> !text.isEmpty())
                        .toList();
        namesGroupsOnce = !named.isEmpty()
                && IntStream.range(1, named.size()).noneMatch(i -> named.get(i).equals(named.get(i - 1)));
        metered = HistoryLayout.isMetered(layout);
        dated = !layout.has(TIME) && layout.has(INSTALLED) && !metered;
        unit = dated ? options.unit() : metered ? layout.heading(REMOVED).unit() : HistoryLayout.unit(layout);
        cells = new Cells(
                layout,
                metered
                        ? List.of(INSTALLED, REMOVED, ENTRY, COUNT)
                        : List.of(
                                TIME, ENTRY, COUNT, HistoryColumns.LOWER, HistoryColumns.UPPER, FAILURES, SUSPENSIONS),
                findings);
        dates = new Dates(cells, List.of(INSTALLED, REMOVED, FAILED_ON, ENTRY), findings);
    }

    boolean dated() {
        return dated;
    }

    String unit() {
        return unit;
    }

    String group(Line line) {
        String written = cells.text(line, GROUP);
        if (written.isEmpty() && namesGroupsOnce) {
            findings.note("A row with no group belongs to the one named above it.");
            written = groupAbove;
        }
        groupAbove = written;
        if (written.isEmpty() && layout.has(GROUP)) {
            cells.bad(line, GROUP, "the group is missing; fill it in");
        }
        return written;
    }

    List<Life> lives(Line line) {
        if (layout.has(HistoryColumns.UPPER)) {
            boolean running = cells.entry(line, HistoryColumns.UPPER).isMissing()
                    || ENDLESS.matcher(cells.text(line, HistoryColumns.UPPER)).matches();
            return life(
                            line,
                            COUNT,
                            !running && (!layout.has(EVENT) || failed(line)),
                            running ? HistoryColumns.LOWER : HistoryColumns.UPPER)
                    .stream()
                    .toList();
        }
        if (layout.has(FAILURES) && !layout.has(TIME)) {
            return Stream.of(FAILURES, SUSPENSIONS)
                    .filter(role -> !cells.entry(line, role).isMissing())
                    .flatMap(role -> life(line, COUNT, role.equals(FAILURES), role).stream())
                    .toList();
        }
        if (layout.has(FAILURES)) {
            return Stream.of(FAILURES, SUSPENSIONS)
                    .filter(role -> !cells.entry(line, role).isMissing()
                            && cells.number(line, role).asDouble() != 0)
                    .flatMap(role -> life(line, role, role.equals(FAILURES), TIME).stream())
                    .toList();
        }
        return life(line, COUNT, failed(line), TIME).stream().toList();
    }

    private boolean hasEnded(Line line) {
        return metered || !dates.isMissing(line, REMOVED) || !dates.isMissing(line, FAILED_ON);
    }

    /** @param aged the column of its age, where that does not come from dates or readings */
    private Optional<Life> life(Line line, Role counted, boolean failed, Role aged) {
        double count = layout.has(counted) ? figure(line, counted, cells.number(line, counted)) : 1;
        if (count > MOST_IN_A_ROW || count > Math.floor(count)) {
            cells.bad(
                    line,
                    counted,
                    "count is " + cells.text(line, counted) + "; it must be a whole number up to 1,000,000,000");
            return Optional.empty();
        }
        Role end = layout.has(aged)
                ? aged
                : metered || (dates.isMissing(line, FAILED_ON) && layout.has(REMOVED)) ? REMOVED : FAILED_ON;
        Optional<LocalDateTime> installed = dated ? dates.read(line, INSTALLED) : Optional.empty();
        double time = dated
                ? ageFromDates(line, installed, end, hasEnded(line), failed)
                : metered ? ageFromMeter(line) : age(line, aged);
        double entry = entry(line, installed);
        if (failed && time == 0) {
            cells.bad(
                    line,
                    end,
                    "a failure at age 0 fits no Weibull; give its true age, or remove the row if the unit never ran");
        } else if (entry > time || (failed && entry == time)) {
            cells.bad(
                    line,
                    ENTRY,
                    "entry is " + cells.text(line, ENTRY) + "; observation must begin before the unit's life ends");
        } else if (!Double.isNaN(time + entry) && count >= 1) {
            double lower = failed && layout.has(HistoryColumns.LOWER) ? lower(line, time) : time;
            if (lower <= time) {
                return Optional.of(new Life(time, failed, (long) count, entry, Math.max(entry, lower)));
            }
            cells.bad(
                    line,
                    HistoryColumns.LOWER,
                    "lower is " + cells.text(line, HistoryColumns.LOWER)
                            + "; it must be at most the age by which the unit had failed");
        }
        return Optional.empty();
    }

    private boolean failed(Line line) {
        boolean ended = hasEnded(line);
        if (EventColumn.isMarked(layout, line)) {
            return false;
        }
        if (!layout.has(EVENT)) {
            return layout.has(FAILED_ON) ? !dates.isMissing(line, FAILED_ON) : !layout.has(REMOVED) ? !dated : ended;
        }
        Entry event = cells.entry(line, EVENT);
        if (event.isMissing() && dated && !ended) {
            return false;
        }
        Optional<Boolean> failed = codes.failed(event);
        if (failed.isEmpty()
                && event.isMissing()
                && (!event.isBlank()
                        || findings.open().stream().noneMatch(doubt -> doubt.topic() == Topic.FAILED_CODE))) {
            cells.bad(line, EVENT, "the event is missing; say whether the unit failed or was still running");
        }
        return failed.orElse(false);
    }

    /** Of a pair of bounds, a blank lower means from new. Beside a time, it means that the time is exact. */
    private double lower(Line line, double time) {
        boolean blank = cells.entry(line, HistoryColumns.LOWER).isMissing()
                || cells.text(line, HistoryColumns.LOWER).equalsIgnoreCase("-inf");
        return !blank ? age(line, HistoryColumns.LOWER) : layout.has(HistoryColumns.UPPER) ? 0 : time;
    }

    private double age(Line line, Role role) {
        Entry entry = cells.entry(line, role);
        String text = entry.text();
        Entry age = role.equals(TIME) && EventColumn.isMarked(layout, line)
                ? Entry.text(text.substring(0, text.length() - 1))
                : entry;
        return figure(line, role, cells.amount(line, role, age, unit));
    }

    private double ageFromMeter(Line line) {
        double age = figure(line, REMOVED, cells.amount(line, REMOVED, unit))
                - figure(line, INSTALLED, cells.amount(line, INSTALLED, unit));
        if (age < 0) {
            cells.bad(
                    line,
                    REMOVED,
                    "the reading " + cells.text(line, REMOVED) + " is below that at installation, "
                            + cells.text(line, INSTALLED) + "; mend one of them");
            return Double.NaN;
        }
        return age;
    }

    /** NaN where it cannot be had. */
    private double ageFromDates(Line line, Optional<LocalDateTime> installed, Role end, boolean ended, boolean failed) {
        Optional<LocalDateTime> until =
                ended ? dates.read(line, end) : options.asOf().map(LocalDate::atStartOfDay);
        if (dates.isMissing(line, INSTALLED)) {
            cells.bad(line, INSTALLED, "the installation date is missing; fill it in");
        } else if (!ended && failed) {
            cells.bad(line, end, "the unit failed, but has no date for that; fill it in");
        } else if (!ended && until.isEmpty()) {
            findings.leaveOpen(new Doubt(
                    Topic.AS_OF,
                    "Units with no removal date, as in row " + line.number()
                            + ", are still in service, and their ages depend on the day of the export.",
                    List.of(new Doubt.Option("YYYY-MM-DD", "that day"))));
        } else if (installed.isPresent() && until.isPresent()) {
            double age = between(installed.get(), until.get());
            if (ended && until.get().getYear() > LocalDate.now(ZoneOffset.UTC).getYear() + 1) {
                cells.bad(
                        line,
                        end,
                        until.get().toLocalDate() + " lies in the future; clear it if the unit is still in service");
            } else if (ended
                    && options.asOf().filter(until.get().toLocalDate()::isAfter).isPresent()) {
                findings.note("Some removals are later than the as-of date. They count as they are; check that date.");
            }
            if (age >= 0
                    || (!ended
                            && installed.get().toLocalDate().equals(until.get().toLocalDate()))) {
                return Math.max(0, age);
            }
            if (findings.open().stream().noneMatch(doubt -> doubt.topic() == Topic.DATES)) {
                cells.bad(
                        line,
                        ended ? end : INSTALLED,
                        (ended ? "the removal on " : "the as-of date, ")
                                + until.get().toLocalDate() + (ended ? "" : ",") + " is before the installation on "
                                + installed.get().toLocalDate() + "; mend one of them");
            }
        }
        return Double.NaN;
    }

    /** An age, or in a table of dates also the date on which records began. */
    private double entry(Line line, Optional<LocalDateTime> installed) {
        Entry entry = cells.entry(line, ENTRY);
        if (entry.isMissing()) {
            return 0;
        }
        if (dated && (entry.kind() == Entry.Kind.DATE || entry.text().matches(".+[-/. ].+[-/. ].+|[0-9]{8}"))) {
            return dates.read(line, ENTRY)
                    .flatMap(from -> installed.map(start -> Math.max(0, between(start, from))))
                    .orElse(Double.NaN);
        }
        return figure(line, ENTRY, cells.amount(line, ENTRY, unit));
    }

    private double between(LocalDateTime from, LocalDateTime to) {
        return Duration.between(from, to).toSeconds()
                / Unit.named(unit).orElse(Unit.DAY).size();
    }

    /** NaN, with the cell named, unless it is a number of 0 or more. */
    private double figure(Line line, Role role, Cell cell) {
        double value = cell.asDouble();
        if (value >= 0 && Double.isFinite(value)) {
            return value;
        }
        cells.bad(
                line,
                role,
                role.key() + " is " + (cell.isBlank() ? "missing" : Names.quote(cells.text(line, role)))
                        + "; it must be a number of 0 or more" + (value > 0 ? ", below 1e308" : ""));
        return Double.NaN;
    }
}
