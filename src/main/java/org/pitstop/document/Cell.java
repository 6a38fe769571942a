package org.pitstop.document;

import java.math.BigDecimal;

/** What a cell holds where a number or a yes-or-no is wanted. Text that is neither is kept as it was typed. */
public sealed interface Cell {
    /** A number with a decimal exponent beyond this is kept as text, so that no arithmetic on it can overflow. */
    int LARGEST_EXPONENT = 200;

    record Blank() implements Cell {}

    record Decimal(BigDecimal value) implements Cell {
        public Decimal {
            value = value.stripTrailingZeros();
        }
    }

    record Flag(boolean value) implements Cell {}

    record Text(String value) implements Cell {}

    static Cell blank() {
        return new Blank();
    }

    static Cell of(BigDecimal number) {
        return number.signum() != 0 && Math.abs((long) number.precision() - number.scale()) > LARGEST_EXPONENT
                ? new Text(number.toString())
                : new Decimal(number);
    }

    static Cell of(double number) {
        return Double.isFinite(number) ? of(BigDecimal.valueOf(number)) : new Text(Double.toString(number));
    }

    static Cell of(boolean flag) {
        return new Flag(flag);
    }

    static Cell text(String text) {
        return text.isBlank() ? blank() : new Text(text);
    }

    default boolean isBlank() {
        return this instanceof Blank;
    }

    default boolean is(boolean flag) {
        return this instanceof Flag held && held.value() == flag;
    }

    /** The number, or NaN if this holds none. */
    default double asDouble() {
        return this instanceof Decimal decimal ? decimal.value().doubleValue() : Double.NaN;
    }

    /** As it is quoted in a message, and written in a file if it is a number. */
    default String plain() {
        if (this instanceof Decimal decimal) {
            BigDecimal value = decimal.value();
            return Math.abs(value.precision() - value.scale()) > 20 ? value.toString() : value.toPlainString();
        }
        if (this instanceof Flag flag) {
            return Boolean.toString(flag.value());
        }
        return this instanceof Text text ? text.value() : "";
    }
}
