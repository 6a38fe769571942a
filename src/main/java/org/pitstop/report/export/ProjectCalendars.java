package org.pitstop.report.export;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.analysis.schedule.Period;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Seat;
import org.pitstop.model.WorkCalendar;
import org.pitstop.report.Clock;
import org.pitstop.report.Words;

/** The calendars of a Project file. Each works round the clock, with the shifts as exceptions on the days of the break. */
final class ProjectCalendars {
    static final int ALWAYS = 1;

    /** Project holds no more working times in one day. */
    private static final int MOST_TIMES = 5;

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private record Hours(LocalTime from, LocalTime to) {}

    private record Calendar(int id, String name, SortedMap<LocalDate, List<Hours>> days) {}

    private final Instance instance;
    private final Clock clock;
    private final LocalDateTime start;
    private final long finish;
    private final Map<WorkCalendar, Calendar> calendars = new LinkedHashMap<>();

    ProjectCalendars(Plan plan, Clock clock) {
        this.clock = clock;
        instance = plan.instance();
        finish = plan.finish().ticks();
        start = instance.start()
                .orElseGet(() -> LocalDate.now(ZoneId.systemDefault()).atStartOfDay());
        calendars.put(
                instance.calendarOf(List.of()), new Calendar(ALWAYS, Words.get("project.always"), new TreeMap<>()));
    }

    String stamp(long ticks) {
        return STAMP.format(at(ticks));
    }

    /** The calendar of the times when the whole team is on shift. */
    int idOf(List<Seat> team) {
        return of(team).id();
    }

    /** Whether Project can hold the team's shifts as they are. */
    boolean holds(List<Seat> team) {
        return of(team).days().values().stream().allMatch(hours -> hours.size() <= MOST_TIMES);
    }

    int size() {
        return calendars.size();
    }

    void write(XmlOut xml) {
        for (Calendar calendar : calendars.values()) {
            xml.within("Calendar", () -> {
                xml.put("UID", calendar.id())
                        .put("Name", calendar.name())
                        .put("IsBaseCalendar", 1)
                        .put("BaseCalendarUID", -1);
                xml.within(
                        "WeekDays",
                        () -> IntStream.rangeClosed(1, 7)
                                .forEach(day -> xml.within(
                                        "WeekDay",
                                        () -> hours(
                                                xml.put("DayType", day),
                                                List.of(new Hours(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT))))));
                if (!calendar.days().isEmpty()) {
                    xml.within(
                            "Exceptions",
                            () -> calendar.days()
                                    .forEach((date, hours) ->
                                            xml.within("Exception", () -> exception(xml, date, hours))));
                }
            });
        }
    }

    private static void exception(XmlOut xml, LocalDate date, List<Hours> hours) {
        xml.put("EnteredByOccurrences", 0)
                .within(
                        "TimePeriod",
                        () -> xml.put("FromDate", date + "T00:00:00").put("ToDate", date + "T23:59:00"))
                .put("Occurrences", 1)
                .put("Name", date)
                .put("Type", 1);
        hours(xml, hours);
    }

    /** Beyond the most that Project holds, the last working time runs on through the rest. */
    private static void hours(XmlOut xml, List<Hours> hours) {
        xml.put("DayWorking", hours.isEmpty() ? 0 : 1);
        if (!hours.isEmpty()) {
            xml.within(
                    "WorkingTimes",
                    () -> IntStream.range(0, Math.min(MOST_TIMES, hours.size()))
                            .forEach(i -> xml.within(
                                    "WorkingTime",
                                    () -> xml.put(
                                                    "FromTime",
                                                    TIME.format(hours.get(i).from()))
                                            .put(
                                                    "ToTime",
                                                    TIME.format(hours.get(i + 1 == MOST_TIMES ? hours.size() - 1 : i)
                                                            .to())))));
        }
    }

    private Calendar of(List<Seat> team) {
        return calendars.computeIfAbsent(instance.calendarOf(team), shifts -> {
            String crews = team.stream()
                    .map(seat -> instance.people().get(seat.person()).crew().name())
                    .distinct()
                    .collect(Collectors.joining(" + "));
            int id = calendars.size() + 1;
            return new Calendar(
                    id,
                    Words.get("project.calendar", id - 1, crews.substring(0, Math.min(36, crews.length()))),
                    days(shifts));
        });
    }

    /** From the first day of the break to the day after the work ends. */
    private SortedMap<LocalDate, List<Hours>> days(WorkCalendar shifts) {
        SortedMap<LocalDate, List<Hours>> days = new TreeMap<>();
        start.toLocalDate()
                .datesUntil(at(finish).toLocalDate().plusDays(2))
                .forEach(date -> days.put(date, new ArrayList<>()));
        for (Period period : Period.within(shifts, 0, finish + 2 * clock.dayTicks())) {
            for (LocalDateTime from = at(period.from()); from.isBefore(at(period.to())); ) {
                LocalDateTime to = Collections.min(
                        List.of(at(period.to()), from.toLocalDate().plusDays(1).atStartOfDay()));
                days.getOrDefault(from.toLocalDate(), new ArrayList<>())
                        .add(new Hours(from.toLocalTime(), to.toLocalTime()));
                from = to;
            }
        }
        return days;
    }

    private LocalDateTime at(long ticks) {
        return start.plusSeconds(clock.seconds(ticks));
    }
}
