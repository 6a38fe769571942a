package org.pitstop.document;

import java.util.List;
import java.util.Optional;
import org.pitstop.model.Limits;
import org.pitstop.model.Reliability;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Survival;

/** A k-out-of-n group. */
public record SubsystemRow(RowId id, String name, Cell required, List<ComponentRow> components) implements Row {
    public SubsystemRow {
        components = List.copyOf(components);
    }

    public static SubsystemRow of(Subsystem subsystem) {
        return new SubsystemRow(
                RowId.next(),
                subsystem.name(),
                Cell.of(subsystem.required()),
                subsystem.components().stream().map(ComponentRow::of).toList());
    }

    /** The same values in rows of their own. */
    public SubsystemRow copy() {
        return new SubsystemRow(
                RowId.next(),
                name,
                required,
                components.stream().map(ComponentRow::copy).toList());
    }

    /** The chance of lasting the mission if left alone. Absent while a cell that it needs is unfinished. */
    public Optional<Survival> survival(Cell missionLength) {
        double needed = required.asDouble();
        if (!(needed >= 1 && needed <= components.size() && needed == Math.rint(needed))
                || components.size() > Limits.COMPONENTS_IN_SUBSYSTEM) {
            return Optional.empty();
        }
        Survival[] each = components.stream()
                .flatMap(component -> component.survival(missionLength).stream())
                .toArray(Survival[]::new);
        return each.length < components.size()
                ? Optional.empty()
                : Optional.of(Reliability.atLeast((int) needed, each));
    }

    public SubsystemRow withName(String value) {
        return new SubsystemRow(id, value, required, components);
    }

    public SubsystemRow withRequired(Cell value) {
        return new SubsystemRow(id, name, value, components);
    }

    public SubsystemRow withComponents(List<ComponentRow> value) {
        return new SubsystemRow(id, name, required, value);
    }
}
