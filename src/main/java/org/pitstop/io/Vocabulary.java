package org.pitstop.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that tables use, in each language that is read. They are in {@code resources/org/pitstop/io/words}. */
public final class Vocabulary {
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final List<Properties> LANGUAGES =
            Stream.of("en", "de", "fr", "es", "pt").map(Vocabulary::load).toList();

    private Vocabulary() {}

    /** As they are written, the surest first. */
    public static List<String> words(String topic) {
        return LANGUAGES.stream()
                .flatMap(language -> Stream.of(language.getProperty(topic, "").split(",")))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Each as its {@link #key}. */
    public static Set<String> folded(String topic) {
        return words(topic).stream().map(Vocabulary::key).collect(Collectors.toUnmodifiableSet());
    }

    /** A word folded. A number or a sign stays as it is, so that -1 is not 1. */
    public static String key(String text) {
        return text.chars().anyMatch(Character::isLetter) ? fold(text) : NumberText.trim(text);
    }

    /** Only the letters and digits, in lower case and without accents. */
    public static String fold(String text) {
        return NOT_LETTERS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    private static Properties load(String language) {
        Properties words = new Properties();
        try (InputStream in = Vocabulary.class.getResourceAsStream("words/" + language + ".properties")) {
            words.load(new InputStreamReader(Objects.requireNonNull(in, language), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }
}
