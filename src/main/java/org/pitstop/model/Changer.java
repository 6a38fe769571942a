package org.pitstop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes one change. Counts are rounded, age factors are kept within 0 and 1, and k within 1 and n. */
final class Changer {
    private static final double SMALLEST = 1e-190;
    private static final double LARGEST = 1e190;

    private final Change change;
    private final Set<Target> only;

    Changer(Change change) {
        this.change = change;
        only = new HashSet<>(change.only());
    }

    Instance applyTo(Instance instance) {
        change.flaw().ifPresent(flaw -> {
            throw new Scenario.Inapplicable("In one change, " + flaw + ".");
        });
        return switch (change.quantity()) {
            case BREAK_LENGTH ->
                instance.withBreakLength(
                        WorkTime.of(upTo(instance.breakLength().decimal(), Limits.WORK_TIME, "The break")));
            case MISSION_LENGTH -> instance.withMissionLength(positive(instance.missionLength(), "The mission"));
            case CREW_COUNT, FIXED_COST, VARIABLE_COST -> crew(instance);
            case ACTIONS, IMPERFECT_ACTIONS -> withoutActions(instance);
            case PARTS_COST, AGE_FACTOR, IMPERFECT_AGE_FACTOR ->
                instance.withActionSets(map(
                        instance.actionSets(),
                        set -> new ActionSet(
                                set.name(),
                                map(set.actions(), action -> isFor(set, action) ? changed(action) : action))));
            case REQUIRED -> instance.withSubsystems(map(instance.subsystems(), this::withRequired));
            case SHAPE, SCALE -> withComponents(instance, this::withLifetime);
        };
    }

    private Instance crew(Instance instance) {
        List<Crew> rows =
                map(instance.crew(), crew -> changed(crew, instance.people().size()));
        if (rows.stream().mapToInt(Crew::count).sum() > Limits.PEOPLE) {
            throw new Scenario.Inapplicable(
                    "There would be more people than the limit of " + Limits.PEOPLE + ". Lower the counts.");
        }
        return instance.withCrew(rows);
    }

    private Crew changed(Crew crew, int headCount) {
        boolean selected = isFor(Target.crew(crew.name()));
        int count = crew.count();
        Price fixed = crew.fixedCost();
        Price variable = crew.variableCost();
        if (change.operation() == Change.Operation.ALL) {
            count = selected ? headCount : 0;
        } else if (selected) {
            switch (change.quantity()) {
                case FIXED_COST -> fixed = price(fixed, "The fixed cost of " + crew.name());
                case VARIABLE_COST -> variable = price(variable, "The variable cost of " + crew.name());
                default -> count = whole(count, 0, Limits.PEOPLE + 1);
            }
        }
        return crew.withCount(count).withCosts(fixed, variable);
    }

    private Action changed(Action action) {
        return change.quantity() == Change.Quantity.PARTS_COST
                ? action.withPartsCost(price(action.partsCost(), "The parts cost of " + action.name()))
                : action.withAgeFactor(Math.max(0, Math.min(1, changed(action.ageFactor()))));
    }

    /** The components' rules lose the names that are gone. */
    private Instance withoutActions(Instance instance) {
        List<ActionSet> sets = map(
                instance.actionSets(),
                set -> new ActionSet(
                        set.name(),
                        set.actions().stream()
                                .filter(action -> !isFor(set, action))
                                .toList()));
        Set<Target> left = new HashSet<>();
        sets.forEach(set -> set.actions().forEach(action -> left.add(Target.action(set.name(), action.name()))));
        return withComponents(instance.withActionSets(sets), (subsystem, component) -> {
            List<String> allowed = component.allowedActions();
            return allowed == null
                    ? component
                    : with(
                            component,
                            component.lifetime(),
                            allowed.stream()
                                    .filter(name -> left.contains(Target.action(component.actionSet(), name)))
                                    .toList());
        });
    }

    private Subsystem withRequired(Subsystem subsystem) {
        if (!isFor(Target.subsystem(subsystem.name()))) {
            return subsystem;
        }
        int size = subsystem.components().size();
        int required = change.operation() == Change.Operation.ALL ? size : whole(subsystem.required(), 1, size);
        return subsystem.withRequired(Amount.of(required));
    }

    private Component withLifetime(Subsystem subsystem, Component component) {
        Target address = Target.component(subsystem.name(), component.name());
        if (!isFor(address, Target.subsystem(subsystem.name()), Target.actionSet(component.actionSet()))) {
            return component;
        }
        Weibull was = component.lifetime();
        return with(
                component,
                change.quantity() == Change.Quantity.SHAPE
                        ? new Weibull(positive(was.shape(), "The shape of " + address.label()), was.scale())
                        : new Weibull(was.shape(), positive(was.scale(), "The scale of " + address.label())),
                component.allowedActions());
    }

    private boolean isFor(ActionSet set, Action action) {
        boolean imperfectOnly = change.quantity() == Change.Quantity.IMPERFECT_ACTIONS
                || change.quantity() == Change.Quantity.IMPERFECT_AGE_FACTOR;
        return (!imperfectOnly || (action.ageFactor() > 0 && action.ageFactor() < 1))
                && isFor(Target.actionSet(set.name()), Target.action(set.name(), action.name()));
    }

    private boolean isFor(Target... names) {
        return only.isEmpty() || Arrays.stream(names).anyMatch(only::contains);
    }

    private double changed(double old) {
        return change.applyTo(BigDecimal.valueOf(old)).doubleValue();
    }

    private int whole(int old, int least, int most) {
        return (int) Math.round(Math.max(least, Math.min(most, changed(old))));
    }

    private double positive(double old, String subject) {
        double value = changed(old);
        if (value < SMALLEST || value > LARGEST) {
            throw outOfRange(subject, value, value <= 0 ? "above 0" : "nearer to 1");
        }
        return value;
    }

    private Price price(Price old, String subject) {
        return Price.of(upTo(old.decimal(), Limits.PRICE, subject));
    }

    private BigDecimal upTo(BigDecimal old, long most, String subject) {
        BigDecimal value = change.applyTo(old);
        if (value.signum() < 0 || value.doubleValue() > most) {
            throw outOfRange(subject, value.doubleValue(), value.signum() < 0 ? "0 or more" : "at most " + most);
        }
        return value;
    }

    private static Scenario.Inapplicable outOfRange(String subject, double value, String rule) {
        return new Scenario.Inapplicable(subject + " would be "
                + String.valueOf(value).replaceFirst("\\.0$", "") + "; it must be " + rule + ".");
    }

    private static Instance withComponents(Instance instance, BiFunction<Subsystem, Component, Component> change) {
        return instance.withSubsystems(map(
                instance.subsystems(),
                subsystem -> subsystem.withComponents(
                        map(subsystem.components(), component -> change.apply(subsystem, component)))));
    }

    private static Component with(Component was, Weibull lifetime, @Nullable List<String> allowed) {
        return was.withLifetime(lifetime).withRules(was.mandatory(), allowed);
    }

    private static <T> List<T> map(List<T> rows, UnaryOperator<T> change) {
        return rows.stream().map(change).toList();
    }
}
