package org.pitstop.model;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes one change to the subsystems or the components. What is required stays within what the members can give. */
final class PlantChanger {
    private final Change change;
    private final ChangedValues values;
    private final Instance instance;

    PlantChanger(Change change, Instance instance) {
        this.change = change;
        this.instance = instance;
        values = new ChangedValues(change);
    }

    Instance subsystems() {
        return instance.withSubsystems(ChangedValues.map(
                instance.subsystems(),
                subsystem -> values.isFor(Target.subsystem(subsystem.name())) ? changed(subsystem) : subsystem));
    }

    Instance components() {
        return withComponents(
                instance,
                (subsystem, component) -> isFor(subsystem, component) ? changed(subsystem, component) : component);
    }

    Instance accessSteps(UnaryOperator<Step> changed) {
        return instance.withSubsystems(ChangedValues.map(instance.subsystems(), subsystem -> {
            Access access = subsystem.access();
            return access == null
                    ? subsystem
                    : subsystem.withAccess(new Access(
                            access.cost(),
                            ChangedValues.map(access.open(), changed),
                            ChangedValues.map(access.close(), changed)));
        }));
    }

    /** A subsystem that is named stands for its members. Those of a standby keep their capacity of 1. */
    Instance capacities() {
        Instance changed = withComponents(
                instance,
                (subsystem, component) -> !subsystem.standby() && isFor(subsystem, component)
                        ? component.withCapacity(capacity(component.capacity(), component.name()))
                        : component);
        changed = changed.withSubsystems(ChangedValues.map(changed.subsystems(), subsystem -> {
            String parent = subsystem.parent();
            return parent == null
                            || instance.subsystems().get(number(parent)).standby()
                            || !values.isFor(Target.subsystem(parent))
                    ? subsystem
                    : subsystem.withParent(parent, capacity(subsystem.capacity(), subsystem.name()));
        }));
        for (int s = 0; s < changed.subsystems().size(); s++) {
            if (changed.structure().rule(s).spare() < 0) {
                throw new Scenario.Inapplicable("The members of "
                        + changed.subsystems().get(s).name() + " would give less than it requires. Lower that first.");
            }
        }
        return changed;
    }

    static Instance withComponents(Instance instance, BiFunction<Subsystem, Component, Component> change) {
        return instance.withSubsystems(ChangedValues.map(
                instance.subsystems(),
                subsystem -> subsystem.withComponents(
                        ChangedValues.map(subsystem.components(), component -> change.apply(subsystem, component)))));
    }

    private Amount capacity(Amount old, String member) {
        Amount capacity = values.amount(old, "The capacity of " + member);
        if (capacity.equals(Amount.ZERO)) {
            throw new Scenario.Inapplicable("The capacity of " + member + " would be 0; it must be above 0.");
        }
        return capacity;
    }

    private Subsystem changed(Subsystem subsystem) {
        Access access = subsystem.access();
        return switch (change.quantity()) {
            case START_CHANCE ->
                subsystem.standby()
                        ? subsystem.withStandby(true, values.within(subsystem.startChance(), 0, 1))
                        : subsystem;
            case ACCESS_COST ->
                access == null
                        ? subsystem
                        : subsystem.withAccess(new Access(
                                values.price(access.cost(), "The access cost of " + subsystem.name()),
                                access.open(),
                                access.close()));
            default -> subsystem.withRequired(required(subsystem));
        };
    }

    private Amount required(Subsystem subsystem) {
        KOutOfN rule = instance.structure().rule(number(subsystem.name()));
        Amount total = new Amount(rule.required() + rule.spare());
        if (change.operation() == Change.Operation.ALL) {
            return total;
        }
        if (IntStream.range(0, rule.size()).allMatch(m -> rule.capacity(m) == Amount.PER_UNIT)) {
            int least = subsystem.standby() ? Math.max(1, rule.size() - Limits.WAITING_IN_STANDBY) : 1;
            return Amount.of(values.whole(subsystem.required(), least, rule.size()));
        }
        return Amount.of(values.within(subsystem.exactRequired().value(), 1.0 / Amount.PER_UNIT, total.value()));
    }

    private Component changed(Subsystem subsystem, Component component) {
        String of = " of " + new ComponentName(subsystem.name(), component.name()).label();
        Weibull life = component.lifetime();
        return switch (change.quantity()) {
            case SHAPE ->
                component.withLifetime(new Weibull(values.positive(life.shape(), "The shape" + of), life.scale()));
            case SCALE ->
                component.withLifetime(new Weibull(life.shape(), values.positive(life.scale(), "The scale" + of)));
            case AGE -> component.withCondition(values.within(component.age(), 0, 1e190), component.state());
            default -> component.withCondition(component.age(), State.FAILED);
        };
    }

    private boolean isFor(Subsystem subsystem, Component component) {
        return values.isFor(
                        Target.component(subsystem.name(), component.name()), Target.actionSet(component.actionSet()))
                || isWithinTarget(subsystem);
    }

    /** A subsystem stands for all that is inside it, at any depth; but for a capacity, only for its own members. */
    private boolean isWithinTarget(Subsystem subsystem) {
        String parent = subsystem.parent();
        return values.isFor(Target.subsystem(subsystem.name()))
                || (parent != null
                        && change.quantity() != Change.Quantity.CAPACITY
                        && isWithinTarget(instance.subsystems().get(number(parent))));
    }

    private int number(String subsystem) {
        return instance.structure().subsystemNamed(subsystem).orElseThrow();
    }
}
