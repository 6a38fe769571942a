package org.pitstop.io.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Names;

/** Reads dates as exports write them. Whether the day or the month comes first is settled by all the dates of a table. */
public final class Dates {
    private static final Pattern WITH_TIME = Pattern.compile(
            "(?i)(.{6,40}?)(?:(?:T|,? +)(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|[-+]\\d{2}(?::?\\d{2})?)?)?");
    private static final Pattern SERIAL = Pattern.compile("[1-6]\\d{4}([.,]\\d+)?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.](\\d{1,2})[-/.](\\d{1,2})|(\\d{2})(\\d{2}))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern NAMED = Pattern.compile(
            "(?:\\p{L}+, )?(?:(\\d{1,2})(?:st|nd|rd|th)?[-/. ]*(\\p{L}{3,})|(\\p{L}{3,})[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?)[-/., ]+(\\d{4}|\\d{2})");
    private static final Pattern NO_DATE = Pattern.compile(
            "(?:0[-/.0]{5,9}|(?:9999|9998|2999|4712|2099|2100|2199|3000)[-/.]?\\d\\d[-/.]?\\d\\d|.{4,7}[-/. ](?:9999|9998|2999|4712|2099|2100|2199|3000)"
                    + "|(?:1900|1753|0001)[-/.]?01[-/.]?0[01]|1899-12-3[01]|0?[01][-/.]0?[01][-/.](?:1900|1753|0001))(?:[T ].*)?");
    private static final List<Locale> LANGUAGES = Stream.of("en", "de", "fr", "es", "pt", "it", "nl")
            .map(Locale::forLanguageTag)
            .toList();

    private final Cells cells;
    private final List<Role> roles;
    private final Findings findings;
    private final Map<String, Integer> months = new HashMap<>();
    private @Nullable Set<Boolean> dayFirstShown;
    private @Nullable Boolean halfConverted;

    /** @param roles the columns that hold dates */
    public Dates(Cells cells, List<Role> roles, Findings findings) {
        this.cells = cells;
        this.roles = roles;
        this.findings = findings;
    }

    /** Empty if the cell is missing, or is no date, in which case it is named. A time with an offset is taken to UTC. */
    public Optional<LocalDateTime> read(Line line, Role role) {
        Entry entry = cells.entry(line, role);
        if (isMissing(line, role)) {
            return Optional.empty();
        }
        Optional<LocalDateTime> date = parse(line, role, DateText.usual(entry.text()))
                .map(read -> entry.kind() == Entry.Kind.DATE ? unswapped(line, role, read) : read)
                .map(read -> inCommonEra(line, role, read));
        if (date.isEmpty()) {
            cells.bad(
                    line,
                    role,
                    entry.text().matches("1[34]\\d\\d[-/.].*")
                            ? otherCalendar(entry.text())
                            : Names.quote(entry.text()) + " is not a date; write it as 2024-04-30");
        }
        return date;
    }

    /** Thai years are 543 ahead. The two Hijri calendars share their years and differ in their months, so they are named. */
    private LocalDateTime inCommonEra(Line line, Role role, LocalDateTime date) {
        if (date.getYear() >= 2450 && date.getYear() < 2650) {
            findings.note(
                    "Years such as " + date.getYear() / 100 * 100 + " were read as those of the Buddhist calendar.");
            return date.minusYears(543);
        }
        if (date.getYear() < 1850) {
            cells.bad(line, role, otherCalendar(cells.entry(line, role).text()));
        }
        return date;
    }

    private static String otherCalendar(String text) {
        return Names.quote(text) + " is mistyped, or of another calendar, such as the Hijri; write it as 2024-04-30";
    }

    /**
     * A spreadsheet that expects the other order turns every date that it can into a wrong one, and leaves the rest as
     * text. So the stored dates all have a day up to 12, and the texts all have one above.
     */
    private LocalDateTime unswapped(Line line, Role role, LocalDateTime date) {
        if (halfConverted == null) {
            List<Entry> all = dayFirstShown().size() != 1
                    ? List.of()
                    : cells.layout().rows().stream()
                            .flatMap(row -> roles.stream()
                                    .map(each -> row.at(cells.layout().column(each))))
                            .toList();
            halfConverted = !all.isEmpty()
                    && all.stream().allMatch(entry -> {
                        Matcher parts =
                                (entry.kind() == Entry.Kind.DATE ? YEAR_FIRST : YEAR_LAST).matcher(entry.text());
                        return !parts.lookingAt()
                                || (entry.kind() == Entry.Kind.DATE
                                        ? parts.group(3) != null && number(parts, 3) <= 12
                                        : Math.max(number(parts, 1), number(parts, 3)) > 12);
                    });
        }
        if (!halfConverted || date.getDayOfMonth() > 12 || date.getDayOfMonth() == date.getMonthValue()) {
            return date;
        }
        LocalDateTime swapped = date.withDayOfMonth(date.getMonthValue()).withMonth(date.getDayOfMonth());
        return findings.ask(
                                Topic.HALF_CONVERTED,
                                cells.layout().address(line, role)
                                        + ": a spreadsheet made dates of some cells and left the others as text, which it does when it takes the day for the month.",
                                List.of(
                                        new Doubt.Option(
                                                "swap",
                                                "it is " + swapped.getDayOfMonth() + " "
                                                        + name(swapped.getMonthValue())),
                                        new Doubt.Option(
                                                "keep",
                                                "it is " + date.getDayOfMonth() + " " + name(date.getMonthValue()))))
                        .equals(Optional.of("keep"))
                ? date
                : swapped;
    }

