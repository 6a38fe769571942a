package org.pitstop.ui.actions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.References;
import org.pitstop.document.RowId;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.Sheet;

/** The actions of one set, as a matrix of level by crew. A blank time means that the crew is not qualified. */
public final class ActionSheet implements Sheet<ActionRow> {
    private static final Messages TEXT = Messages.of("actions");

    private final Supplier<Optional<RowId>> selectedSet;

    public ActionSheet(Supplier<Optional<RowId>> selectedSet) {
        this.selectedSet = selectedSet;
    }

    @Override
    public String noun() {
        return TEXT.get("noun");
    }

    @Override
    public int mostRows() {
        return Limits.ACTIONS_IN_SET;
    }

    @Override
    public List<Column<ActionRow>> columns(Document document) {
        List<Column<ActionRow>> columns = new ArrayList<>();
        columns.add(Column.text(
                Column.Heading.of(TEXT, "name", "", 190), Field.NAME, ActionRow::name, ActionRow::withName));
        columns.add(Column.of(
                Column.Heading.of(TEXT, "when", "", 110),
                CellKind.STATE,
                Field.WHEN,
                ActionSheet::when,
                ActionSheet::withWhen));
        columns.add(Column.of(
                Column.Heading.of(TEXT, "ageFactor", "", 100),
                CellKind.NUMBER,
                Field.AGE_FACTOR,
                ActionRow::ageFactor,
                ActionRow::withAgeFactor));
        columns.add(Column.of(
                Column.Heading.of(TEXT, "partsCost", document.units().currency(), 110),
                CellKind.NUMBER,
                Field.PARTS_COST,
                ActionRow::partsCost,
                ActionRow::withPartsCost));
        // A file may give times for a crew that does not exist. They get a column too, where they can be moved or
        // cleared.
        Set<String> crews = new LinkedHashSet<>(Names.keys(document.crew()));
        rows(document).forEach(action -> crews.addAll(action.durations().keySet()));
        for (String crew : crews) {
            Column.Heading heading =
                    new Column.Heading(crew, document.units().work(), TEXT.get("duration.tip", crew), 124);
            columns.add(Column.<ActionRow>of(
                            heading,
                            CellKind.timeIn(document.units()),
                            Field.DURATION,
                            action -> action.duration(crew),
                            (action, time) -> action.withDuration(crew, time))
                    .at(action -> new Place(action.id(), Field.DURATION, crew)));
        }
        return columns;
    }

    @Override
    public List<ActionRow> rows(Document document) {
        return set(document).map(ActionSetRow::actions).orElse(List.of());
    }

    /** With no set to hold them, the actions get a new one. */
    @Override
    public Document withRows(Document document, List<ActionRow> rows) {
        return set(document)
                .map(set -> References.withActions(document, set, rows))
                .orElseGet(() -> {
                    List<ActionSetRow> sets = new ArrayList<>(document.actionSets());
                    sets.add(new ActionSetRow(RowId.next(), Names.takeFree(TEXT.get("set.new"), Names.of(sets)), rows));
                    return document.withActionSets(sets);
                });
    }

    @Override
    public ActionRow newRow(Document document, Optional<ActionRow> neighbour, Set<String> taken) {
        return new ActionRow(
                RowId.next(),
                Names.takeFree(TEXT.get("new"), taken),
                neighbour.map(ActionRow::when).orElse(ActionRow.FAILED),
                Cell.of(0),
                Map.of(),
                Cell.blank());
    }

    @Override
    public ActionRow withoutFigures(ActionRow row) {
        return row.withAgeFactor(Cell.blank());
    }

    @Override
    public ActionRow duplicate(ActionRow row, Set<String> taken) {
        return row.copy().withName(Names.takeFree(row.name(), taken));
    }

    @Override
    public Optional<String> effectOfDeleting(Document document, List<ActionRow> rows) {
        String key = set(document).map(set -> References.keyOf(document, set)).orElse("");
        List<ComponentRow> users = document.components().stream()
                .filter(component ->
                        component.actionSet().equals(key) && rows.stream().anyMatch(action -> suits(action, component)))
                .toList();
        long ruled = users.stream()
                .filter(component -> component.allowedActions() != null)
                .count();
        return users.isEmpty()
                ? Optional.empty()
                : Optional.of(TEXT.get("delete.effect", users.size(), Names.firstFew(users), ruled));
    }

    private static boolean suits(ActionRow action, ComponentRow component) {
        List<String> allowed = component.allowedActions();
        return allowed == null ? when(action).equals(component.working()) : allowed.contains(action.name());
    }

    private Optional<ActionSetRow> set(Document document) {
        return selectedSet.get().flatMap(document::actionSet);
    }

    private static Cell when(ActionRow action) {
        return switch (action.when()) {
            case ActionRow.WORKING -> Cell.of(true);
            case ActionRow.FAILED -> Cell.of(false);
            default -> Cell.text(action.when());
        };
    }

    private static ActionRow withWhen(ActionRow action, Cell state) {
        return action.withWhen(state.is(true) ? ActionRow.WORKING : state.is(false) ? ActionRow.FAILED : state.plain());
    }
}
