package org.pitstop.ui.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.References;
import org.pitstop.document.RowId;
import org.pitstop.io.workbook.Starter;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.Sheet;

/** The action sets: one for each type of equipment. */
public final class ActionSetSheet implements Sheet<ActionSetRow> {
    private static final Messages TEXT = Messages.of("actions");

    @Override
    public String noun() {
        return TEXT.get("set.noun");
    }

    @Override
    public int mostRows() {
        return Limits.COMPONENTS;
    }

    @Override
    public List<Column<ActionSetRow>> columns(Document document) {
        Map<String, Long> users = document.components().stream()
                .collect(Collectors.groupingBy(ComponentRow::actionSet, Collectors.counting()));
        List<Column<ActionSetRow>> columns = new ArrayList<>(List.of(
                Column.text(
                        Column.Heading.of(TEXT, "set.name", "", 260),
                        Field.NAME,
                        ActionSetRow::name,
                        ActionSetRow::withName),
                Column.computed(
                        Column.Heading.of(TEXT, "set.actions", "", 110),
                        CellKind.NUMBER,
                        set -> Cell.of(set.actions().size())),
                Column.<ActionSetRow>computed(
                                Column.Heading.of(TEXT, "set.unpriced", "", 130),
                                CellKind.NUMBER,
                                set -> unpriced(set) == 0 ? Cell.blank() : Cell.of((double) unpriced(set)))
                        .assumedWhen(set -> unpriced(set) > 0),
                Column.computed(
                        Column.Heading.of(TEXT, "set.users", "", 130),
                        CellKind.NUMBER,
                        set -> Cell.of((double) users.getOrDefault(References.keyOf(document, set), 0L)))));
        // New's own placeholders are marked in their cells, which is enough.
        if (document.actionSets().stream().allMatch(set -> unpriced(set) == 0 || Starter.hasItsSetsName(set))) {
            columns.remove(2);
        }
        return columns;
    }

    private static long unpriced(ActionSetRow set) {
        return set.actions().stream().filter(Assumptions::isPlaceholder).count();
    }

    @Override
    public boolean needsImport(Document document, List<String> headings, boolean inPlace) {
        return ActionColumns.needsImport(headings, inPlace);
    }

    @Override
    public List<ActionSetRow> rows(Document document) {
        return document.actionSets();
    }

    @Override
    public Document withRows(Document document, List<ActionSetRow> rows) {
        return References.withActionSets(document, rows);
    }

    @Override
    public ActionSetRow newRow(Document document, Optional<ActionSetRow> neighbour, Set<String> taken) {
        return new ActionSetRow(RowId.next(), Names.takeFree(TEXT.get("set.new"), taken), List.of());
    }

    @Override
    public ActionSetRow duplicate(ActionSetRow row, Set<String> taken) {
        return row.copy().withName(Names.takeFree(row.name(), taken));
    }

    @Override
    public Optional<String> effectOfDeleting(Document document, List<ActionSetRow> rows) {
        Set<String> keys =
                rows.stream().map(set -> References.keyOf(document, set)).collect(Collectors.toSet());
        List<ComponentRow> users = document.components().stream()
                .filter(component -> keys.contains(component.actionSet()))
                .toList();
        return users.isEmpty()
                ? Optional.empty()
                : Optional.of(TEXT.get("set.delete.effect", users.size(), Names.firstFew(users)));
    }
}
