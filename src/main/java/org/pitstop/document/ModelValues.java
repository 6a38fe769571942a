package org.pitstop.document;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Access;
import org.pitstop.model.Action;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Price;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.State;
import org.pitstop.model.Step;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** The fields of the model's values: the way back from an instance to a document. */
final class ModelValues {
    private ModelValues() {}

    static Values of(Instance instance) {
        return Values.NONE
                .with(Field.MISSION_LENGTH, Cell.of(instance.missionLength()))
                .with(Field.BREAK_LENGTH, instance.breakLength().decimal())
                .with(Field.START, instance.start().map(LocalDateTime::toString).orElse(""))
                .with(Field.OVERRUN_LIMIT, instance.overrun().limit().decimal())
                .with(Field.OVERRUN_COST, instance.overrun().cost().decimal());
    }

    static Values of(Crew crew) {
        Values values = Values.NONE
                .with(Field.COUNT, Cell.of(crew.count()))
                .with(Field.FIXED_COST, crew.fixedCost().decimal())
                .with(Field.VARIABLE_COST, crew.variableCost().decimal())
                .with(Field.AVAILABLE_TIME, decimal(crew.availableTime()))
                .with(Field.TRADES, Cell.words(crew.trades().equals(List.of(crew.name())) ? null : crew.trades()))
                .with(Field.MINIMUM_TIME, crew.minimumTime().decimal())
                .with(Field.REGULAR_TIME, decimal(crew.regularTime()))
                .with(Field.OVERTIME_COST, decimal(crew.overtimeCost()));
        ShiftPattern pattern = crew.shifts();
        if (pattern == null) {
            return values;
        }
        List<Cell.Span> spans = pattern.shifts().stream()
                .map(shift -> new Cell.Span(
                        Cell.of(shift.from().decimal()), Cell.of(shift.to().decimal())))
                .toList();
        return values.with(Field.SHIFTS, new Cell.Spans(spans)).with(Field.SHIFT_CYCLE, decimal(pattern.cycle()));
    }

    static Values of(Action action) {
        return work(action.durations(), action.people(), action.with(), action.unbroken())
                .with(Field.WHEN, action.when() == State.FAILED ? ActionRow.FAILED : ActionRow.WORKING)
                .with(Field.AGE_FACTOR, Cell.of(action.ageFactor()))
                .with(Field.PARTS_COST, action.partsCost().decimal())
                .with(Field.USES, byName(action.uses(), Amount::decimal))
                .with(Field.STEPS, steps(action.steps()));
    }

    static Values of(Subsystem subsystem) {
        Values values = Values.NONE
                .with(Field.REQUIRED, subsystem.exactRequired().decimal())
                .with(Field.PARENT, Objects.requireNonNullElse(subsystem.parent(), ""))
                .with(Field.CAPACITY, subsystem.capacity().decimal())
                .with(Field.STANDBY, Cell.of(subsystem.standby()))
                .with(Field.START_CHANCE, BigDecimal.valueOf(subsystem.startChance()));
        Access access = subsystem.access();
        return access == null
                ? values
                : values.with(Field.ACCESS_COST, Cell.of(access.cost().decimal()))
                        .with(Field.OPEN, steps(access.open()))
                        .with(Field.CLOSE, steps(access.close()));
    }

    static Values of(Component component) {
        return Values.NONE
                .with(Field.SHAPE, Cell.of(component.lifetime().shape()))
                .with(Field.SCALE, Cell.of(component.lifetime().scale()))
                .with(Field.AGE, Cell.of(component.age()))
                .with(Field.WORKING, Cell.of(component.working()))
                .with(Field.ACTION_SET, component.actionSet())
                .with(Field.MANDATORY, Cell.of(component.mandatory()))
                .with(Field.ALLOWED_ACTIONS, Cell.words(component.allowedActions()))
                .with(Field.CAPACITY, component.capacity().decimal())
                .with(Field.AFTER, new Cell.Links(component.after()));
    }

    static Values of(Supply supply) {
        Amount limit = supply.limit();
        return Values.NONE
                .with(Field.UNIT, supply.unit())
                .with(Field.LIMIT, limit == null ? null : limit.decimal())
                .with(Field.EXTRA_COST, decimal(supply.extraCost()));
    }

    private static Cell steps(List<Step> steps) {
        return new Cell.Steps(steps.stream()
                .map(step -> new StepRow(
                        RowId.next(),
                        step.name(),
                        work(step.durations(), step.people(), step.with(), step.unbroken())
                                .with(Field.WAIT, decimal(step.waitTime()))))
                .toList());
    }

    private static Values work(
            Map<String, WorkTime> durations, int people, Map<String, Integer> with, boolean unbroken) {
        return Values.NONE
                .with(Field.DURATION, byName(durations, WorkTime::decimal))
                .with(Field.PEOPLE, BigDecimal.valueOf(people))
                .with(Field.WITH, byName(with, BigDecimal::new))
                .with(Field.UNBROKEN, Cell.of(unbroken));
    }

    private static <T> Cell byName(Map<String, T> values, Function<T, BigDecimal> number) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        values.forEach((name, value) -> cells.put(name, Cell.of(number.apply(value))));
        return new Cell.ByName(cells);
    }

    private static @Nullable BigDecimal decimal(@Nullable WorkTime time) {
        return time == null ? null : time.decimal();
    }

    private static @Nullable BigDecimal decimal(@Nullable Price price) {
        return price == null ? null : price.decimal();
    }
}
