package org.pitstop.io.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitstop.io.NumberText;

/** Reads a time or an age that is written with its unit: "6 months", "90 min", "1h30", "2 d 4 h". */
public final class Lengths {
    private static final Pattern PART = Pattern.compile("\\G([0-9][0-9.,']*) ?(\\p{L}{1,12})?\\.?[ ,]*");

    private Lengths() {}

    /** In the wanted unit. Empty unless every part has a unit that converts to it; minutes after hours need none. */
    public static Optional<BigDecimal> parse(String text, NumberText numbers, Unit wanted) {
        String trimmed = NumberText.trim(text);
        BigDecimal sum = BigDecimal.ZERO;
        Optional<Unit> last = Optional.empty();
        int end = 0;
        for (Matcher part = PART.matcher(trimmed); end < 60 && part.find(); end = part.end()) {
            String label = Objects.requireNonNullElse(part.group(2), "");
            boolean minutes = last.equals(Optional.of(Unit.HOUR))
                    && label.matches("m?")
                    && part.group(1).matches("[0-5]?[0-9]");
            Optional<Unit> unit = Unit.named(minutes ? "min" : label).filter(wanted::convertsTo);
            Optional<BigDecimal> amount = numbers.decimal(part.group(1));
            if (unit.isEmpty() || amount.isEmpty()) {
                return Optional.empty();
            }
            sum = sum.add(unit.get().convert(amount.get(), wanted));
            last = unit;
        }
        return end > 0 && end == trimmed.length() ? Optional.of(sum) : Optional.empty();
    }
}
