package org.pitstop.io.workbook;

import static org.pitstop.io.workbook.Columns.AGE;
import static org.pitstop.io.workbook.Columns.COMPONENT;
import static org.pitstop.io.workbook.Columns.REQUIRED;
import static org.pitstop.io.workbook.Columns.SCALE;
import static org.pitstop.io.workbook.Columns.SHAPE;
import static org.pitstop.io.workbook.Columns.SUBSYSTEM;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.References;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.SubsystemRow;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.ExactText;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Limits;

/** Matches the rows of a table to the components of a document. */
final class ComponentMerge {
    /** Finding the nearest name is slow, and after this many it is not a slip of the finger. */
    private static final int MOST_SUGGESTIONS = 50;

    /** A subsystem while it is being filled. */
    private static final class Group {
        private final List<ComponentRow> members;
        private final boolean isNew;
        private SubsystemRow row;

        /** The row that first gave each of its fields. */
        private final Map<Field, Integer> givenIn = new EnumMap<>(Field.class);

        Group(SubsystemRow row, boolean isNew) {
            this.row = row;
            this.isNew = isNew;
            members = new ArrayList<>(row.components());
        }
    }

    private record Slot(Group group, int index) {}

    private final Document document;
    private final Import.Options options;
    private final Origins origins;
    private final Findings findings;
    private final Layout layout;
    private final Cells cells;
    private final ComponentCells values;
    private final List<Group> groups = new ArrayList<>();
    private final NameIndex<Group> oldGroups = new NameIndex<>();
    private final Map<String, Group> newGroups = new HashMap<>();
    private final NameIndex<Slot> slots = new NameIndex<>();
    private final Map<Slot, Integer> updatedBy = new HashMap<>();
    private String above = "";
    private int size;
    private int unknown;
    private int added;
    private int failed;
    private final List<Line> footers = new ArrayList<>();
    private final List<Line> strangers = new ArrayList<>();
    private final boolean hasOwnColumns;
    private final boolean whole;

    /** @param whole whether it is the sheet of a whole workbook, whose own columns are all kept */
    ComponentMerge(
            Document document,
            Layout found,
            Import.Options options,
            boolean whole,
            Origins origins,
            Findings findings) {
        this.document = document;
        this.options = options;
        this.whole = whole;
        this.origins = origins;
        this.findings = findings;
        for (SubsystemRow row : document.subsystems()) {
            Group group = new Group(row, false);
            groups.add(group);
            oldGroups.add(row.name(), group);
            for (int i = 0; i < group.members.size(); i++, size++) {
                slots.add(group.members.get(i).name(), new Slot(group, i));
            }
        }
        Layout settled = new KnownNames(slots.names(), name -> old(name).isPresent(), findings)
                .settle(found, Extra.usedBy(document));
        OwnColumns own = new OwnColumns(document, settled, whole, findings);
        hasOwnColumns = !own.isEmpty();
        layout = own.shownIn(settled);
        cells = new Cells(layout, List.of(REQUIRED, SHAPE, SCALE, AGE, Columns.MTBF), findings);
        values = new ComponentCells(document, cells, own, options.keepUnfinished(), origins, findings);
    }

    Layout layout() {
        return layout;
    }

    Document apply() {
        if (!layout.has(COMPONENT)) {
            findings.bad(layout.lacks(COMPONENT));
            return document;
        }
        if (layout.rows().isEmpty()) {
            findings.bad("there are no components below the header");
        } else if (!hasOwnColumns
                && !(startsPlant() && layout.has(Columns.TYPE))
                && Stream.of(SUBSYSTEM, REQUIRED).noneMatch(layout::has)
                && ComponentCells.VALUES.stream().noneMatch(layout::has)) {
            findings.bad(layout.lacks(AGE));
            return document;
        }
        if (size > 0) {
            values.noteWhatIsNotRead();
        }
        layout.rows()
                .forEach(line -> slots.list(
                        ExactText.read(line.at(layout.column(COMPONENT)).text())));
        for (Line line : layout.rows()) {
            read(line);
            if (size > Limits.COMPONENTS || groups.size() > Limits.COMPONENTS) {
                findings.bad(
                        layout.address(line, COMPONENT),
                        "from here on the table is past the limit of 20,000 components");
                return document;
            }
            if (findings.isFull()) {
                break;
            }
        }
        findings.leaveOut(
                strangers,
                "names no component of the system" + namesIn(strangers),
                "name no component of the system" + namesIn(strangers));
        findings.leaveOut(
                footers,
                "holds nothing but a name that is not known" + namesIn(footers),
                "hold nothing but a name that is not known" + namesIn(footers));
        findings.conclude(
                layout.rows().size() - footers.size() - strangers.size(),
                0,
                updatedBy.size() + " components updated, " + added + " added, and " + failed + " of these failed");
        Document merged = References.withLinksCompleted(
                document.withSubsystems(groups.stream().map(this::finished).toList()));
        return withMissingSets(options.retire() ? withoutUnlisted(merged) : merged);
    }

