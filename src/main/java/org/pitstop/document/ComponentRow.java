package org.pitstop.document;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Component;
import org.pitstop.model.Survival;
import org.pitstop.model.Weibull;

/** One ageing unit. */
public record ComponentRow(RowId id, String name, Values values) implements FieldRow<ComponentRow> {
    public ComponentRow(
            RowId id,
            String name,
            Cell shape,
            Cell scale,
            Cell age,
            Cell working,
            String actionSet,
            Cell mandatory,
            @Nullable List<String> allowedActions) {
        this(
                id,
                name,
                Values.NONE
                        .with(Field.SHAPE, shape)
                        .with(Field.SCALE, scale)
                        .with(Field.AGE, age)
                        .with(Field.WORKING, working)
                        .with(Field.ACTION_SET, actionSet)
                        .with(Field.MANDATORY, mandatory)
                        .with(Field.ALLOWED_ACTIONS, Cell.words(allowedActions)));
    }

    public static ComponentRow of(Component component) {
        return new ComponentRow(RowId.next(), component.name(), SystemCheck.valuesOf(component));
    }

    /** The same values in a row of its own. */
    public ComponentRow copy() {
        return new ComponentRow(RowId.next(), name, values);
    }

    public Cell shape() {
        return get(Field.SHAPE);
    }

    public Cell scale() {
        return get(Field.SCALE);
    }

    public Cell age() {
        return get(Field.AGE);
    }

    public Cell working() {
        return get(Field.WORKING);
    }

    public String actionSet() {
        return get(Field.ACTION_SET).plain();
    }

    /** Blank means no. */
    public Cell mandatory() {
        return get(Field.MANDATORY);
    }

    /** The only action names allowed, or null for all; empty means leave it alone. */
    public @Nullable List<String> allowedActions() {
        return get(Field.ALLOWED_ACTIONS) instanceof Cell.Words allowed ? allowed.words() : null;
    }

    /** Its text in one of the site's own columns, or empty. */
    public String detail(String heading) {
        return get(Field.DETAILS).entry(heading).plain();
    }

    /** Absent until the shape and the scale are both above 0. */
    public Optional<Weibull> lifetime() {
        return shape().asDouble() > 0 && scale().asDouble() > 0
                ? Optional.of(new Weibull(shape().asDouble(), scale().asDouble()))
                : Optional.empty();
    }

    /** The chance of lasting the mission if left alone. Absent while a cell that it needs is unfinished. */
    public Optional<Survival> survival(Cell missionLength) {
        if (working().is(false)) {
            return Optional.of(Survival.NONE);
        }
        return working().is(true) && age().asDouble() >= 0 && missionLength.asDouble() > 0
                ? lifetime()
                        .map(life -> Survival.ofHazard(life.missionHazard(age().asDouble(), missionLength.asDouble())))
                : Optional.empty();
    }

    @Override
    public ComponentRow withValues(Values value) {
        return value.equals(values) ? this : new ComponentRow(id, name, value);
    }

    @Override
    public ComponentRow withName(String value) {
        return new ComponentRow(id, value, values);
    }

    public ComponentRow withShape(Cell value) {
        return with(Field.SHAPE, value);
    }

    public ComponentRow withScale(Cell value) {
        return with(Field.SCALE, value);
    }

    public ComponentRow withAge(Cell value) {
        return with(Field.AGE, value);
    }

    public ComponentRow withWorking(Cell value) {
        return with(Field.WORKING, value);
    }

    public ComponentRow withActionSet(String value) {
        return withValues(values.with(Field.ACTION_SET, value));
    }

    public ComponentRow withMandatory(Cell value) {
        return with(Field.MANDATORY, value);
    }

    public ComponentRow withAllowedActions(@Nullable List<String> value) {
        return with(Field.ALLOWED_ACTIONS, Cell.words(value));
    }

    public ComponentRow withDetail(String heading, String text) {
        return with(Field.DETAILS, get(Field.DETAILS).withEntry(heading, Cell.text(text)));
    }
}
