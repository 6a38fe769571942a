package org.pitstop.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.Values;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Dates;
import org.pitstop.io.table.Doubt;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;
import org.pitstop.io.table.Unit;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;

/** Puts the values of one row into a component. A blank cell leaves the old value. */
final class ComponentCells {
    static final List<Role> VALUES = Stream.concat(
                    Columns.roles(RowKind.COMPONENT).stream(),
                    Stream.of(Columns.FAILED, Columns.INSTALLED, Columns.OVERHAULED))
            .toList();

    private static final Pattern VOTING = Pattern.compile("(?i)([0-9]{1,3})[- ]?(?:oo|of|out[- ]of)[- ]?[0-9]{1,3}");

    private final Cells cells;
    private final Layout layout;
    private final Origins origins;
    private final Findings findings;
    private final boolean keepUnfinished;
    private final String ageUnit;
    private final FieldCells fields;
    private final StateCells states;
    private final Dates dates;
    private final OwnColumns own;
    private final Set<Role> gaps = new HashSet<>();
    private final NameIndex<String> sets = new NameIndex<>();

    ComponentCells(
            Document document,
            Cells cells,
            OwnColumns own,
            boolean keepUnfinished,
            Origins origins,
            Findings findings) {
        this.cells = cells;
        this.own = own;
        this.keepUnfinished = keepUnfinished;
        this.origins = origins;
        this.findings = findings;
        layout = cells.layout();
        Units units = document.units();
        // With no unit to go by, the age and the scale must at least agree with each other.
        ageUnit = units.age().isBlank()
                ? layout.heading(layout.has(Columns.SCALE) ? Columns.SCALE : Columns.MTBF)
                        .unit()
                : units.age();
        fields = new FieldCells(cells, new Units(ageUnit, units.work(), units.currency()), origins, findings);
        states = new StateCells(cells, findings);
        dates = new Dates(cells, List.of(Columns.INSTALLED, Columns.OVERHAULED), findings);
        Names.keys(document.actionSets()).forEach(key -> sets.add(key, key));
    }

    /** Whether the table has the columns that a new component needs. */
    boolean describesWhole() {
        return layout.has(Columns.SHAPE) && (layout.has(Columns.SCALE) || layout.has(Columns.MTBF)) && givesAges();
    }

    /** Ages or states under a heading that is not known would otherwise stay as they were, with no word of it. */
    void noteWhatIsNotRead() {
        String lacking = givesAges() ? "states" : states.isGiven() ? "ages" : "ages or states";
        if ((!states.isGiven() || !givesAges()) && !layout.unread().isEmpty()) {
            findings.note("No column was read as " + lacking + ", so the old ones stay. Passed over: " + layout.unread()
                    + ".");
        }
    }

    /** Of the line's subsystem. It also takes the k of "2oo3" or "2 out of 3". */
    Cell ofSubsystem(Line line, Field field) {
        Role role = Columns.of(field, RowKind.SUBSYSTEM);
        Matcher voting = VOTING.matcher(cells.text(line, role));
        return field == Field.REQUIRED && voting.matches()
                ? Cell.of(Integer.parseInt(voting.group(1)))
                : fields.read(line, role, field);
    }

    ComponentRow update(ComponentRow old, Line line) {
        ComponentRow row = own.update(old, line);
        Cell scale = Cell.blank();
        for (Field field : Columns.fields(RowKind.COMPONENT)) {
            Role role = field == Field.WORKING ? states.role() : Columns.of(field, RowKind.COMPONENT);
            if (!layout.has(role) && !(field == Field.AGE && givesAges())) {
                continue;
            }
            Cell given = given(line, role, field);
            scale = field == Field.SCALE ? given : scale;
            if (given.isBlank()
                    && field.isNeeded()
                    && field != Field.ACTION_SET
                    && old.values().has(field)
                    && layout.has(role)
                    && gaps.add(role)) {
                findings.note("Where " + layout.title(layout.column(role)) + " has no value, as in row " + line.number()
                        + ", the old one stays.");
            }
            // Beside a scale, an MTBF only says where that came from.
            row = field == Field.MTBF && !scale.isBlank()
                    ? row.with(field, layout.has(Columns.ACTION_SET) ? given : Cell.blank())
                    : fields.enter(row, field, given, line, role);
        }
        return row;
    }

