package org.pitstop.ui.steps;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.EitherState;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.FieldType;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.StepRow;
import org.pitstop.document.Trades;
import org.pitstop.document.Values;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.FieldColumns;
import org.pitstop.ui.table.Sheet;

/** The steps in one field of one row. An action that has none shows its own work as the first. */
public final class StepSheet implements Sheet<StepRow> {
    static final Messages TEXT = Messages.of("steps");
    private static final List<Field> OF_A_TEAM = List.of(Field.DURATION, Field.PEOPLE, Field.WITH, Field.UNBROKEN);

    private final Supplier<Place> owner;

    /** The identity of the step that stands for an action's own work, until that is edited. */
    private final Map<RowId, RowId> firstSteps = new HashMap<>();

    public StepSheet(Supplier<Place> owner) {
        this.owner = owner;
    }

    /** The field that holds a step, or that is the place itself. */
    public static Optional<Place> holderOf(Document document, Place place) {
        return owners(document)
                .flatMap(row -> Stream.of(Field.STEPS, Field.OPEN, Field.CLOSE)
                        .filter(field -> row.get(field).asSteps().stream()
                                .anyMatch(step -> step.id().equals(place.row())))
                        .map(field -> new Place(row.id(), field)))
                .findFirst();
    }

    /** In two halves, so that another team can take over for the second. */
    public static List<StepRow> split(StepRow step, Set<String> taken) {
        Values half = step.values()
                .map((field, cell) -> field.type().dimension() == FieldType.Dimension.WORK
                        ? cell.mapNumbers(time -> time.divide(BigDecimal.valueOf(2)))
                        : cell);
        return List.of(step.withValues(half), new StepRow(RowId.next(), Names.takeFree(step.name(), taken), half));
    }

    @Override
    public String noun() {
        return TEXT.get("noun");
    }

    @Override
    public int mostRows() {
        return Limits.STEPS_IN_ACTION;
    }

    @Override
    public List<Column<StepRow>> columns(Document document) {
        List<Column<StepRow>> columns = new ArrayList<>();
        columns.add(
                Column.text(Column.Heading.of(TEXT, "name", "", 180), Field.NAME, StepRow::name, StepRow::withName));
        columns.addAll(FieldColumns.times(document, rows(document)));
        columns.add(FieldColumns.of(Field.PEOPLE, document.units()));
        columns.add(FieldColumns.<StepRow>of(Field.WITH, document.units())
                .offering(step -> List.copyOf(Trades.of(document.crew()))));
        columns.add(FieldColumns.of(Field.UNBROKEN, document.units()));
        columns.add(FieldColumns.of(Field.WAIT, document.units()));
        return columns;
    }

    @Override
    public List<StepRow> rows(Document document) {
        Place place = owner.get();
        return owners(document)
                .filter(row -> row.id().equals(place.row()))
                .findFirst()
                .map(row -> row instanceof ActionRow
                                && !row.values().has(Field.STEPS)
                                && row.values().has(Field.DURATION)
                        ? List.of(new StepRow(
                                firstSteps.computeIfAbsent(row.id(), id -> RowId.next()),
                                row.name(),
                                Values.of(RowKind.STEP, row::get)))
                        : row.get(place.field()).asSteps())
                .orElse(List.of());
    }

    @Override
    public Document withRows(Document document, List<StepRow> rows) {
        if (rows.equals(rows(document))) {
            return document;
        }
        Place place = owner.get();
        Cell steps = new Cell.Steps(rows);
        UnaryOperator<ActionRow> stepped = action -> action.id().equals(place.row())
                ? Assumptions.enter(
                        action.withValues(
                                action.values().map((field, cell) -> OF_A_TEAM.contains(field) ? Cell.blank() : cell)),
                        Field.STEPS,
                        steps)
                : action;
        return place.field() != Field.STEPS
                ? document.mapSubsystems(row -> row.id().equals(place.row()) ? row.with(place.field(), steps) : row)
                : document.withActionSets(document.actionSets().stream()
                        .map(set -> set.withActions(EitherState.parted(
                                EitherState.joined(set.actions()).stream()
                                        .map(stepped)
                                        .toList(),
                                set.actions())))
                        .toList());
    }

    @Override
    public StepRow newRow(Document document, Optional<StepRow> neighbour, Set<String> taken) {
        return new StepRow(RowId.next(), Names.takeFree(TEXT.get("new"), taken), Values.NONE);
    }

    @Override
    public StepRow duplicate(StepRow row, Set<String> taken) {
        return row.copy().withName(Names.takeFree(row.name(), taken));
    }

    static Stream<FieldRow<?>> owners(Document document) {
        return Stream.concat(document.actions().stream(), document.subsystems().stream());
    }
}
