package org.pitstop.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reading tidies text, so a name that tidying would change, such as one that ends in a space, is written as a JSON
 * string and comes back exactly. Any other name stays as it is, quotes and all.
 */
public final class ExactText {
    private static final Pattern UNSAFE = Pattern.compile("_x\\p{XDigit}{4}_|[\\p{Cs}\\ufffe\\uffff]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([\"\\\\]))");

    private ExactText() {}

    public static String write(String text) {
        return needsQuotes(text) ? quoted(text) : text;
    }

    public static String read(String written) {
        return unquoted(written).filter(ExactText::needsQuotes).orElse(written);
    }

    public static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.chars()
                .forEach(c -> out.append(
                        c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : c < ' ' || c > '~' || c == '_'
                                        ? String.format(Locale.ROOT, "\\u%04x", c)
                                        : Character.toString(c)));
        return out.append('"').toString();
    }

    /** What {@link #quoted} would have written this for. */
    public static Optional<String> unquoted(String written) {
        if (written.length() < 2 || !written.startsWith("\"") || !written.endsWith("\"")) {
            return Optional.empty();
        }
        return Optional.of(ESCAPE.matcher(written.substring(1, written.length() - 1))
                        .replaceAll(code -> Matcher.quoteReplacement(
                                code.group(1) == null
                                        ? code.group(2)
                                        : Character.toString(Integer.parseInt(code.group(1), 16)))))
                .filter(text -> quoted(text).equals(written));
    }

    private static boolean needsQuotes(String text) {
        return !Entry.clean(text).equals(text)
                || UNSAFE.matcher(text).find()
                || unquoted(text).filter(ExactText::needsQuotes).isPresent();
    }
}
