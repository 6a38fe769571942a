package org.pitstop.ui.system;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.Sheet;

/** The subsystems, in the order of the series. */
public final class SubsystemSheet implements Sheet<SubsystemRow> {
    private static final Messages TEXT = Messages.of("system");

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
        return List.of(
                Column.text(
                        Column.Heading.of(TEXT, "subsystem.name", "", 240),
                        Field.NAME,
                        SubsystemRow::name,
                        SubsystemRow::withName),
                Column.of(
                        Column.Heading.of(TEXT, "required", "", 100),
                        CellKind.NUMBER,
                        Field.REQUIRED,
                        SubsystemRow::required,
                        SubsystemRow::withRequired),
                Column.computed(
                        Column.Heading.of(TEXT, "size", "", 120),
                        CellKind.NUMBER,
                        row -> Cell.of(row.components().size())),
                Column.computed(
                        Column.Heading.of(TEXT, "working", "", 120),
                        CellKind.NUMBER,
                        row -> Cell.of((double) row.components().stream()
                                .filter(component -> component.working().is(true))
                                .count())),
                Column.computed(
                        Column.Heading.of(TEXT, "chance", "", 180),
                        CellKind.CHANCE,
                        row -> CellKind.chance(row.survival(document.missionLength()))));
    }

    @Override
    public List<SubsystemRow> rows(Document document) {
        return document.subsystems();
    }

    @Override
    public Document withRows(Document document, List<SubsystemRow> rows) {
        return document.withSubsystems(rows);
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
        List<ComponentRow> members =
                rows.stream().flatMap(row -> row.components().stream()).toList();
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(TEXT.get("subsystem.delete.effect", members.size(), Names.firstFew(members)));
    }
}
