package org.pitstop.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.io.NumberText;

/** Reads the cells of a table as what their columns mean. The table as a whole settles what one cell leaves open. */
public final class Cells {
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,60}[0-9]) ?(\\p{L}{1,12}\\.?)");
    private static final Pattern CLOCK = Pattern.compile("([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9]))?");
    private static final Pattern COMPOUND = Pattern.compile("[0-9]{1,6} ?\\p{L}{1,12} ?[0-9]{1,3}(?: ?\\p{L}.{0,24})?");
    private static final Role UNIT_OF_MEASURE = Role.listed("unit of measure", "unitOfMeasure");
    private static final Set<String> TICKS = Set.of("x", "✓", "✔", "✅");

    private final Layout layout;
    private final List<Role> numeric;
    private final Findings findings;
    private final List<Integer> unitColumns;
    private final Map<Role, Set<Character>> marksShown = new HashMap<>();
    private final Map<Role, Boolean> ticked = new HashMap<>();
    private final Map<Role, Cell> crosses = new HashMap<>();

    /** @param numeric the roles that hold numbers, which share a decimal mark */
    public Cells(Layout layout, List<Role> numeric, Findings findings) {
        this.layout = layout;
        this.numeric = numeric;
        this.findings = findings;
        unitColumns = unitColumns(layout);
    }

    public Layout layout() {
        return layout;
    }

    public void bad(Line line, Role role, String what) {
        findings.bad(layout.address(line, role), what);
    }

    public Entry entry(Line line, Role role) {
        Entry entry = line.at(layout.column(role));
        if (entry.kind() == Entry.Kind.ERROR) {
            bad(
                    line,
                    role,
                    entry.text().equals("=")
                            ? "its formula has no stored value; open the file in a spreadsheet and save it"
                            : "it holds the error " + entry.text() + "; mend its formula");
        }
        return entry;
    }

    public String text(Line line, Role role) {
        return ExactText.read(entry(line, role).text());
    }

    /** Whether none of these columns holds anything in this row. */
    public boolean allBlank(Line line, List<Role> roles) {
        return roles.stream().allMatch(role -> line.at(layout.column(role)).isBlank());
    }

    /** Blank where the value is missing, and text where it is no number. */
    public Cell number(Line line, Role role) {
        Entry entry = entry(line, role);
        return entry.isMissing() ? Cell.blank() : number(line, role, entry);
    }

    /** A number in the given unit. It may be written as 1:30, or with its unit, or under a heading in another. */
    public Cell amount(Line line, Role role, String unit) {
        return amount(line, role, entry(line, role), unit);
    }

    /** The same, of a part of the cell. */
    public Cell amount(Line line, Role role, Entry entry, String unit) {
        if (entry.isMissing()) {
            return Cell.blank();
        }
        String given = unit(line, role);
        Matcher clock = CLOCK.matcher(entry.text());
        Matcher suffixed = WITH_UNIT.matcher(entry.text());
        Cell amount;
        Optional<BigDecimal> compound = COMPOUND.matcher(entry.text()).matches()
                ? (NumberText.isHours(unit) ? Optional.of(Unit.HOUR) : Unit.named(unit))
                        .flatMap(wanted -> Lengths.parse(entry.text(), new NumberText('.', false), wanted))
                : Optional.empty();
        if (compound.isPresent()) {
            return new Cell.Decimal(compound.get());
        }
        if (clock.matches()) {
            amount = clock(line, role, clock, given.isEmpty() ? unit : given);
        } else if (suffixed.matches() && Unit.named(suffixed.group(2)).isPresent()) {
            given = suffixed.group(2);
            amount = number(line, role, entry.kind() == Entry.Kind.MEASURE ? entry : Entry.text(suffixed.group(1)));
        } else {
            amount = number(line, role, entry);
        }
        return amount instanceof Cell.Decimal decimal
                        && !given.isEmpty()
                        && !given.equals(unit)
                        && Unit.differ(given, unit)
                ? converted(line, role, decimal.value(), given, unit)
                : amount;
    }

    /** That of the heading, or else what the row has in the nearest column of units; or empty. */
    public String unit(Line line, Role role) {
        String headed = layout.heading(role).unit();
        int column = layout.column(role);
        if (unitColumns.isEmpty() || (!headed.isEmpty() && !unitColumns.contains(column + 1))) {
            return headed;
        }
        String own = line.at(Collections.min(unitColumns, Comparator.comparingInt(c -> Math.abs(2 * (c - column) - 1))))
                .text();
        return Unit.named(own).isPresent() ? own : headed;
    }

    /** The columns that give each row's unit. */
    public static List<Integer> unitColumns(Layout layout) {
        return layout.unreadColumns().stream()
                .filter(c -> UNIT_OF_MEASURE.names().stream()
                        .anyMatch(name -> name.length() > 3
                                ? layout.headings().get(c).key().endsWith(name)
                                : layout.headings().get(c).key().equals(name)))
                .filter(c -> holdsUnits(layout, c))
                .toList();
    }

    /** "Unit" may as well head the machines A to H, of which D and H only look like units. */
    private static boolean holdsUnits(Layout layout, int column) {
        List<String> words = layout.rows().stream()
                .limit(1000)
                .map(line -> line.at(column).text())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        return !words.isEmpty()
                && 2
                                * words.stream()
                                        .filter(word -> Unit.named(word).isPresent())
                                        .count()
                        >= words.size();
    }

    /** In a column that holds nothing but ticks, a blank means no. */
    public Cell flag(Line line, Role role, Function<String, Cell> words) {
        Entry entry = entry(line, role);
        if (entry.text().equalsIgnoreCase("x")) {
            return crosses.computeIfAbsent(role, key -> cross(role, words));
        }
        if (isTick(entry)) {
            return Cell.of(true);
        }
        if (entry.isBlank() && layout.has(role) && ticked.computeIfAbsent(role, this::holdsOnlyTicks)) {
            return Cell.of(false);
        }
        return entry.isMissing() ? Cell.blank() : words.apply(entry.text());
    }

    public static boolean isTick(Entry entry) {
        return TICKS.contains(entry.text().toLowerCase(Locale.ROOT));
    }

    /** An X is a tick, except beside real ticks. Where the only other answer is yes, it could be either, and stays text. */
    private Cell cross(Role role, Function<String, Cell> words) {
        List<Entry> others = entries(role)
                .filter(entry -> !entry.text().equalsIgnoreCase("x"))
                .toList();
        if (others.stream().anyMatch(Cells::isTick)) {
            return Cell.of(false);
        }
        Set<Cell> answers =
                others.stream().map(entry -> words.apply(entry.text())).collect(Collectors.toSet());
        return answers.contains(Cell.of(true)) && !answers.contains(Cell.of(false)) ? Cell.text("X") : Cell.of(true);
    }

    private boolean holdsOnlyTicks(Role role) {
        return entries(role).anyMatch(Cells::isTick)
                && entries(role).allMatch(entry -> entry.isBlank() || isTick(entry));
    }

    private Stream<Entry> entries(Role role) {
        return layout.rows().stream().map(line -> line.at(layout.column(role)));
    }

    Cell number(Line line, Role role, Entry entry) {
        if (entry.kind() == Entry.Kind.NUMBER || entry.kind() == Entry.Kind.MEASURE) {
            return new Cell.Decimal(new BigDecimal(entry.text().split(" ", 2)[0]));
        }
        if (entry.kind() == Entry.Kind.DATE) {
            bad(
                    line,
                    role,
                    "it holds the date " + entry.text().replace("T00:00", "")
                            + " where a number belongs; format the cell as a number, and type it again");
        }
        char mark = NumberText.readsBothWays(entry.text()) ? decimalMark(line, role, entry.text()) : '.';
        return new NumberText(mark, true)
                .exact(entry.text())
                .<Cell>map(Cell.Decimal::new)
                .orElseGet(() -> Cell.text(entry.text()));
    }

    /** By the user's word, else by the rest of the column, else by the other columns, else by the separator. */
    private char decimalMark(Line line, Role role, String text) {
        Set<Character> marks = marksShown(role);
        if (marks.isEmpty()) {
            marks = numeric.stream()
                    .flatMap(other -> marksShown(other).stream())
                    .collect(Collectors.toSet());
        }
        if (findings.choices().answer(Topic.DECIMAL).isEmpty()) {
            if (marks.size() == 1) {
                return marks.iterator().next();
            }
            if (marks.isEmpty() && layout.grid().separator().equals(",") && text.contains(".")) {
                return '.';
            }
        }
        String whole = text.replaceAll("[.,]", "");
        String fraction = "just " + (whole.matches(".*000\\D*") ? "" : "over ") + text.replaceAll("[.,].*", "");
        boolean point = text.contains(".");
        return findings.ask(
                        Topic.DECIMAL,
                        layout.address(line, role) + ": " + Names.quote(text)
                                + " reads two ways, and no other number shows the decimal mark.",
                        List.of(
                                new Doubt.Option("point", "it is " + (point ? fraction : whole)),
                                new Doubt.Option("comma", "it is " + (point ? whole : fraction))))
                .map(answer -> answer.equals("comma") ? ',' : '.')
                .orElse(point ? '.' : ',');
    }

    private Set<Character> marksShown(Role role) {
        return marksShown.computeIfAbsent(
                role,
                key -> entries(role)
                        .filter(entry -> entry.kind() == Entry.Kind.TEXT)
                        .flatMap(entry -> NumberText.markShownBy(entry.text()).stream())
                        .collect(Collectors.toSet()));
    }

    private Cell clock(Line line, Role role, Matcher clock, String unit) {
        Cell hours = new NumberText('.', true).hours(clock.group());
        if (NumberText.isHours(unit) || Unit.named(unit).equals(Optional.of(Unit.HOUR))) {
            return hours;
        }
        Optional<Unit> wanted = Unit.named(unit).filter(Unit.HOUR::convertsTo);
        List<Doubt.Option> options = new ArrayList<>();
        wanted.ifPresent(any -> options.add(new Doubt.Option("hours", "hours and minutes, converted to " + unit)));
        options.add(new Doubt.Option("units", "it is " + hours.plain() + " " + unit));
        Optional<String> answer = findings.ask(
                Topic.CLOCK,
                layout.address(line, role) + ": " + Names.quote(clock.group())
                        + " looks like hours and minutes, but the unit is " + unit + ".",
                options);
        long seconds = Math.round(hours.asDouble() * 3600);
        return answer.equals(Optional.of("hours"))
                ? Cell.of(new Unit("time", 1).convert(BigDecimal.valueOf(seconds), wanted.orElseThrow()))
                : hours;
    }

    private Cell converted(Line line, Role role, BigDecimal amount, String given, String unit) {
        Unit from = Unit.named(given).orElseThrow();
        Optional<Unit> to = Unit.named(unit).filter(from::convertsTo);
        List<Doubt.Option> options = new ArrayList<>();
        to.ifPresent(any -> options.add(new Doubt.Option("convert", "convert " + given + " to " + unit)));
        options.add(new Doubt.Option("keep", "take the numbers as " + unit));
        Optional<String> answer = findings.ask(
                Topic.UNITS,
                layout.address(line, role) + ": it is in " + given + ", but " + role.key() + " is kept in " + unit
                        + ".",
                options);
        return new Cell.Decimal(
                answer.equals(Optional.of("convert")) ? from.convert(amount, to.orElseThrow()) : amount);
    }
}