    private String namesIn(List<Line> lines) {
        return lines.stream()
                .limit(Findings.MOST_ROWS_NAMED)
                .map(line -> Names.quote(cells.text(line, COMPONENT)))
                .collect(
                        Collectors.joining(", ", " (", lines.size() > Findings.MOST_ROWS_NAMED ? " and others)" : ")"));
    }

    /** Whether a list of tags and types will do, with the rest to come. */
    private boolean startsPlant() {
        return options.keepUnfinished() && document.subsystems().isEmpty();
    }

    /** The components of the document that no row names. */
    private Document withoutUnlisted(Document merged) {
        Set<RowId> unlisted = document.components().stream().map(Row::id).collect(Collectors.toSet());
        updatedBy
                .keySet()
                .forEach(slot ->
                        unlisted.remove(slot.group.members.get(slot.index).id()));
        return merged.edit(before -> ComponentLine.regroup(
                before,
                ComponentLine.of(before).stream()
                        .filter(line -> !unlisted.contains(line.id()))
                        .toList()));
    }

    private void read(Line line) {
        String written = cells.text(line, SUBSYSTEM);
        String name = cells.text(line, COMPONENT);
        boolean bare = cells.allBlank(line, ComponentCells.VALUES);
        above = written.isEmpty() ? above : written;
        if (name.isEmpty() && bare) {
            if (!above.isEmpty()
                    && !cells.allBlank(line, Columns.roles(RowKind.SUBSYSTEM))
                    && (!options.updateOnly() || old(above).isPresent())) {
                describe(group(line), line);
            }
            return;
        }
        List<Slot> matches = matches(name, written);
        if (matches.size() == 1) {
            update(matches.get(0), line);
        } else if (matches.stream()
                        .map(slot -> slot.group.members.get(slot.index).name())
                        .distinct()
                        .count()
                > 1) {
            cells.bad(
                    line,
                    COMPONENT,
                    Names.quote(name) + " could be any of "
                            + Names.firstFew(matches.stream()
                                    .map(slot -> slot.group.members.get(slot.index))
                                    .toList())
                            + ", as a spreadsheet changes them; format the column as text, and write the tag in full");
        } else if (matches.size() > 1) {
            cells.bad(
                    line,
                    COMPONENT,
                    Names.quote(name) + " is in more than one place ("
                            + Names.firstFew(
                                    matches.stream().map(slot -> slot.group.row).toList())
                            + "); give its subsystem in a column headed subsystem");
        } else if (bare
                && written.isEmpty()
                && (!startsPlant() || cells.text(line, Columns.TYPE).isEmpty())
                && (!layout.has(SUBSYSTEM) || ComponentCells.VALUES.stream().anyMatch(layout::has))) {
            footers.add(line);
        } else if (options.updateOnly()) {
            strangers.add(line);
        } else {
            add(name, line);
        }
    }

    /** A blank subsystem is a merged cell if the one above has the name, or is new. Otherwise the name alone decides. */
    private List<Slot> matches(String name, String written) {
        List<Slot> named = slots.find(name);
        Optional<Group> home = old(above);
        List<Slot> within = named.stream()
                .filter(slot -> home.isPresent() && slot.group.equals(home.get()))
                .toList();
        if (!written.isEmpty() || !within.isEmpty() || (!above.isEmpty() && home.isEmpty())) {
            return within;
        }
        return above.isEmpty()
                ? named
                : named.stream().filter(slot -> !updatedBy.containsKey(slot)).toList();
    }

    private void update(Slot slot, Line line) {
        Integer first = updatedBy.putIfAbsent(slot, line.number());
        if (first != null) {
            cells.bad(
                    line,
                    COMPONENT,
                    Names.quote(cells.text(line, COMPONENT)) + " is in row " + first + " too; remove one of the rows");
            return;
        }
        ComponentRow row = values.update(slot.group.members.get(slot.index), line);
        if (!TagForms.look(row.name()).equals(TagForms.look(cells.text(line, COMPONENT)))
                && updatedBy.size() <= MOST_SUGGESTIONS) {
            findings.note(Names.quote(cells.text(line, COMPONENT)) + " was taken as " + Names.quote(row.name())
                    + ", as a spreadsheet changes it.");
        }
        failed += row.working().is(false) ? 1 : 0;
        slot.group.members.set(slot.index, row);
        describe(slot.group, line);
    }

