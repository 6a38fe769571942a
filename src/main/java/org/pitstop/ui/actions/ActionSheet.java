package org.pitstop.ui.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.EitherState;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.References;
import org.pitstop.document.RowId;
import org.pitstop.io.table.Heading;
import org.pitstop.io.workbook.Columns;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.Sheet;

/** The actions of one set, as a matrix of level by crew. A blank time means that the crew is not qualified. */
public final class ActionSheet implements Sheet<ActionRow> {
    private static final Messages TEXT = Messages.of("actions");

    private final Supplier<Optional<RowId>> selectedSet;

    private final Consumer<Place> editSteps;

    public ActionSheet(Supplier<Optional<RowId>> selectedSet) {
        this(selectedSet, place -> {});
    }

    ActionSheet(Supplier<Optional<RowId>> selectedSet, Consumer<Place> editSteps) {
        this.selectedSet = selectedSet;
        this.editSteps = editSteps;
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
        return columns(document, ShownExtras.of(document));
    }

    @Override
    public List<Column<ActionRow>> columns(Document document, ShownExtras shown) {
        return ActionColumns.of(document, rows(document), shown, editSteps);
    }

    /** Only a table that names its sets, since any other is meant for this one. */
    @Override
    public boolean needsImport(Document document, List<String> headings, boolean inPlace) {
        return ActionColumns.needsImport(headings, inPlace)
                && headings.stream()
                        .map(Heading::of)
                        .anyMatch(heading -> Stream.of(Columns.ACTION_SET, Columns.TYPE)
                                .anyMatch(role -> role.rank(heading).isPresent()));
    }

    @Override
    public List<ActionRow> rows(Document document) {
        return set(document).map(set -> EitherState.joined(set.actions())).orElse(List.of());
    }

    /** With no set to hold them, the actions get a new one. */
    @Override
    public Document withRows(Document document, List<ActionRow> rows) {
        return set(document)
                .map(set -> References.withActions(document, set, EitherState.parted(rows, set.actions())))
                .orElseGet(() -> {
                    List<ActionSetRow> sets = new ArrayList<>(document.actionSets());
                    sets.add(new ActionSetRow(
                            RowId.next(),
                            Names.takeFree(TEXT.get("set.new"), Names.of(sets)),
                            EitherState.parted(rows, List.of())));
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
        return effectOfLosing(
                document,
                component ->
                        rows.stream().filter(action -> component.actionSet().equals(key)));
    }

    /** @param lost the actions that a component's set loses */
    static Optional<String> effectOfLosing(Document document, Function<ComponentRow, Stream<ActionRow>> lost) {
        List<ComponentRow> users = document.components().stream()
                .filter(component -> lost.apply(component).anyMatch(action -> suits(action, component)))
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
        return allowed == null
                ? action.when().equals(EitherState.EITHER)
                        || ActionColumns.when(action).equals(component.working())
                : allowed.contains(action.name());
    }

    private Optional<ActionSetRow> set(Document document) {
        return selectedSet.get().flatMap(document::actionSet);
    }
}
