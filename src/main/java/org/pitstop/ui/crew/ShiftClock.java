package org.pitstop.ui.crew;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.FieldText;
import org.pitstop.io.table.Unit;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;
import org.pitstop.ui.table.FieldNotation;

/**
 * A crew's shifts as clock times: "06:00-12:00; 12:30-18:00" for every day, "Mon-Fri 07:00-15:30" for some. Shifts that
 * repeat neither daily nor weekly are counted from the start of the break: "from the start 0-8; 10-14 every 30".
 */
public final class ShiftClock {
    private static final int DAY = 24 * 60;
    private static final int WEEK = 7 * DAY;
    private static final String RELATIVE = "from the start ";
    private static final String EVERY = " every ";
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final Pattern SHIFT = Pattern.compile(
            "(?i)(?:([a-z]{3})[a-z]*(?: ?[-–] ?([a-z]{3})[a-z]*)? )?([01]?\\d|2[0-4])(?:[:.]([0-5]\\d))? ?(?:-|–|to) ?([01]?\\d|2[0-4])(?:[:.]([0-5]\\d))?");

    private final Units units;

    /** The minute of the week at which the break starts. Empty where there is no clock to go by. */
    private final OptionalInt origin;

    private final double minutesInUnit;

    public ShiftClock(Document document) {
        units = document.units();
        Optional<Unit> unit = NumberText.isHours(units.work())
                ? Optional.of(Unit.HOUR)
                : Unit.named(units.work()).filter(Unit.HOUR::convertsTo);
        minutesInUnit = unit.map(known -> known.size() / 60).orElse(1.0);
        origin = start(document).filter(any -> unit.isPresent()).stream()
                .mapToInt(
                        start -> (start.getDayOfWeek().getValue() - 1) * DAY + start.getHour() * 60 + start.getMinute())
                .findFirst();
    }

