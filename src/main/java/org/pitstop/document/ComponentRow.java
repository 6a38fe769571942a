package org.pitstop.document;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Component;
import org.pitstop.model.Survival;
import org.pitstop.model.Weibull;

/**
 * One ageing unit.
 *
 * @param mandatory blank means no
 * @param allowedActions the only action names allowed, or null for all; empty means leave it alone
 */
public record ComponentRow(
        RowId id,
        String name,
        Cell shape,
        Cell scale,
        Cell age,
        Cell working,
        String actionSet,
        Cell mandatory,
        @Nullable List<String> allowedActions)
        implements Row {
    public ComponentRow {
        mandatory = mandatory.is(false) ? Cell.blank() : mandatory;
        allowedActions = allowedActions == null ? null : List.copyOf(allowedActions);
    }

    public static ComponentRow of(Component component) {
        return new ComponentRow(
                RowId.next(),
                component.name(),
                Cell.of(component.lifetime().shape()),
                Cell.of(component.lifetime().scale()),
                Cell.of(component.age()),
                Cell.of(component.working()),
                component.actionSet(),
                Cell.of(component.mandatory()),
                component.allowedActions());
    }

    /** The same values in a row of its own. */
    public ComponentRow copy() {
        return new ComponentRow(RowId.next(), name, shape, scale, age, working, actionSet, mandatory, allowedActions);
    }

    /** Absent until the shape and the scale are both above 0. */
    public Optional<Weibull> lifetime() {
        return shape.asDouble() > 0 && scale.asDouble() > 0
                ? Optional.of(new Weibull(shape.asDouble(), scale.asDouble()))
                : Optional.empty();
    }

    /** The chance of lasting the mission if left alone. Absent while a cell that it needs is unfinished. */
    public Optional<Survival> survival(Cell missionLength) {
        if (working.is(false)) {
            return Optional.of(Survival.NONE);
        }
        return working.is(true) && age.asDouble() >= 0 && missionLength.asDouble() > 0
                ? lifetime()
                        .map(life -> Survival.ofHazard(life.missionHazard(age.asDouble(), missionLength.asDouble())))
                : Optional.empty();
    }

    public ComponentRow withName(String value) {
        return new ComponentRow(id, value, shape, scale, age, working, actionSet, mandatory, allowedActions);
    }

    public ComponentRow withShape(Cell value) {
        return new ComponentRow(id, name, value, scale, age, working, actionSet, mandatory, allowedActions);
    }

    public ComponentRow withScale(Cell value) {
        return new ComponentRow(id, name, shape, value, age, working, actionSet, mandatory, allowedActions);
    }

    public ComponentRow withAge(Cell value) {
        return new ComponentRow(id, name, shape, scale, value, working, actionSet, mandatory, allowedActions);
    }

    public ComponentRow withWorking(Cell value) {
        return new ComponentRow(id, name, shape, scale, age, value, actionSet, mandatory, allowedActions);
    }

    public ComponentRow withActionSet(String value) {
        return new ComponentRow(id, name, shape, scale, age, working, value, mandatory, allowedActions);
    }

    public ComponentRow withMandatory(Cell value) {
        return new ComponentRow(id, name, shape, scale, age, working, actionSet, value, allowedActions);
    }

    public ComponentRow withAllowedActions(@Nullable List<String> value) {
        return new ComponentRow(id, name, shape, scale, age, working, actionSet, mandatory, value);
    }
}
