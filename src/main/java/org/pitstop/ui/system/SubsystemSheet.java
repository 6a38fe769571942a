package org.pitstop.ui.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.Grouping;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.SubsystemTree;
import org.pitstop.document.Validation;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.diagram.StandingChances;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.FieldColumns;
import org.pitstop.ui.table.Sheet;

/** The subsystems, in the order of the series. */
public final class SubsystemSheet implements Sheet<SubsystemRow> {
    private static final Messages TEXT = Messages.of("system");

    private final Consumer<Place> editSteps;

    public SubsystemSheet() {
        this(place -> {});
    }

    SubsystemSheet(Consumer<Place> editSteps) {
        this.editSteps = editSteps;
    }

    @Override
    public String noun() {
        return TEXT.get("subsystem.noun");
    }

    @Override
    public int mostRows() {
        return Limits.COMPONENTS;
    }

    @Override
    public List<Column<SubsystemRow>> columns(Document document) {
        return columns(document, ShownExtras.of(document));
    }

    @Override
    public List<Column<SubsystemRow>> columns(Document document, ShownExtras shown) {
        SubsystemTree tree = new SubsystemTree(document.subsystems());
        StandingChances chances = new StandingChances(document, tree, () -> Validation.of(document));
        Map<RowId, Integer> places = new HashMap<>();
        document.subsystems().forEach(row -> places.put(row.id(), places.size()));
        ToIntFunction<SubsystemRow> place = row -> places.getOrDefault(row.id(), 0);
        List<Column<SubsystemRow>> columns = new ArrayList<>();
        columns.add(Column.text(
                Column.Heading.of(TEXT, "subsystem.name", "", 200),
                Field.NAME,
                SubsystemRow::name,
                SubsystemRow::withName));
        for (Field field : Field.of(RowKind.SUBSYSTEM)) {
            Column<SubsystemRow> column = FieldColumns.of(field, document.units());
            if (field == Field.PARENT) {
                column = column.oneOf(row -> Names.keys(document.subsystems()).stream()
                        .filter(key -> !key.equals(row.name()))
                        .toList());
            } else if (field.type() == FieldType.STEPS) {
                column = column.editedBy(row -> editSteps.accept(new Place(row.id(), field)));
            }
            if (shown.has(field) && (field != Field.CAPACITY || shown.has(Extra.NESTING))) {
                columns.add(column);
            }
        }
        columns.add(Column.computed(
                Column.Heading.of(TEXT, shown.has(Extra.NESTING) ? "members" : "size", "", 110),
                CellKind.NUMBER,
                row -> Cell.of(tree.members(place.applyAsInt(row)).size())));
        columns.add(Column.computed(
                Column.Heading.of(TEXT, "working", "", 110),
                CellKind.NUMBER,
                row -> Cell.of((double) (row.components().stream()
                                .filter(component -> component.working().is(true))
                                .count()
                        + tree.children(place.applyAsInt(row)).stream()
                                .filter(chances::starts)
                                .count()))));
        columns.add(Column.computed(
                Column.Heading.of(TEXT, "chance", "", 150),
                CellKind.CHANCE,
                row -> CellKind.chance(chances.of(place.applyAsInt(row)))));
        return columns;
    }

    /** Whatever lies inside is copied too. */
    @Override
    public Optional<Document> withCopies(Document document, List<SubsystemRow> rows) {
        if (document.subsystems().stream().allMatch(row -> row.parent().isEmpty())) {
            return Optional.empty();
        }
        Document copied = document;
        for (Row row : new Grouping(document).members(rows.stream().map(Row::id).collect(Collectors.toSet()))) {
            copied = new Grouping(copied).duplicate(row.id(), 1);
        }
        return Optional.of(copied);
    }

    @Override
    public List<SubsystemRow> rows(Document document) {
        return document.subsystems();
    }

    /** What lies inside a deleted subsystem goes with it. */
    @Override
    public Document withRows(Document document, List<SubsystemRow> rows) {
        Set<RowId> gone = document.subsystems().stream().map(Row::id).collect(Collectors.toSet());
        rows.forEach(row -> gone.remove(row.id()));
        return gone.isEmpty() ? document.withSubsystems(rows) : new Grouping(document).delete(gone);
    }

    /** It has no components, which is an error until it gets some. "Add subsystem" asks for them instead. */
    @Override
    public SubsystemRow newRow(Document document, Optional<SubsystemRow> neighbour, Set<String> taken) {
        return new SubsystemRow(RowId.next(), NewRows.subsystemName(document, taken), Cell.of(1), List.of());
    }

    @Override
    public SubsystemRow duplicate(SubsystemRow row, Set<String> taken) {
        return row.copy().withName(Names.takeFree(row.name(), taken));
    }

    @Override
    public Optional<String> effectOfDeleting(Document document, List<SubsystemRow> rows) {
        SubsystemTree tree = new SubsystemTree(document.subsystems());
        List<ComponentRow> members = tree
                .walk(rows.stream().map(document.subsystems()::indexOf).toList())
                .stream()
                .distinct()
                .flatMap(s -> tree.row(s).components().stream())
                .toList();
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(TEXT.get("subsystem.delete.effect", members.size(), Names.firstFew(members)));
    }
}