    public static Optional<LocalDateTime> start(Document document) {
        try {
            return Optional.of(LocalDateTime.parse(document.get(Field.START).plain()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Lets every crew keep its clock times when the start of the break moves. */
    public static Document keepingClockTimes(Document before, Document after) {
        ShiftClock was = new ShiftClock(before);
        ShiftClock now = new ShiftClock(after);
        return was.origin.isEmpty() || now.origin.isEmpty()
                ? after
                : after.withCrew(after.crew().stream()
                        .map(crew -> was.onClock(crew)
                                .map(text -> now.with(crew, text))
                                .orElse(crew))
                        .toList());
    }

    public boolean hasClock() {
        return origin.isPresent();
    }

    public String describe(CrewRow crew) {
        Cell shifts = crew.get(Field.SHIFTS);
        if (!(shifts instanceof Cell.Spans)) {
            return shifts.plain();
        }
        Cell cycle = crew.get(Field.SHIFT_CYCLE);
        return onClock(crew)
                .orElseGet(() -> RELATIVE
                        + FieldText.write(shifts, Cell::plain)
                        + (cycle.isBlank() ? "" : EVERY + cycle.plain()));
    }

    /** Text that is no list of shifts is kept as it is, for validation to name. */
    public CrewRow with(CrewRow crew, String text) {
        if (text.startsWith(RELATIVE) || origin.isEmpty()) {
            String[] parts = text.substring(text.startsWith(RELATIVE) ? RELATIVE.length() : 0)
                    .split(EVERY, 2);
            NumberText numbers = new NumberText('.', false);
            return crew.with(Field.SHIFTS, new FieldNotation(FieldType.SPANS, units).parse(parts[0], numbers))
                    .with(Field.SHIFT_CYCLE, parts.length == 1 ? Cell.blank() : numbers.hours(parts[1]));
        }
        Optional<BitSet> week = minutesOfWeek(text);
        if (week.isEmpty()) {
            return crew.with(Field.SHIFTS, Cell.text(text)).with(Field.SHIFT_CYCLE, Cell.blank());
        }
        int cycle = IntStream.range(DAY, WEEK)
                        .allMatch(minute -> week.get().get(minute) == week.get().get(minute - DAY))
                ? DAY
                : WEEK;
        BitSet there = new BitSet();
        IntStream.range(0, cycle)
                .filter(minute -> week.get().get((minute + origin.getAsInt()) % WEEK))
                .forEach(there::set);
        List<Cell.Span> spans = new ArrayList<>();
        for (int from = there.nextSetBit(0); from >= 0; from = there.nextSetBit(there.nextClearBit(from))) {
            spans.add(new Cell.Span(time(from), time(there.nextClearBit(from))));
        }
        return crew.with(Field.SHIFTS, new Cell.Spans(spans)).with(Field.SHIFT_CYCLE, time(cycle));
    }

    /** In units of work from the start of the break, each midnight up to its end, with the day that begins there. */
    public Map<Double, String> midnights(double breakLength) {
        Map<Double, String> midnights = new LinkedHashMap<>();
        origin.ifPresent(start -> {
            for (int day = start / DAY;
                    (day * DAY - start) / minutesInUnit < breakLength && midnights.size() < 400;
                    day++) {
                midnights.put(Math.max(0, (day * DAY - start) / minutesInUnit), DAYS.get(day % 7));
            }
        });
        return midnights;
    }

    private Optional<String> onClock(CrewRow crew) {
        long cycle = minutes(crew.get(Field.SHIFT_CYCLE));
        if (origin.isEmpty()
                || (cycle != DAY && cycle != WEEK)
                || !(crew.get(Field.SHIFTS) instanceof Cell.Spans shifts)) {
            return Optional.empty();
        }
        BitSet there = new BitSet();
        for (Cell.Span span : shifts.spans()) {
            long from = minutes(span.from());
            long to = minutes(span.to());
            if (from < 0 || to <= from || to > cycle) {
                return Optional.empty();
            }
            LongStream.range(from, to).forEach(minute -> there.set((int) ((minute + origin.getAsInt()) % cycle)));
        }
        // By the hours of a shift, the days on which it starts.
        Map<String, List<Integer>> days = new LinkedHashMap<>();
        int length = (int) cycle;
        for (int from = 0; from < length; from++) {
            if (there.get(from)
                    && (!there.get((from + length - 1) % length) || (from == 0 && there.cardinality() == length))) {
                int end = from;
                while (end < from + length && there.get(end % length)) {
                    end++;
                }
                for (int start = from; start < end; start += DAY) {
                    days.computeIfAbsent(
                                    clock(start) + "-" + clock(Math.min(end, start + DAY)), hours -> new ArrayList<>())
                            .add(start / DAY % 7);
                }
            }
        }
        return Optional.of(days.entrySet().stream()
                        .flatMap(shift -> length == DAY
                                ? Stream.of(shift.getKey())
                                : ranges(shift.getValue()).map(range -> range + " " + shift.getKey()))
                        .collect(Collectors.joining("; ")))
                .filter(text -> !text.isEmpty());
    }

    private static Stream<String> ranges(List<Integer> days) {
        return days.stream().filter(day -> !days.contains(day - 1)).map(first -> {
            int last = IntStream.iterate(first, days::contains, day -> day + 1)
                    .max()
                    .orElse(first);
            return DAYS.get(first) + (last == first ? "" : "-" + DAYS.get(last));
        });
    }

    /** From Monday at midnight. A shift that ends no later than it starts runs into the next day. */
    private static Optional<BitSet> minutesOfWeek(String text) {
        BitSet week = new BitSet();
        for (String item : text.split("[;,]", -1)) {
            Matcher shift = SHIFT.matcher(item.strip());
            if (!shift.matches()) {
                return Optional.empty();
            }
            int first = shift.group(1) == null ? 0 : day(shift.group(1));
            int last = shift.group(1) == null ? 6 : shift.group(2) == null ? first : day(shift.group(2));
            if (first < 0 || last < 0) {
                return Optional.empty();
            }
            int from = minute(shift.group(3), shift.group(4));
            int length = Math.floorMod(minute(shift.group(5), shift.group(6)) - from - 1, DAY) + 1;
            for (int day = first; day <= first + Math.floorMod(last - first, 7); day++) {
                IntStream.range(day * DAY + from, day * DAY + from + length).forEach(minute -> week.set(minute % WEEK));
            }
        }
        return Optional.of(week);
    }

    private static int day(String name) {
        return IntStream.range(0, 7)
                .filter(day -> DAYS.get(day).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }

    private static int minute(String hours, @Nullable String minutes) {
        return 60 * Integer.parseInt(hours) + (minutes == null ? 0 : Integer.parseInt(minutes));
    }

    private static String clock(int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", minute % DAY / 60, minute % 60);
    }

    /** -1 unless it is a whole number of minutes. */
    private long minutes(Cell time) {
        double minutes = time.asDouble() * minutesInUnit;
        return Math.abs(minutes - Math.rint(minutes)) < 0.01 ? Math.round(minutes) : -1;
    }

    private Cell time(int minutes) {
        return Cell.of(WorkTime.of(minutes / minutesInUnit).decimal());
    }
}