    private void add(String name, Line line) {
        size++;
        boolean whole = !above.isEmpty() && values.describesWhole();
        if (!whole && !options.keepUnfinished()) {
            findings.note(
                    "To leave out the rows that name no component, give --update-only, or tick its box in the window.");
            if (!layout.has(SHAPE)) {
                findings.note(
                        "New components need lifetimes. With this table as the register, 'pitstop history' or the Life data screen finds them in work orders.");
            }
            List<Slot> elsewhere = slots.find(name);
            String hint = !elsewhere.isEmpty()
                    ? " in " + Names.quote(above) + " (there is one in "
                            + Names.quote(elsewhere.get(0).group.row.name()) + ")"
                    : unknown++ < MOST_SUGGESTIONS && size > unknown
                            ? " (" + Names.suggest(name, slots.names()) + ")"
                            : "";
            cells.bad(
                    line,
                    COMPONENT,
                    name.isEmpty()
                            ? "the component's name is missing; give it one"
                            : "there is no component " + Names.quote(name) + hint
                                    + "; a new one needs a subsystem, a shape, a scale and an age");
            return;
        }
        if (above.isEmpty()) {
            findings.note("A new component with no subsystem gets one of its own, so the system needs it to work.");
        }
        Group group = above.isEmpty() ? group(name, line) : group(line);
        slots.find(name).stream()
                .filter(slot -> group.isNew && added < MOST_SUGGESTIONS)
                .findFirst()
                .ifPresent(slot -> findings.warn(Names.quote(name) + " is added to the new subsystem "
                        + Names.quote(group.row.name()) + ", and the one in " + Names.quote(slot.group.row.name())
                        + " stays. If that is the same subsystem under another name, rename it in Pitstop first."));
        ComponentRow row = values.create(name, line, group.members);
        added++;
        failed += row.working().is(false) ? 1 : 0;
        group.members.add(row);
        describe(group, line);
    }

    private Optional<Group> old(String name) {
        return oldGroups.findLoosely(name).stream().findFirst();
    }

    private Group group(Line line) {
        return group(above, line);
    }

    private Group group(String name, Line line) {
        return old(name)
                .orElseGet(() -> newGroups.computeIfAbsent(name, key -> {
                    Group group = new Group(new SubsystemRow(RowId.next(), name, Cell.blank(), List.of()), true);
                    origins.put(group.row.id(), layout, line, Map.of(Field.NAME, SUBSYSTEM, Field.REQUIRED, REQUIRED));
                    groups.add(group);
                    return group;
                }));
    }

    /** Takes the subsystem's own fields, which any of its rows may give. */
    private void describe(Group group, Line line) {
        for (Field field : Columns.fields(RowKind.SUBSYSTEM)) {
            Role role = Columns.of(field, RowKind.SUBSYSTEM);
            Cell given = layout.has(role) ? values.ofSubsystem(line, field) : Cell.blank();
            if (given.isBlank()) {
                continue;
            }
            Integer first = group.givenIn.putIfAbsent(field, line.number());
            if (first == null) {
                group.row = group.row.with(field, given);
                origins.put(new Place(group.row.id(), field), layout.address(line, role));
            } else if (!group.row.with(field, given).values().equals(group.row.values())) {
                cells.bad(
                        line,
                        role,
                        field.label() + " is " + given.plain() + " here, and "
                                + (group.row.values().has(field)
                                        ? group.row.get(field).plain()
                                        : "not") + " in row " + first + " of the same subsystem; make them agree");
            }
        }
    }

    /** How many are needed is a guess that would change every plan, so it is made only where there is no choice. */
    private SubsystemRow finished(Group group) {
        boolean single = group.isNew && group.row.required().isBlank() && group.members.size() == 1;
        return (single ? group.row.withRequired(Cell.of(1)) : group.row).withComponents(group.members);
    }

    /** Unfinished work may name types of equipment that have no actions yet. A whole workbook is taken as it stands. */
    private Document withMissingSets(Document merged) {
        Document completed =
                options.keepUnfinished() && !whole ? Assumptions.withMissingSets(document, merged) : merged;
        if (completed.actionSets().size() > merged.actionSets().size()) {
            findings.note(
                    "Each new type of equipment gets an action set of placeholders. Give them their times and costs.");
        }
        return completed;
    }
}
