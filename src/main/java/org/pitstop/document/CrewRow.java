package org.pitstop.document;

import org.pitstop.model.Crew;

/** A kind of repairperson. A blank count means one, and a blank available time the whole break. */
public record CrewRow(RowId id, String name, Values values) implements FieldRow<CrewRow> {
    public CrewRow(RowId id, String name, Cell count, Cell fixedCost, Cell variableCost, Cell availableTime) {
        this(
                id,
                name,
                Values.NONE
                        .with(Field.COUNT, count)
                        .with(Field.FIXED_COST, fixedCost)
                        .with(Field.VARIABLE_COST, variableCost)
                        .with(Field.AVAILABLE_TIME, availableTime));
    }

    public static CrewRow of(Crew crew) {
        return new CrewRow(RowId.next(), crew.name(), CrewCheck.valuesOf(crew));
    }

    /** The same values in a row of its own. */
    public CrewRow copy() {
        return new CrewRow(RowId.next(), name, values);
    }

    public Cell count() {
        return get(Field.COUNT);
    }

    public Cell fixedCost() {
        return get(Field.FIXED_COST);
    }

    public Cell variableCost() {
        return get(Field.VARIABLE_COST);
    }

    public Cell availableTime() {
        return get(Field.AVAILABLE_TIME);
    }

    @Override
    public CrewRow withValues(Values value) {
        return new CrewRow(id, name, value);
    }

    @Override
    public CrewRow withName(String value) {
        return new CrewRow(id, value, values);
    }

    public CrewRow withCount(Cell value) {
        return with(Field.COUNT, value);
    }

    public CrewRow withFixedCost(Cell value) {
        return with(Field.FIXED_COST, value);
    }

    public CrewRow withVariableCost(Cell value) {
        return with(Field.VARIABLE_COST, value);
    }

    public CrewRow withAvailableTime(Cell value) {
        return with(Field.AVAILABLE_TIME, value);
    }
}
