package org.pitstop.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One change that a scenario makes to an instance.
 *
 * @param value 0 where the operation takes none
 * @param only the rows that it is for; empty means all
 */
public record Change(Quantity quantity, Operation operation, double value, List<Target> only) {
    /** What can be changed. An imperfect action has an age factor strictly between 0 and 1. */
    public enum Quantity {
        BREAK_LENGTH("breakLength"),
        MISSION_LENGTH("missionLength"),
        CREW_COUNT("count"),
        FIXED_COST("fixedCost"),
        VARIABLE_COST("variableCost"),
        PARTS_COST("partsCost"),
        ACTIONS("actions"),
        IMPERFECT_ACTIONS("imperfectActions"),
        AGE_FACTOR("ageFactor"),
        IMPERFECT_AGE_FACTOR("imperfectAgeFactor"),
        REQUIRED("required"),
        SHAPE("shape"),
        SCALE("scale"),
        DURATIONS("durations"),
        AGE("age"),
        /** Removing it makes a component failed. */
        WORKING("working"),
        AVAILABLE_TIME("availableTime"),
        CAPACITY("capacity", Feature.CAPACITIES),
        START_CHANCE("startChance", Feature.STANDBY),
        MINIMUM_TIME("minimumTime", Feature.MINIMUM_TIME),
        REGULAR_TIME("regularTime", Feature.OVERTIME),
        OVERTIME_COST("overtimeCost", Feature.OVERTIME),
        OVERRUN_LIMIT("overrunLimit", Feature.OVERRUN),
        OVERRUN_COST("overrunCost", Feature.OVERRUN),
        SUPPLY_LIMIT("supplyLimit", Feature.SUPPLIES),
        EXTRA_COST("extraCost", Feature.SUPPLIES),
        USES("uses", Feature.SUPPLIES),
        ACCESS_COST("accessCost", Feature.ACCESS),
        PEOPLE("people", Feature.TEAMS),
        WAIT("wait", Feature.STEPS);

        private final String key;

        private final @Nullable Feature feature;

        Quantity(String key) {
            this(key, null);
        }

        Quantity(String key, @Nullable Feature feature) {
            this.key = key;
            this.feature = feature;
        }

        /** Whether the instance uses the feature that it belongs to, if it belongs to one. */
        public boolean isUsedBy(Instance instance) {
            return feature == null || instance.features().contains(feature);
        }

        /** Format 1 knows the quantities up to {@link #SCALE}. */
        public boolean needsFormat2() {
            return compareTo(SCALE) > 0;
        }

        /** The name in files. */
        public String key() {
            return key;
        }

        public List<Operation> operations() {
            return switch (this) {
                case ACTIONS, IMPERFECT_ACTIONS, WORKING -> List.of(Operation.REMOVE);
                case AVAILABLE_TIME, REGULAR_TIME, SUPPLY_LIMIT, EXTRA_COST ->
                    List.of(Operation.MULTIPLY, Operation.ADD, Operation.SET, Operation.REMOVE);
                case PEOPLE -> List.of(Operation.ADD, Operation.SET, Operation.MULTIPLY);
                case CREW_COUNT, REQUIRED -> List.of(Operation.ADD, Operation.SET, Operation.MULTIPLY, Operation.ALL);
                default -> List.of(Operation.MULTIPLY, Operation.ADD, Operation.SET);
            };
        }

        /** The kinds of row that a change of it can be limited to. */
        public List<Target.Kind> targets() {
            return switch (this) {
                case BREAK_LENGTH, MISSION_LENGTH, OVERRUN_LIMIT, OVERRUN_COST -> List.of();
                case SUPPLY_LIMIT, EXTRA_COST, USES -> List.of(Target.Kind.SUPPLY);
                case CREW_COUNT, FIXED_COST, VARIABLE_COST, AVAILABLE_TIME, MINIMUM_TIME, REGULAR_TIME, OVERTIME_COST ->
                    List.of(Target.Kind.CREW);
                case PARTS_COST,
                        ACTIONS,
                        IMPERFECT_ACTIONS,
                        AGE_FACTOR,
                        IMPERFECT_AGE_FACTOR,
                        DURATIONS,
                        PEOPLE,
                        WAIT -> List.of(Target.Kind.ACTION_SET, Target.Kind.ACTION);
                case REQUIRED, START_CHANCE, ACCESS_COST -> List.of(Target.Kind.SUBSYSTEM);
                case SHAPE, SCALE, AGE, WORKING, CAPACITY ->
                    List.of(Target.Kind.ACTION_SET, Target.Kind.SUBSYSTEM, Target.Kind.COMPONENT);
            };
        }
    }

    public enum Operation {
        MULTIPLY,
        ADD,
        SET,
        /** Of k: every component is needed. Of a crew count: the whole head count goes to one crew. */
        ALL,
        REMOVE;

        /** The name in files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean takesValue() {
            return this != ALL && this != REMOVE;
        }
    }

    public Change {
        only = List.copyOf(only);
    }

    /** A change for all rows. */
    public Change(Quantity quantity, Operation operation, double value) {
        this(quantity, operation, value, List.of());
    }

    public Change withOnly(List<Target> targets) {
        return new Change(quantity, operation, value, targets);
    }

    /** Why this change makes no sense for any instance, if it does not. */
    public Optional<String> flaw() {
        if (!quantity.operations().contains(operation)) {
            return Optional.of("the operation is " + operation.key() + "; for " + quantity.key() + " it must be "
                    + quantity.operations().stream().map(Operation::key).collect(Collectors.joining(" or ")));
        }
        if (!Double.isFinite(value) || (value < 0 && operation != Operation.ADD)) {
            return Optional.of("the value is " + value + "; it must be a number of 0 or more");
        }
        if (quantity == Quantity.CREW_COUNT && operation == Operation.ALL && only.size() != 1) {
            return Optional.of("the whole head count goes to one crew; name exactly one");
        }
        return only.stream()
                .filter(target -> !quantity.targets().contains(target.kind()))
                .findFirst()
                .map(target ->
                        "a change of " + quantity.key() + " cannot be limited to " + target + "; leave that out");
    }

    /** In decimals, so that 1.3 times 1.5 is 1.95 and no rounding noise reaches a file. */
    BigDecimal applyTo(BigDecimal old) {
        BigDecimal operand = BigDecimal.valueOf(value);
        return switch (operation) {
            case MULTIPLY -> old.multiply(operand, MathContext.DECIMAL64);
            case ADD -> old.add(operand, MathContext.DECIMAL64);
            case SET -> operand;
            case ALL, REMOVE -> old;
        };
    }
}
