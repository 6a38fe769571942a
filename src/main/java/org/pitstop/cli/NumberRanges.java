package org.pitstop.cli;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for numeric options. They take a decimal point in every locale, so that scripts travel. */
final class NumberRanges {
    private NumberRanges() {}

    static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(text, value -> value > 0, "above 0");
        }
    }

    static final class NotNegative implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(text, value -> value >= 0, "0 or more");
        }
    }

    /** A fraction, or a percentage with its sign. */
    static final class Chance implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(
                    text.endsWith("%") ? text.substring(0, text.length() - 1) + "e-2" : text,
                    value -> value >= 0 && value <= 1,
                    "from 0 to 1, such as 0.95, or a percentage such as 95%");
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) parse(
                    text,
                    value -> value >= 1 && value <= 1000 && value == Math.rint(value),
                    "a whole number from 1 to 1000");
        }
    }

    private static double parse(String text, DoublePredicate allowed, String rule) {
        double value;
        try {
            value = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a number; write it with a decimal point and no separators");
        }
        if (!Double.isFinite(value) || !allowed.test(value)) {
            throw new TypeConversionException("it is " + text + ", and must be " + rule);
        }
        return value;
    }
}
