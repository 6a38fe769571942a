package org.pitstop.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitstop.io.Vocabulary;

/**
 * The title of a column, taken apart.
 *
 * @param key its words, folded, without what is in brackets
 * @param stem the key without a last word that is a unit, or only says "name" or "number". A first word that is a unit reads as "time"
 * @param unit as it is written, or empty
 */
public record Heading(String text, String key, String stem, String unit) {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
    private static final Pattern GLUED_UNIT = Pattern.compile(
            "(?<=...)(?:hours|stunden|jahre|monate|wochen|zyklen)$|(?<=betriebs|lauf)tage$|^hor[oi]metro$");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> FILLERS =
            Set.of("name", "id", "no", "nr", "num", "number", "code", "flag", "indicator", "parameter");

    /** Databases run their words together, as in ASSETNUM. */
    private static final Pattern GLUED_FILLER = Pattern.compile("(?<=...)(?:" + String.join("|", FILLERS) + ")$");

    public static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(text, "", "", "");
        }
        String bare = BRACKETS.matcher(text).replaceAll(" ");
        List<String> words =
                WORD_BREAK.splitAsStream(bare).filter(word -> !word.isEmpty()).toList();
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        String key = last.matches("(?i)hrs?") ? fold(bare).replaceFirst("hrs?$", "hours") : fold(bare);
        Optional<String> bracketed = BRACKETS.matcher(text)
                .results()
                .map(found -> found.group(1).strip().replaceFirst("(?i)^in ", ""))
                .filter(label -> Unit.named(label).isPresent())
                .findFirst();
        if (Unit.named(last).isPresent()) {
            int kept = words.size()
                    - (words.size() > 2 && words.get(words.size() - 2).equalsIgnoreCase("in") ? 2 : 1);
            return new Heading(text, key, join(words.subList(0, kept)), bracketed.orElse(last));
        }
        if (words.size() > 1 && leadsAsUnit(words.get(0))) {
            return new Heading(
                    text, key, "time" + join(words.subList(1, words.size())), bracketed.orElse(words.get(0)));
        }
        String stem = FILLERS.contains(fold(last))
                ? join(words.subList(0, words.size() - 1))
                : GLUED_FILLER.matcher(key).replaceFirst("");
        return new Heading(text, key, stem, bracketed.or(() -> unitWithin(text)).orElse(""));
    }

    /** As in "Hours since overhaul". A first word such as "S" or "Min" is more likely something else. */
    private static boolean leadsAsUnit(String word) {
        return word.length() > 1
                && !word.matches("(?i)min|std|sec|second")
                && Unit.named(word).isPresent();
    }

    private static String join(List<String> words) {
        return fold(String.join("", words));
    }

    /** Only the letters and digits, in lower case and without accents. */
    public static String fold(String text) {
        return Vocabulary.fold(text);
    }

    public Heading withUnit(String label) {
        return new Heading(text, key, stem, label);
    }

    /** A unit among other words, as in "years since overhaul", or at the end of one, as in "Betriebsstunden". */
    private static Optional<String> unitWithin(String text) {
        return WORD_BREAK
                .splitAsStream(text)
                .flatMap(word -> word.length() > 2 && leadsAsUnit(word)
                        ? Stream.of(word)
                        : GLUED_UNIT
                                .matcher(fold(word))
                                .results()
                                .map(glued -> glued.group().endsWith("metro") ? "h" : glued.group()))
                .findFirst();
    }
}
