package org.pitstop.document;

import org.pitstop.model.Crew;
import org.pitstop.model.WorkTime;

/** A kind of repairperson. A blank count means one, and a blank available time the whole break. */
public record CrewRow(RowId id, String name, Cell count, Cell fixedCost, Cell variableCost, Cell availableTime)
        implements Row {
    public static CrewRow of(Crew crew) {
        WorkTime available = crew.availableTime();
        return new CrewRow(
                RowId.next(),
                crew.name(),
                Cell.of(crew.count()),
                Cell.of(crew.fixedCost().decimal()),
                Cell.of(crew.variableCost().decimal()),
                available == null ? Cell.blank() : Cell.of(available.decimal()));
    }

    /** The same values in a row of its own. */
    public CrewRow copy() {
        return new CrewRow(RowId.next(), name, count, fixedCost, variableCost, availableTime);
    }

    public CrewRow withName(String value) {
        return new CrewRow(id, value, count, fixedCost, variableCost, availableTime);
    }

    public CrewRow withCount(Cell value) {
        return new CrewRow(id, name, value, fixedCost, variableCost, availableTime);
    }

    public CrewRow withFixedCost(Cell value) {
        return new CrewRow(id, name, count, value, variableCost, availableTime);
    }

    public CrewRow withVariableCost(Cell value) {
        return new CrewRow(id, name, count, fixedCost, value, availableTime);
    }

    public CrewRow withAvailableTime(Cell value) {
        return new CrewRow(id, name, count, fixedCost, variableCost, value);
    }
}
