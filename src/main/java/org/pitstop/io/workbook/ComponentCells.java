package org.pitstop.io.workbook;

import static org.pitstop.io.workbook.Columns.ACTION_SET;
import static org.pitstop.io.workbook.Columns.AGE;
import static org.pitstop.io.workbook.Columns.ALLOWED;
import static org.pitstop.io.workbook.Columns.COMPONENT;
import static org.pitstop.io.workbook.Columns.FAILED;
import static org.pitstop.io.workbook.Columns.MANDATORY;
import static org.pitstop.io.workbook.Columns.SCALE;
import static org.pitstop.io.workbook.Columns.SHAPE;
import static org.pitstop.io.workbook.Columns.TYPE;
import static org.pitstop.io.workbook.Columns.WORKING;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.io.FlagText;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Limits;

/** Puts the values of one row into a component. A blank cell leaves the old value. */
final class ComponentCells {
    static final List<Role> VALUES = List.of(SHAPE, SCALE, AGE, WORKING, FAILED, ACTION_SET, MANDATORY, ALLOWED);

    private static final Pattern VOTING = Pattern.compile("(?i)([0-9]{1,3})[- ]?(?:oo|of|out[- ]of)[- ]?[0-9]{1,3}");

    private final Cells cells;
    private final Layout layout;
    private final Origins origins;
    private final Findings findings;
    private final String ageUnit;
    private final Set<Role> gaps = new HashSet<>();
    private final NameIndex<String> sets = new NameIndex<>();

    ComponentCells(Document document, Cells cells, Origins origins, Findings findings) {
        this.cells = cells;
        this.origins = origins;
        this.findings = findings;
        layout = cells.layout();
        // With no unit to go by, the age and the scale must at least agree with each other.
        ageUnit = document.units().age().isBlank()
                ? layout.heading(SCALE).unit()
                : document.units().age();
        Names.keys(document.actionSets()).forEach(key -> sets.add(key, key));
    }

    /** Ages or states under a heading that is not known would otherwise stay as they were, with no word of it. */
    void noteWhatIsNotRead() {
        boolean stateless = !layout.has(WORKING) && !layout.has(FAILED);
        String lacking = layout.has(AGE) ? "states" : stateless ? "ages or states" : "ages";
        if ((stateless || !layout.has(AGE)) && !layout.unread().isEmpty()) {
            findings.note("No column was read as " + lacking + ", so the old ones stay. Passed over: " + layout.unread()
                    + ".");
        }
    }

    /** Also takes the k of "2oo3" or "2 out of 3". */
    Cell required(Line line) {
        Matcher voting = VOTING.matcher(cells.text(line, Columns.REQUIRED));
        return voting.matches() ? Cell.of(Integer.parseInt(voting.group(1))) : cells.number(line, Columns.REQUIRED);
    }

    ComponentRow update(ComponentRow old, Line line) {
        Role state = layout.has(FAILED) && !layout.has(WORKING) ? FAILED : WORKING;
        String set = cells.text(line, ACTION_SET);
        Entry allowed = cells.entry(line, ALLOWED);
        ComponentRow row = new ComponentRow(
                old.id(),
                old.name(),
                take(old, line, Field.SHAPE, SHAPE, cells.number(line, SHAPE), old.shape()),
                take(old, line, Field.SCALE, SCALE, cells.amount(line, SCALE, ageUnit), old.scale()),
                take(old, line, Field.AGE, AGE, cells.amount(line, AGE, ageUnit), old.age()),
                take(old, line, Field.WORKING, state, working(line, state), old.working()),
                set.isEmpty() ? old.actionSet() : known(set).orElse(set),
                take(
                        old,
                        line,
                        Field.MANDATORY,
                        MANDATORY,
                        cells.flag(line, MANDATORY, FlagText::yesOrNo),
                        old.mandatory()),
                allowed.isMissing() ? old.allowedActions() : AllowedText.read(allowed.text()));
        if (!set.isEmpty() || !allowed.isMissing()) {
            origins.put(old.id(), layout, line, Map.of(Field.ACTION_SET, ACTION_SET, Field.ALLOWED_ACTIONS, ALLOWED));
        }
        return row;
    }

    /** @param neighbours the others of its subsystem, whose action set it takes if they share one and it is given none */
    ComponentRow create(String name, Line line, List<ComponentRow> neighbours, boolean mayNameNewSet) {
        Set<String> usual = neighbours.stream()
                .limit(Limits.COMPONENTS_IN_SUBSYSTEM)
                .map(ComponentRow::actionSet)
                .collect(Collectors.toSet());
        Set<String> obvious = usual.size() == 1 ? usual : sets.names();
        String type = layout.has(ACTION_SET) ? "" : cells.text(line, TYPE);
        String set = known(type)
                .orElse(
                        mayNameNewSet && !type.isEmpty()
                                ? type
                                : obvious.size() == 1 ? obvious.iterator().next() : "");
        boolean stateless = !layout.has(WORKING) && !layout.has(FAILED);
        if (stateless) {
            findings.note("There is no column of states, so new components are taken as working.");
        }
        ComponentRow blank = new ComponentRow(
                RowId.next(),
                name,
                Cell.blank(),
                Cell.blank(),
                Cell.blank(),
                stateless ? Cell.of(true) : Cell.blank(),
                set,
                Cell.blank(),
                null);
        origins.put(
                blank.id(),
                layout,
                line,
                Map.of(
                        Field.NAME,
                        COMPONENT,
                        Field.SHAPE,
                        SHAPE,
                        Field.SCALE,
                        SCALE,
                        Field.AGE,
                        AGE,
                        Field.WORKING,
                        WORKING,
                        Field.ACTION_SET,
                        ACTION_SET));
        return update(blank, line);
    }

    private Optional<String> known(String set) {
        return Optional.of(sets.findLoosely(set))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    private Cell working(Line line, Role role) {
        if (role.equals(WORKING)) {
            return cells.flag(line, role, FlagText::working);
        }
        Cell failed = cells.flag(
                line,
                role,
                word -> FlagText.yesOrNo(word) instanceof Cell.Flag flag ? flag : opposite(FlagText.working(word)));
        return opposite(failed);
    }

    private static Cell opposite(Cell cell) {
        return cell instanceof Cell.Flag flag ? Cell.of(!flag.value()) : cell;
    }

    private Cell take(ComponentRow row, Line line, Field field, Role role, Cell given, Cell old) {
        if (given.isBlank()) {
            if (layout.has(role) && !old.isBlank() && !role.equals(MANDATORY) && gaps.add(role)) {
                findings.note("Where " + layout.title(layout.column(role)) + " has no value, as in row " + line.number()
                        + ", the old one stays.");
            }
            return old;
        }
        origins.put(new Place(row.id(), field), layout.address(line, role));
        return given instanceof Cell.Decimal decimal ? Cell.of(decimal.value()) : given;
    }
}
