package org.pitstop.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitstop.io.table.Entry;

/** What becomes of a tag on its way through a spreadsheet or a mail, so that it can be known again. */
final class TagForms {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,30}(?:[.,][0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("([0-9]{1,2})[-/.]([0-9]{1,2})");
    private static final Pattern STORED_DATE =
            Pattern.compile("[0-9]{4}-([0-9]{2})-([0-9]{2})(?:t.*)?|([0-9]{1,2})[-/.]([0-9]{1,2})[-/.][0-9]{4}");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("([0-9]{1,2})[-. ]*(\\p{L}{3,4})|(\\p{L}{3,4})[-. ]*([0-9]{1,2})");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** A spreadsheet shows a number of this many digits as 4.00012E+11, and saves it so in CSV. */
    private static final int DIGITS_CUT = 12;

    private TagForms() {}

    /** The same for names that differ in case, spaces, the kind of dash, invisible marks, or the dots of a Turkish i. */
    static String look(String name) {
        String text = Entry.text(name).text();
        if (text.chars().anyMatch(c -> c > 127)) {
            text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                    .replaceAll("\\p{Cf}", "")
                    .replaceAll("[\\p{Pd}\\u2212]", "-")
                    .replaceAll("[İı]", "i");
        }
        return text.toLowerCase(Locale.ROOT).replaceAll(" +", " ").strip();
    }

    /** The forms that a known name may be changed into. */
    static Set<String> ofKnown(String name) {
        String look = look(name);
        Set<String> forms = new HashSet<>();
        number(look).ifPresent(number -> {
            forms.add(form(number));
            for (int digits = 2; digits <= 6 && number.precision() - number.scale() >= DIGITS_CUT; digits++) {
                forms.add("cut " + form(number.round(new MathContext(digits))));
            }
        });
        Matcher date = DAY_AND_MONTH.matcher(look);
        (date.matches() ? Optional.of(pair(date.group(1), date.group(2))) : namedMonth(look)).ifPresent(forms::add);
        if (name.chars().anyMatch(c -> c > 127) && CENTRAL.newEncoder().canEncode(name)) {
            forms.add(look(new String(name.getBytes(CENTRAL), WESTERN)));
        }
        return forms;
    }

    /** The forms under which to look for a name from a table. */
    static Stream<String> ofWritten(String name) {
        String look = look(name);
        Matcher date = STORED_DATE.matcher(look);
        if (date.matches()) {
            return Stream.of(
                    date.group(1) != null ? pair(date.group(1), date.group(2)) : pair(date.group(3), date.group(4)));
        }
        return Stream.of(
                        number(look).map(TagForms::form),
                        number(look).filter(any -> look.contains("e")).map(number -> "cut " + form(number)),
                        namedMonth(look).filter(any -> look.matches(".*[-. ].*")),
                        Optional.of(look))
                .flatMap(Optional::stream);
    }

    private static Optional<BigDecimal> number(String look) {
        return NUMBER.matcher(look).matches() ? Optional.of(new BigDecimal(look.replace(',', '.'))) : Optional.empty();
    }

    private static Optional<String> namedMonth(String look) {
        Matcher date = NAMED_MONTH.matcher(look);
        if (!date.matches()) {
            return Optional.empty();
        }
        int month = MONTHS.indexOf(date.group(date.group(1) != null ? 2 : 3).replace("sept", "sep")) + 1;
        return month == 0
                ? Optional.empty()
                : Optional.of(pair(date.group(date.group(1) != null ? 1 : 4), Integer.toString(month)));
    }

    private static String form(BigDecimal number) {
        return "number " + number.stripTrailingZeros();
    }

    /** In either order, since which is the month depends on the spreadsheet's locale. */
    private static String pair(String one, String other) {
        return "date " + Stream.of(one, other).map(Integer::valueOf).sorted().toList();
    }
}
