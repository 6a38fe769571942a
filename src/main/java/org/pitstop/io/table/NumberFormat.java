package org.pitstop.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pitstop.document.Cell;

/**
 * A spreadsheet's number format. Only its format tells a date, a time, a quantity in hours or the tag P-007 from a plain
 * number.
 *
 * @param text for a tag, its pattern, with {@link #DIGIT} for each digit; for a measure, its unit or currency
 */
record NumberFormat(Look look, int leastDigits, String text) {
    static final NumberFormat PLAIN = new NumberFormat(Look.NUMBER, 0, "");

    private static final char DIGIT = '\0';
    private static final double LAST_DAY = 2_958_465;
    private static final Pattern TOKEN = Pattern.compile(
            "\\x22([^\\x22]*)\\x22|\\\\(.)|\\[\\$([^-\\]]*)[^]]*]|[_*].|\\[(?![hms]+])[^]]*]|(?i:general)|;.*|.");

    enum Look {
        NUMBER,
        MEASURE,
        TAG,
        DATE,
        CLOCK
    }

    /** The numbers are those of ECMA-376, part 1, 18.8.30. */
    static NumberFormat builtIn(int id) {
        boolean clock = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33;
        boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return new NumberFormat(clock ? Look.CLOCK : date ? Look.DATE : Look.NUMBER, 0, "");
    }

    static NumberFormat of(String code) {
        StringBuilder codes = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        for (Matcher token = TOKEN.matcher(code.substring(0, Math.min(code.length(), 255))); token.find(); ) {
            Optional<String> literal = IntStream.rangeClosed(1, 3)
                    .mapToObj(token::group)
                    .filter(Objects::nonNull)
                    .findFirst();
            if (literal.isPresent()) {
                shown.append(literal.get());
            } else if (token.group().equalsIgnoreCase("general")) {
                codes.append('#');
                shown.append(DIGIT);
            } else if (token.group().length() == 1 && !token.group().equals(";")) {
                codes.append(token.group().toLowerCase(Locale.ROOT));
                shown.append(token.group().matches("[0#?]") ? String.valueOf(DIGIT) : token.group());
            }
        }
        String bare = codes.toString();
        if (!bare.matches(".*[0#?].*") || bare.contains(":")) {
            Look look =
                    bare.matches(".*([dy]|mmm).*") ? Look.DATE : bare.matches(".*[hs].*") ? Look.CLOCK : Look.NUMBER;
            return new NumberFormat(look, 0, "");
        }
        String label = Entry.clean(shown.toString().replaceAll("\\x00[\\x00.,]*", ""));
        int zeros = (int) bare.chars().filter(c -> c == '0').count();
        if (Unit.named(label).isPresent() || Currencies.in(label).isPresent()) {
            return new NumberFormat(Look.MEASURE, 0, label);
        }
        if (bare.matches("[0#]+([- ]+[0#]+)*") && shown.toString().matches("(?s).*[^\\x00\\s].*\\x00.*")) {
            return new NumberFormat(Look.TAG, zeros, shown.toString());
        }
        return bare.matches("0+") ? new NumberFormat(Look.NUMBER, zeros, "") : PLAIN;
    }

    Entry entry(double value, LocalDateTime dayZero) {
        if (!Double.isFinite(value)) {
            return new Entry(Entry.Kind.ERROR, "#NUM!");
        }
        if ((look == Look.DATE || look == Look.CLOCK) && value >= 0 && value <= LAST_DAY) {
            long seconds = Math.round(value * 86_400);
            return look == Look.DATE
                    ? new Entry(Entry.Kind.DATE, dayZero.plusSeconds(seconds).toString())
                    : Entry.clock(seconds);
        }
        String digits = new Cell.Decimal(shortest(value)).plain();
        if (look == Look.MEASURE) {
            return new Entry(Entry.Kind.MEASURE, digits + " " + text);
        }
        boolean whole = value >= 0 && value == Math.rint(value);
        String padded = "0".repeat(whole ? Math.max(0, leastDigits - digits.length()) : 0) + digits;
        return look == Look.TAG && whole ? Entry.text(tag(padded)) : new Entry(Entry.Kind.NUMBER, padded);
    }

    /** The digits fill the pattern from its end, and the first place takes all that are left. */
    private String tag(String digits) {
        StringBuilder tag = new StringBuilder(text);
        int left = digits.length();
        for (int i = text.length() - 1; i >= 0; i--) {
            if (text.charAt(i) == DIGIT) {
                int from = i == text.indexOf(DIGIT) ? 0 : Math.max(0, left - 1);
                tag.replace(i, i + 1, digits.substring(from, left));
                left = from;
            }
        }
        return tag.toString();
    }

    /** The fewest digits that give this double: Excel stores 2.3 as 2.2999999999999998. */
    private static BigDecimal shortest(double value) {
        BigDecimal full = BigDecimal.valueOf(value);
        if (full.precision() <= 15) {
            return full;
        }
        BigDecimal brief = full.round(new MathContext(15));
        return brief.doubleValue() == value ? brief : full;
    }
}
