package org.pitstop.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The title of a column, taken apart.
 *
 * @param key its words, folded, without what is in brackets
 * @param stem the key without a last word that is a unit, or only says "name" or "number"
 * @param unit as it is written, or empty
 */
public record Heading(String text, String key, String stem, String unit) {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> FILLERS =
            Set.of("name", "id", "no", "nr", "num", "number", "code", "flag", "indicator", "parameter");

    public static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(text, "", "", "");
        }
        String bare = BRACKETS.matcher(text).replaceAll(" ");
        List<String> words =
                WORD_BREAK.splitAsStream(bare).filter(word -> !word.isEmpty()).toList();
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean endsInUnit = Unit.named(last).isPresent();
        int kept = words.size() - (endsInUnit || FILLERS.contains(fold(last)) ? 1 : 0);
        if (endsInUnit && kept > 1 && words.get(kept - 1).equalsIgnoreCase("in")) {
            kept--;
        }
        String unit = BRACKETS.matcher(text)
                .results()
                .map(found -> found.group(1).strip().replaceFirst("(?i)^in ", ""))
                .filter(label -> Unit.named(label).isPresent())
                .findFirst()
                .orElse(endsInUnit ? last : "");
        return new Heading(text, fold(bare), fold(String.join("", words.subList(0, kept))), unit);
    }

    /** Only the letters and digits, in lower case and without accents. */
    public static String fold(String text) {
        return NOT_LETTERS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
