package org.pitstop.report;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.Unit;
import org.pitstop.model.Instance;
import org.pitstop.model.WorkTime;

/** Labels the times of a break: by the clock if its start is known, and otherwise by the time since its start. */
public final class Clock {
    private static final long DAY_SECONDS = 86_400;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

    private final Figures figures;
    private final Optional<Double> unitSeconds;
    private final Optional<LocalDateTime> start;
    private final boolean weekdayIsEnough;

    public Clock(Instance instance, Figures figures) {
        this.figures = figures;
        String unit = figures.units().work();
        unitSeconds = (NumberText.isHours(unit) ? Optional.of(Unit.HOUR) : Unit.named(unit))
                .filter(Unit.HOUR::convertsTo)
                .map(Unit::size);
        start = instance.start().filter(any -> unitSeconds.isPresent());
        weekdayIsEnough = seconds(instance.horizon().ticks()) <= 6 * DAY_SECONDS;
    }

    /** Whether times are clock times. */
    public boolean isDated() {
        return start.isPresent();
    }

    /** Whether the unit of work is one of time, such as hours or minutes. If not, it is taken for hours where that is needed. */
    public boolean knowsItsUnit() {
        return unitSeconds.isPresent();
    }

    public long seconds(long ticks) {
        return Math.round((double) ticks / WorkTime.TICKS_PER_UNIT * unitSeconds.orElse(Unit.HOUR.size()));
    }

    public long ticks(long seconds) {
        return Math.max(1, Math.round(seconds / unitSeconds.orElse(Unit.HOUR.size()) * WorkTime.TICKS_PER_UNIT));
    }

    public long dayTicks() {
        return ticks(DAY_SECONDS);
    }

    /** The last midnight at or before the start of the break, so 0 or less. */
    public long midnight() {
        return start.map(LocalDateTime::toLocalTime)
                .filter(time -> !time.equals(LocalTime.MIDNIGHT))
                .map(time -> -ticks(time.toSecondOfDay()))
                .orElse(0L);
    }

    /** To the nearest minute. */
    public Optional<LocalDateTime> at(long ticks) {
        return start.map(begin -> begin.plusSeconds(seconds(ticks) + 30).truncatedTo(ChronoUnit.MINUTES));
    }

    /** "Sat 14:30", or "8:30 h". */
    public String time(WorkTime time) {
        return at(time.ticks())
                .map(when -> (weekdayIsEnough ? WEEKDAY : DAY).format(when) + " " + TIME.format(when))
                .orElseGet(() -> figures.duration(time));
    }

    /** "14:30", where the day goes without saying. */
    public String timeOfDay(long ticks) {
        return at(ticks).map(TIME::format).orElseGet(() -> figures.bareDuration(new WorkTime(ticks)));
    }

    /** "Sat 14:30 to 17:00". */
    public String span(WorkTime from, WorkTime to) {
        boolean oneDay = isDated() && day(from.ticks()).equals(day(to.ticks()));
        return Words.get(
                "trust.range",
                isDated() ? time(from) : figures.bareDuration(from),
                oneDay ? timeOfDay(to.ticks()) : time(to));
    }

    /** "Sat 6 Mar", or "Day 1". */
    public String day(long ticks) {
        return at(ticks).map(DAY::format).orElseGet(() -> Words.get("clock.day", ticks / dayTicks() + 1));
    }

    /** "Saturday 6 March 2027", or "Day 1". */
    public String date(long ticks) {
        return at(ticks).map(DATE::format).orElseGet(() -> day(ticks));
    }
}
