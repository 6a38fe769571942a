package org.pitstop.ui.actions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.EitherState;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.References;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.Sheet;

/** Every action, each with its set. Typing a new set's name makes that set. */
public final class AllActionsSheet implements Sheet<AllActionsSheet.ActionLine> {
    private static final Messages TEXT = Messages.of("actions");

    /** An action, and the {@linkplain Names#keys key} of the set that it is to be in. */
    public record ActionLine(String set, ActionRow action) implements Row {
        @Override
        public RowId id() {
            return action.id();
        }

        @Override
        public String name() {
            return action.name();
        }

        ActionLine with(ActionRow changed) {
            return new ActionLine(set, changed);
        }
    }

    private final Consumer<Place> editSteps;

    public AllActionsSheet(Consumer<Place> editSteps) {
        this.editSteps = editSteps;
    }

    @Override
    public String noun() {
        return TEXT.get("noun");
    }

    @Override
    public int mostRows() {
        return Limits.COMPONENTS;
    }

    @Override
    public List<Column<ActionLine>> columns(Document document) {
        return columns(document, ShownExtras.of(document));
    }

    @Override
    public List<Column<ActionLine>> columns(Document document, ShownExtras shown) {
        List<Column<ActionLine>> columns = new ArrayList<>();
        columns.add(Column.<ActionLine>text(
                        Column.Heading.of(TEXT, "set", "", 140),
                        Field.ACTION_SET,
                        ActionLine::set,
                        (line, set) -> new ActionLine(set, line.action()))
                .offering(line -> Names.keys(document.actionSets()))
                .identifying());
        ActionColumns.of(document, document.actions(), shown, editSteps)
                .forEach(column -> columns.add(column.within(ActionLine::action, ActionLine::with)));
        return columns;
    }

    @Override
    public List<ActionLine> rows(Document document) {
        List<String> keys = Names.keys(document.actionSets());
        return IntStream.range(0, keys.size())
                .boxed()
                .flatMap(s -> EitherState.joined(document.actionSets().get(s).actions()).stream()
                        .map(action -> new ActionLine(keys.get(s), action)))
                .toList();
    }

    /** A blank set means that of the line above. A set that loses its last action stays, for its components' sake. */
    @Override
    public Document withRows(Document document, List<ActionLine> rows) {
        List<String> keys = Names.keys(document.actionSets());
        Map<String, List<ActionRow>> bySet = new LinkedHashMap<>();
        String above = keys.isEmpty() ? TEXT.get("set.new") : keys.get(0);
        for (ActionLine line : rows) {
            above = line.set.isBlank() && !keys.contains(line.set) ? above : line.set;
            bySet.computeIfAbsent(above, key -> new ArrayList<>()).add(line.action);
        }
        List<ActionRow> stored = document.actions();
        Document changed = document;
        for (int s = 0; s < keys.size(); s++) {
            ActionSetRow set = document.actionSets().get(s);
            List<ActionRow> lines = Objects.requireNonNullElse(bySet.remove(keys.get(s)), List.of());
            if (!lines.equals(EitherState.joined(set.actions()))) {
                changed = References.withActions(changed, set, EitherState.parted(lines, stored));
            }
        }
        List<ActionSetRow> sets = new ArrayList<>(changed.actionSets());
        bySet.forEach(
                (name, lines) -> sets.add(new ActionSetRow(RowId.next(), name, EitherState.parted(lines, stored))));
        return changed.withActionSets(sets);
    }

    @Override
    public ActionLine newRow(Document document, Optional<ActionLine> neighbour, Set<String> taken) {
        return new ActionLine(
                neighbour.map(ActionLine::set).orElse(""),
                new ActionSheet(Optional::empty).newRow(document, neighbour.map(ActionLine::action), taken));
    }

    @Override
    public ActionLine withoutFigures(ActionLine line) {
        return line.with(line.action.withAgeFactor(Cell.blank()));
    }

    @Override
    public ActionLine duplicate(ActionLine line, Set<String> taken) {
        return line.with(line.action.copy().withName(Names.takeFree(line.name(), taken)));
    }

    @Override
    public Optional<String> effectOfDeleting(Document document, List<ActionLine> rows) {
        return ActionSheet.effectOfLosing(
                document,
                component -> rows.stream()
                        .filter(line -> line.set.equals(component.actionSet()))
                        .map(ActionLine::action));
    }

    @Override
    public boolean needsImport(Document document, List<String> headings, boolean inPlace) {
        return ActionColumns.needsImport(
                headings,
                inPlace
                        && document.actions().stream()
                                .noneMatch(action -> Assumptions.isAssumed(action, Field.DURATION)));
    }
}