    /** Whether the cell is missing, or holds what databases write for no date, such as 9999-12-31 or 00.00.0000. */
    public boolean isMissing(Line line, Role role) {
        Entry entry = cells.entry(line, role);
        String text = entry.text();
        // The pattern is too slow for a million ordinary dates.
        boolean placeholder =
                (text.contains("00") || text.contains("99") || text.contains("4712") || text.contains("1753"))
                        && NO_DATE.matcher(text).matches();
        if (placeholder) {
            findings.note("Dates such as 9999-12-31, 1900-01-01 and 00.00.0000 were read as no date.");
        }
        return placeholder || entry.isMissing();
    }

    private Optional<LocalDateTime> parse(Line line, Role role, String text) {
        if (SERIAL.matcher(text).matches()) {
            findings.note("Dates such as 45000 were read as a spreadsheet's count of days since 1900.");
            return Optional.of(LocalDate.of(1899, 12, 30)
                    .atStartOfDay()
                    .plusSeconds(Math.round(86_400 * Double.parseDouble(text.replace(',', '.')))));
        }
        Matcher parts = WITH_TIME.matcher(text);
        try {
            return parts.matches()
                    ? day(line, role, parts.group(1)).map(day -> withTime(day, parts))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private Optional<LocalDate> day(Line line, Role role, String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            int month = date.group(2) == null ? 4 : 2;
            return Optional.of(LocalDate.of(number(date, 1), number(date, month), number(date, month + 1)));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            int day = isDayFirst(line, role, date) ? 1 : 3;
            return Optional.of(LocalDate.of(year(date.group(4)), number(date, 4 - day), number(date, day)));
        }
        if (date.usePattern(NAMED).matches()) {
            boolean dayFirst = date.group(1) != null;
            int month = months.computeIfAbsent(Heading.fold(date.group(dayFirst ? 2 : 3)), Dates::month);
            return Optional.of(LocalDate.of(year(date.group(5)), month, number(date, dayFirst ? 1 : 4)));
        }
        return Optional.empty();
    }

    private boolean isDayFirst(Line line, Role role, Matcher date) {
        Set<Boolean> shown = dayFirstShown();
        int first = number(date, 1);
        int second = number(date, 3);
        if (findings.choices().answer(Topic.DATES).isEmpty()) {
            if (shown.size() == 1) {
                return shown.contains(true);
            }
            // Nobody who writes dates with points puts the month first.
            if (first == second || (shown.isEmpty() && date.group(2).equals("."))) {
                return true;
            }
        }
        if (first < 1 || second < 1 || Math.max(first, second) > 12) {
            if (shown.size() > 1 && findings.choices().answer(Topic.DATES).isEmpty()) {
                ask(line, role, date.group(), "the day first", "the month first");
            }
            return findings.choices().answer(Topic.DATES).map("dmy"::equals).orElse(first > 12);
        }
        return ask(line, role, date.group(), first + " " + name(second), second + " " + name(first));
    }

    private boolean ask(Line line, Role role, String text, String dayFirst, String monthFirst) {
        String cause = dayFirstShown().size() > 1
                ? "some dates have the day first, and others the month."
                : Names.quote(text) + " reads two ways, and no other date shows whether the day comes first.";
        return findings.ask(
                        Topic.DATES,
                        cells.layout().address(line, role) + ": " + cause,
                        List.of(new Doubt.Option("dmy", dayFirst), new Doubt.Option("mdy", monthFirst)))
                .map("dmy"::equals)
                .orElse(true);
    }

    private Set<Boolean> dayFirstShown() {
        if (dayFirstShown == null) {
            dayFirstShown = cells.layout().rows().stream()
                    .flatMap(line -> roles.stream()
                            .map(role -> YEAR_LAST.matcher(
                                    line.at(cells.layout().column(role)).text())))
                    .filter(date -> date.lookingAt() && (number(date, 1) > 12) != (number(date, 3) > 12))
                    .map(date -> number(date, 1) > 12)
                    .collect(Collectors.toSet());
        }
        return dayFirstShown;
    }

    private static LocalDateTime withTime(LocalDate day, Matcher parts) {
        if (parts.group(2) == null) {
            return day.atStartOfDay();
        }
        String half = parts.group(5);
        int hour = half == null ? number(parts, 2) : number(parts, 2) % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        String zone = Objects.requireNonNullElse(parts.group(6), "Z");
        // SAP ends a day at 24:00, which stays on that day.
        boolean midnight = hour == 24 && number(parts, 3) == 0;
        return midnight
                ? day.atTime(23, 59, 59)
                : day.atTime(hour, number(parts, 3), parts.group(4) == null ? 0 : number(parts, 4))
                        .minusSeconds(
                                Character.isLetter(zone.charAt(0))
                                        ? 0
                                        : ZoneOffset.of(zone).getTotalSeconds());
    }

    /** Two digits mean the latest such year that is not after next year, since a history lies in the past. */
    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        int latest = Year.now(ZoneOffset.UTC).getValue() + 1;
        return digits.length() == 4 ? year : latest - Math.floorMod(latest - year, 100);
    }

    /** 0 unless it starts the name of exactly one month. */
    private static int month(String start) {
        int[] fitting = IntStream.rangeClosed(1, 12)
                .filter(month -> LANGUAGES.stream()
                        .anyMatch(language -> Heading.fold(Month.of(month).getDisplayName(TextStyle.FULL, language))
                                .startsWith(start)))
                .toArray();
        return fitting.length == 1 ? fitting[0] : 0;
    }

    private static String name(int month) {
        return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
