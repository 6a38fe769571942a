package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.model.Limits;

/**
 * A table with its header found, and its columns matched to what they mean.
 *
 * @param rows those below the header
 */
public record Layout(Grid grid, List<Heading> headings, List<Line> rows, List<Role> roles, Map<Role, Integer> columns) {
    /** A header is looked for among this many rows. */
    static final int LOWEST_HEADER = 60;

    private static final int MOST_TITLES = 12;
    private static final Pattern RULE = Pattern.compile("\\x00*+(?:[-=_+]{4}|```)[-=_+| \\x00]*+");

    public static Layout of(String file, Grid grid, List<Role> roles, Findings findings) throws FileException {
        int header = header(grid, roles, findings.choices());
        List<Line> lines = grid.lines();
        if (lines.size() - header - 1 > Limits.TABLE_ROWS) {
            throw Allowance.tooManyRows(file);
        }
        String repeated = header < 0 ? "" : lines.get(header).packed();
        // An export that was laid out for paper repeats its header on each page, and draws lines of dashes. Markdown
        // has a fence.
        List<Line> rows = lines.stream()
                .skip(header + 1L)
                .filter(line -> !line.packed().equals(repeated)
                        && !RULE.matcher(line.packed()).matches())
                .toList();
        List<Heading> headings = new ArrayList<>(header < 0 ? List.of() : headings(lines.get(header)));
        int widest = rows.stream()
                .limit(LOWEST_HEADER)
                .mapToInt(line -> line.entries().size())
                .max()
                .orElse(0);
        while ((header < 0 || grid.separator().isEmpty()) && headings.size() < widest) {
            headings.add(Heading.of(""));
        }
        boolean twoRows = header > 0
                && lines.get(header - 1).number() + 1 == lines.get(header).number();
        Layout layout = new Layout(
                grid,
                List.copyOf(twoRows ? UpperHeadings.joined(lines.get(header - 1), headings, rows) : headings),
                rows,
                roles,
                Map.of());
        layout.checkWidths(findings);
        return layout.matched(findings);
    }

    /** How many of the roles its best row names. */
    static int score(Grid grid, List<Role> roles) {
        return grid.lines().stream()
                .limit(LOWEST_HEADER)
                .mapToInt(line -> score(line, roles, Choices.NONE))
                .max()
                .orElse(0);
    }

    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** -1 if there is none. */
    public int column(Role role) {
        return columns.getOrDefault(role, -1);
    }

    public Heading heading(Role role) {
        return has(role) ? headings.get(column(role)) : Heading.of("");
    }

    public Layout with(Role role, int column) {
        Map<Role, Integer> changed = new HashMap<>(columns);
        changed.put(role, column);
        changed.values().removeIf(each -> each < 0);
        return new Layout(grid, headings, rows, roles, changed);
    }

    public Layout withUnit(int column, String unit) {
        return withHeading(column, headings.get(column).withUnit(unit));
    }

    public Layout withHeading(int column, Heading heading) {
        List<Heading> changed = new ArrayList<>(headings);
        changed.set(column, heading);
        return new Layout(grid, changed, rows, roles, columns);
    }

    public Layout withRows(List<Line> kept) {
        return new Layout(grid, headings, kept, roles, columns);
    }

    /** The columns that have a heading and no meaning. */
    public List<Integer> unreadColumns() {
        return IntStream.range(0, headings.size())
                .filter(c ->
                        !columns.containsValue(c) && !headings.get(c).text().isEmpty())
                .boxed()
                .toList();
    }

    public Address address(Line line, Role role) {
        return new Address(
                grid.sheet(),
                line.number(),
                column(role),
                has(role) ? heading(role).text() : "");
    }

    /** Its heading, or its letter if it has none. */
    public String title(int column) {
        return headings.get(column).text().isEmpty()
                ? "column " + Grid.letter(column)
                : Names.quote(headings.get(column).text());
    }

    /** Such as: age from "Run hours", working from "Status". */
    public String describe() {
        return Stream.concat(
                        roles.stream().filter(this::has),
                        columns.keySet().stream().sorted(Comparator.comparingInt(this::column)))
                .distinct()
                .map(role -> role.key() + " from " + title(column(role))
                        + (heading(role).text().contains(heading(role).unit())
                                ? ""
                                : " in " + heading(role).unit()))
                .collect(Collectors.joining(", "));
    }

    /** The titles of the first few columns that have no meaning, or empty. */
    public String unread() {
        return titles(unreadColumns().stream().mapToInt(c -> c));
    }

    private String titles(IntStream columns) {
        List<String> titles =
                columns.limit(MOST_TITLES + 1).mapToObj(this::title).toList();
        return String.join(", ", titles.subList(0, Math.min(MOST_TITLES, titles.size())))
                + (titles.size() > MOST_TITLES ? " and more" : "");
    }

    /** The problem that a column which is needed is not there. */
    public String lacks(Role role) {
        return grid.where() + "no column is headed "
                + Names.quote(role.key())
                + " or the like; the headings are "
                + titles(IntStream.range(0, headings.size()));
    }

