package org.pitstop.io.orders;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.io.NumberText;
import org.pitstop.io.Vocabulary;

/**
 * What a type of order says of the equipment.
 *
 * @param ageFactor of the work; empty where it is to be estimated
 */
public record OrderMeaning(Kind kind, OptionalDouble ageFactor) {
    /** Stands for every type that has no meaning of its own. */
    public static final String ANY_OTHER = "*";

    private static final String FIT = "fit";

    public enum Kind {
        FAILURE,
        PLANNED,
        IGNORE;

        private String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** From failure, planned or ignore, perhaps with a colon and either a factor or "fit". */
    public static Optional<OrderMeaning> parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split(" *: *", 2);
        String given = parts.length == 1 ? "0" : parts[1];
        double factor = new NumberText('.', false).number(given).asDouble();
        return Stream.of(Kind.values())
                .filter(kind -> kind.word().equals(parts[0]) && (given.equals(FIT) || (factor >= 0 && factor <= 1)))
                .findFirst()
                .map(kind ->
                        new OrderMeaning(kind, given.equals(FIT) ? OptionalDouble.empty() : OptionalDouble.of(factor)));
    }

    /** What a plain word such as "Breakdown" means. A site's own code has no meaning until the user gives it one. */
    static Optional<OrderMeaning> ofPlainWord(String code) {
        return Stream.of(Kind.values())
                .filter(kind -> Vocabulary.folded("order." + kind.word()).contains(Vocabulary.key(code)))
                .findFirst()
                .map(kind -> new OrderMeaning(kind, OptionalDouble.of(0)));
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return kind == Kind.IGNORE
                ? kind.word()
                : kind.word() + ":"
                        + (ageFactor.isEmpty()
                                ? FIT
                                : Cell.of(ageFactor.getAsDouble()).plain());
    }
}
