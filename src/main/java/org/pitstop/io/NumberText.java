package org.pitstop.io;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.model.WorkTime;

/**
 * The one strict reader and writer of numbers as people type them. A mark counts as a thousands separator only where
 * one can stand, so "1.30" is never 130, and "7,5" is 7.5 in every locale. What is not a number is kept as text.
 *
 * @param decimalMark a point or a comma; it settles "1,234", the one form that reads both ways
 * @param groupsWithOtherMark whether the other of the two marks separates thousands, which in France it does not
 */
public record NumberText(char decimalMark, boolean groupsWithOtherMark) {
    private static final int LONGEST = 100;
    private static final Pattern NUMBER = Pattern.compile(
            "\\p{Sc}? ?([-+]?)\\p{Sc}? ?([0-9.,](?:[0-9.,' ]*[0-9.,])?)([eE][-+]?[0-9]{1,4})? ?(%|\\p{Sc})?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9][0-9]{0,2}([.,' ])(?:(?:[0-9]{3}\\1)*|(?:[0-9]{2}\\1)*)[0-9]{3}");
    private static final Pattern EITHER_WAY = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern CLOCK = Pattern.compile("([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9]))?");
    private static final Set<String> HOURS = Set.of(
            "", "h", "hr", "hrs", "hour", "hours", "std", "stunden", "hora", "horas", "heure", "heures", "ore", "uur");

    public static NumberText of(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return new NumberText(
                symbols.getDecimalSeparator() == ',' ? ',' : '.', ".,".indexOf(symbols.getGroupingSeparator()) >= 0);
    }

    public static NumberText ofUser() {
        return of(Locale.getDefault(Locale.Category.FORMAT));
    }

    /** Whether "1:30" has a meaning in this unit of work. No unit is taken as hours. */
    public static boolean isHours(String unit) {
        return HOURS.contains(unit.strip().toLowerCase(Locale.ROOT).replace(".", ""));
    }

    /** The reader for a block of cells: if those that can be read only one way all agree on the mark, they decide. */
    public NumberText guidedBy(Stream<String> cells) {
        Set<Character> marks = cells.flatMap(cell -> markShownBy(cell).stream()).collect(Collectors.toSet());
        return marks.size() == 1 && !marks.contains(decimalMark) ? new NumberText(other(decimalMark), true) : this;
    }

    /** Whether it is like 1,234, which is a thousand times more with one decimal mark than with the other. */
    public static boolean readsBothWays(String text) {
        return (text.contains(".") || text.contains(","))
                && parts(text)
                        .filter(parts -> parts.group(3) == null
                                && EITHER_WAY.matcher(parts.group(2)).matches())
                        .isPresent();
    }

    /** The decimal mark with which alone this is a number, if there is such a one. */
    public static Optional<Character> markShownBy(String text) {
        return parts(text)
                .map(parts -> parts.group(2))
                .flatMap(digits -> Stream.of('.', ',')
                        .filter(mark -> plain(digits, mark).isPresent()
                                && plain(digits, other(mark)).isEmpty())
                        .findFirst());
    }

    /** Also takes an exponent, a percentage, and a currency sign. */
    public Cell number(String text) {
        return exact(text).map(Cell::of).orElseGet(() -> Cell.text(trim(text)));
    }

    /** The same, however large or small it is. */
    public Optional<BigDecimal> exact(String text) {
        return parts(text)
                .flatMap(parts -> digits(parts.group(2), parts.group(3) != null)
                        .map(digits -> new BigDecimal(
                                parts.group(1) + digits + Objects.requireNonNullElse(parts.group(3), "")))
                        .map(value -> "%".equals(parts.group(4)) ? value.scaleByPowerOfTen(-2) : value));
    }

    /** The same, for a field that can hold nothing but a number. */
    public Optional<BigDecimal> decimal(String text) {
        return number(text) instanceof Cell.Decimal decimal ? Optional.of(decimal.value()) : Optional.empty();
    }

    /** A number of hours, or h:mm, or h:mm:ss. */
    public Cell hours(String text) {
        Matcher clock = CLOCK.matcher(trim(text));
        if (!clock.matches()) {
            return number(text);
        }
        long seconds = 3600 * Long.parseLong(clock.group(1))
                + 60 * Long.parseLong(clock.group(2))
                + Long.parseLong(Objects.requireNonNullElse(clock.group(3), "0"));
        return Cell.of(new WorkTime(seconds * WorkTime.TICKS_PER_UNIT / 3600).decimal());
    }

    /** In full and with no thousands separators, so that it reads back the same. */
    public String format(Cell cell) {
        return cell instanceof Cell.Decimal ? cell.plain().replace('.', decimalMark) : cell.plain();
    }

    /** As 0:40 where the decimals would never end. */
    public String formatHours(Cell cell) {
        if (cell instanceof Cell.Decimal hours && hours.value().scale() > 4) {
            long seconds = Math.round(cell.asDouble() * 3600);
            String clock = String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                    .replaceFirst(":00$", "");
            if (hours(clock).equals(cell)) {
                return clock;
            }
        }
        return format(cell);
    }

    /** Without the spaces around it, those that do not break included. */
    public static String trim(String text) {
        return text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    }

    private Optional<String> digits(String text, boolean beforeExponent) {
        if ((beforeExponent || !groupsWithOtherMark) && EITHER_WAY.matcher(text).matches()) {
            return Optional.of(text.replace(',', '.'));
        }
        return plain(text, decimalMark).or(() -> plain(text, other(decimalMark)));
    }

    /** The digits as Java reads them, if they are well formed with this decimal mark. */
    private static Optional<String> plain(String text, char mark) {
        int at = text.indexOf(mark);
        String whole = at < 0 ? text : text.substring(0, at);
        String fraction = at < 0 ? "" : text.substring(at + 1);
        boolean wellFormed = isDigits(fraction)
                && !(whole + fraction).isEmpty()
                && (isDigits(whole) || GROUPED.matcher(whole).matches());
        return wellFormed
                ? Optional.of((isDigits(whole) ? whole : whole.replaceAll("[^0-9]", "")) + "." + fraction)
                : Optional.empty();
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private static Optional<Matcher> parts(String text) {
        StringBuilder ascii = new StringBuilder();
        trim(text)
                .chars()
                .limit(LONGEST + 1)
                .forEach(c -> ascii.append(
                        switch (c) {
                            case '\u2212' -> '-';
                            case '\u2019' -> '\'';
                            case '\u066b', '\uff0e' -> '.';
                            case '\uff0c' -> ',';
                            default -> Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : (char) c;
                        }));
        return Optional.of(NUMBER.matcher(ascii)).filter(parts -> ascii.length() <= LONGEST && parts.matches());
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }
}