    /** The first row that names most roles. If none names any, the first full row, unless that holds a number. */
    private static int header(Grid grid, List<Role> roles, Choices choices) {
        List<Line> top = grid.lines().stream().limit(LOWEST_HEADER).toList();
        Comparator<Integer> byWords = Comparator.comparingLong(i ->
                top.get(i).entries().stream().filter(entry -> !entry.isBlank()).count());
        int[] scores = top.stream()
                .mapToInt(line -> holdsNumber(line) ? score(line, roles, choices) / 2 : score(line, roles, choices))
                .toArray();
        return IntStream.range(0, top.size())
                .boxed()
                .max(Comparator.<Integer>comparingInt(i -> scores[i]).thenComparing(byWords))
                .filter(i -> scores[i] > 0 || !holdsNumber(top.get(i)))
                .orElse(-1);
    }

    private static boolean holdsNumber(Line line) {
        return line.entries().stream()
                .anyMatch(
                        entry -> entry.kind() == Entry.Kind.DATE || entry.text().matches("-?[0-9][-+0-9.,:/eE ]*"));
    }

    private static int score(Line line, List<Role> roles, Choices choices) {
        List<Heading> headings = headings(line);
        return (int) roles.stream()
                .filter(role -> headings.stream()
                        .anyMatch(heading -> role.rank(heading).isPresent()
                                || (heading.text().length() > 2
                                        && heading.text()
                                                .equalsIgnoreCase(
                                                        choices.columns().get(role.key())))))
                .count();
    }

    private static List<Heading> headings(Line line) {
        return line.entries().stream().map(entry -> Heading.of(entry.text())).toList();
    }

    /** A separator within a cell that has no quotes would shift every cell after it. */
    private void checkWidths(Findings findings) {
        if (grid.separator().isEmpty()) {
            return;
        }
        for (Line line : rows) {
            if (line.entries().stream().skip(headings.size()).anyMatch(entry -> !entry.isBlank())) {
                findings.bad(
                        new Address("", line.number(), -1, ""),
                        "it has more cells than the " + headings.size()
                                + " of the header; put quotes round a cell that holds "
                                + (grid.separator().equals("\t") ? "a tab" : Names.quote(grid.separator()))
                                + ", or add the missing heading");
            }
        }
    }

    private Layout matched(Findings findings) {
        Map<String, String> chosen = findings.choices().columns();
        Layout layout = this;
        for (Role role : roles) {
            String name = chosen.getOrDefault(role.key(), Choices.NO_COLUMN);
            if (!name.equals(Choices.NO_COLUMN)) {
                layout = layout.with(role, find(name, findings));
            }
        }
        for (Role role : roles) {
            if (!chosen.containsKey(role.key())) {
                List<Integer> fitting = layout.candidates(role);
                boolean twins = fitting.size() > 1 && areTwins(fitting.get(0), fitting.get(1));
                if (twins) {
                    findings.bad(grid.where() + "columns "
                            + Grid.letter(fitting.get(0)) + " and " + Grid.letter(fitting.get(1)) + " could both be "
                            + role.key() + "; say which it is");
                }
                layout = layout.with(role, fitting.isEmpty() || twins ? -1 : fitting.get(0));
            }
        }
        return layout;
    }

    /** Headed alike, and not merely copies of each other. */
    private boolean areTwins(int one, int other) {
        return headings.get(one).key().equals(headings.get(other).key())
                && grid.marks().hiddenColumns().contains(one)
                        == grid.marks().hiddenColumns().contains(other)
                && rows.stream().anyMatch(line -> !line.at(one).equals(line.at(other)));
    }

    /** The columns that could have this role and have no other, the surest first, and hidden ones last. */
    public List<Integer> candidates(Role role) {
        return IntStream.range(0, headings.size())
                .filter(c -> role.rank(headings.get(c)).isPresent() && (column(role) == c || !columns.containsValue(c)))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(grid.marks().hiddenColumns()::contains)
                        .thenComparingInt(c -> role.rank(headings.get(c)).orElseThrow()))
                .toList();
    }

    /** A letter after $ is always a letter, which is how the window names a column. */
    public int find(String name, Findings findings) {
        List<IntPredicate> ways = List.of(
                c -> name.equals(Grid.reference(c)),
                c -> headings.get(c).text().equals(name),
                c -> !Heading.fold(name).isEmpty()
                        && Heading.fold(headings.get(c).text()).equals(Heading.fold(name)),
                c -> !Heading.fold(name).isEmpty() && headings.get(c).key().equals(Heading.fold(name)),
                c -> name.equalsIgnoreCase(Grid.letter(c)));
        for (IntPredicate way : ways) {
            OptionalInt found = IntStream.range(0, headings.size()).filter(way).findFirst();
            if (found.isPresent()) {
                return found.getAsInt();
            }
        }
        findings.bad("there is no column " + Names.quote(name) + "; "
                + Names.suggest(name, headings.stream().map(Heading::text).toList()));
        return -1;
    }
}