    /** @param neighbours the others of its subsystem, whose action set it takes if they share one and it is given none */
    ComponentRow create(String name, Line line, List<ComponentRow> neighbours) {
        Set<String> usual = neighbours.stream()
                .limit(Limits.COMPONENTS_IN_SUBSYSTEM)
                .map(ComponentRow::actionSet)
                .collect(Collectors.toSet());
        Set<String> obvious = usual.size() == 1 ? usual : sets.names();
        String type = cells.text(line, Columns.TYPE);
        String set = known(type)
                .orElse(
                        keepUnfinished && !type.isEmpty()
                                ? type
                                : obvious.size() == 1 ? obvious.iterator().next() : "");
        if (!states.isGiven()) {
            findings.note("There is no column of states, so new components are taken as working.");
        }
        ComponentRow blank = new ComponentRow(
                RowId.next(),
                name,
                Values.NONE
                        .with(Field.WORKING, states.isGiven() ? Cell.blank() : Cell.of(true))
                        .with(Field.ACTION_SET, set));
        origins.put(
                blank.id(),
                layout,
                line,
                Map.of(
                        Field.NAME,
                        Columns.COMPONENT,
                        Field.SHAPE,
                        Columns.SHAPE,
                        Field.SCALE,
                        Columns.SCALE,
                        Field.AGE,
                        Columns.AGE,
                        Field.ACTION_SET,
                        Columns.ACTION_SET));
        return update(blank, line);
    }

    private boolean givesAges() {
        return Stream.of(Columns.AGE, Columns.INSTALLED, Columns.OVERHAULED).anyMatch(layout::has);
    }

    private Cell given(Line line, Role role, Field field) {
        if (field == Field.WORKING) {
            return states.read(line, keepUnfinished);
        }
        Cell cell = fields.read(line, role, field);
        if (field == Field.ACTION_SET) {
            return known(cell.plain()).<Cell>map(Cell.Text::new).orElse(cell);
        }
        return field == Field.AGE && cell.isBlank() ? ageFromDates(line) : cell;
    }

    /** The time since installation or the last overhaul, whichever is later. */
    private Cell ageFromDates(Line line) {
        Optional<Map.Entry<Role, LocalDateTime>> latest = Stream.of(Columns.INSTALLED, Columns.OVERHAULED)
                .flatMap(role -> dates.read(line, role).map(date -> Map.entry(role, date)).stream())
                .max(Map.Entry.comparingByValue());
        if (latest.isEmpty()) {
            return Cell.blank();
        }
        Role role = latest.get().getKey();
        Optional<Unit> unit =
                ageUnit.isBlank() ? Optional.of(Unit.DAY) : Unit.named(ageUnit).filter(Unit.DAY::convertsTo);
        Optional<LocalDate> asOf = findings.choices().answer(Topic.AS_OF).map(LocalDate::parse);
        if (unit.isEmpty()) {
            cells.bad(line, role, "ages are in " + ageUnit + ", which no date can give; add a column of ages");
        } else if (asOf.isEmpty()) {
            findings.leaveOpen(new Doubt(
                    Topic.AS_OF,
                    "Ages that come from dates, as in row " + line.number()
                            + ", depend on the day that they are counted to.",
                    List.of(new Doubt.Option("YYYY-MM-DD", "that day"))));
        } else if (latest.get().getValue().toLocalDate().isAfter(asOf.get())) {
            cells.bad(
                    line,
                    role,
                    latest.get().getValue().toLocalDate() + " is after the day that ages are counted to, " + asOf.get()
                            + "; mend one of them");
        } else {
            findings.note("Ages that come from dates are the time on the calendar up to " + asOf.get() + ", in "
                    + (ageUnit.isBlank() ? "days" : ageUnit) + ".");
            long seconds = Math.max(
                    0,
                    java.time.Duration.between(
                                    latest.get().getValue(), asOf.get().atStartOfDay())
                            .toSeconds());
            return Cell.of(new Unit("time", 1)
                    .convert(BigDecimal.valueOf(seconds), unit.get())
                    .round(new MathContext(10)));
        }
        return Cell.of(0);
    }

    private Optional<String> known(String set) {
        return Optional.of(sets.findLoosely(set))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }
}
