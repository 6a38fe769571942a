package org.pitstop.document;

import java.util.List;
import java.util.Optional;
import org.pitstop.model.Limits;
import org.pitstop.model.Reliability;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Survival;

/** A group that works while enough of its members do: its components, and the subsystems that are part of it. */
public record SubsystemRow(RowId id, String name, Values values, List<ComponentRow> components)
        implements FieldRow<SubsystemRow> {
    public SubsystemRow {
        components = List.copyOf(components);
    }

    public SubsystemRow(RowId id, String name, Cell required, List<ComponentRow> components) {
        this(id, name, Values.NONE.with(Field.REQUIRED, required), components);
    }

    public static SubsystemRow of(Subsystem subsystem) {
        return new SubsystemRow(
                RowId.next(),
                subsystem.name(),
                SystemCheck.valuesOf(subsystem),
                subsystem.components().stream().map(ComponentRow::of).toList());
    }

    /** The same values in rows of their own. */
    public SubsystemRow copy() {
        return new SubsystemRow(
                RowId.next(),
                name,
                values.copy(),
                components.stream().map(ComponentRow::copy).toList());
    }

    public Cell required() {
        return get(Field.REQUIRED);
    }

    /** The {@linkplain Names#keys key} of the subsystem that it is part of, or empty. */
    public String parent() {
        return get(Field.PARENT).plain();
    }

    public boolean isStandby() {
        return get(Field.STANDBY).is(true);
    }

    /**
     * The chance that a plain k-out-of-n group of its own components lasts the mission if left alone. Absent while a
     * cell that it needs is unfinished.
     */
    public Optional<Survival> survival(Cell missionLength) {
        double needed = required().asDouble();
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

    @Override
    public SubsystemRow withValues(Values value) {
        return value.equals(values) ? this : new SubsystemRow(id, name, value, components);
    }

    @Override
    public SubsystemRow withName(String value) {
        return new SubsystemRow(id, value, values, components);
    }

    public SubsystemRow withRequired(Cell value) {
        return with(Field.REQUIRED, value);
    }

    public SubsystemRow withParent(String key) {
        return withValues(values.with(Field.PARENT, key));
    }

    public SubsystemRow withComponents(List<ComponentRow> value) {
        return new SubsystemRow(id, name, values, value);
    }
}
