package org.pitstop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One change's arithmetic on each type of value, and the rows that it is for. A result out of range is refused by name. */
final class ChangedValues {
    private static final double SMALLEST = 1e-190;
    private static final double LARGEST = 1e190;

    private final Change change;
    private final Set<Target> only;

    ChangedValues(Change change) {
        this.change = change;
        only = new HashSet<>(change.only());
    }

    boolean isFor(Target... names) {
        return only.isEmpty() || Arrays.stream(names).anyMatch(only::contains);
    }

    double within(double old, double least, double most) {
        return Math.max(
                least, Math.min(most, change.applyTo(BigDecimal.valueOf(old)).doubleValue()));
    }

    int whole(int old, int least, int most) {
        return (int) Math.round(within(old, least, most));
    }

    double positive(double old, String subject) {
        double value = change.applyTo(BigDecimal.valueOf(old)).doubleValue();
        if (value < SMALLEST || value > LARGEST) {
            throw outOfRange(subject, value, value <= 0 ? "above 0" : "nearer to 1");
        }
        return value;
    }

    Price price(Price old, String subject) {
        return Price.of(upTo(old.decimal(), Limits.PRICE, subject));
    }

    WorkTime time(WorkTime old, String subject) {
        return WorkTime.of(upTo(old.decimal(), Limits.WORK_TIME, subject));
    }

    Amount amount(Amount old, String subject) {
        return Amount.of(upTo(old.decimal(), Limits.AMOUNT, subject));
    }

    /** An optional value that is absent can be set, but not multiplied or added to. */
    <T> @Nullable T optional(@Nullable T old, T zero, UnaryOperator<T> changed) {
        return switch (change.operation()) {
            case REMOVE -> null;
            case SET -> changed.apply(zero);
            default -> old == null ? null : changed.apply(old);
        };
    }

    static <T> List<T> map(List<T> rows, UnaryOperator<T> change) {
        return rows.stream().map(change).toList();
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
}
