package org.pitstop.report.chart;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds among the machine's fonts one for each script that the bundled font lacks. */
public final class Fonts {
    private static final Map<Integer, Optional<Font>> BY_CHARACTER = new ConcurrentHashMap<>();

    /** Listing them is slow, so it waits until one is needed. */
    private static final class Installed {
        static final List<Font> ALL = Stream.concat(
                        Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)),
                        Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                        .getAllFonts())
                                .sorted(Comparator.comparing((Font font) ->
                                                !font.getFontName(Locale.ROOT).contains("Sans"))
                                        .thenComparing(font ->
                                                !font.getFontName(Locale.ROOT).contains("Regular"))
                                        .thenComparingInt(font ->
                                                font.getFontName(Locale.ROOT).length())))
                .toList();

        private Installed() {}
    }

    private Fonts() {}

    /** The text in the usual font, with each run that this lacks in a font that has it. */
    public static AttributedString styled(String text, Font usual) {
        AttributedString styled = new AttributedString(text);
        Font font = usual;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            // A mark or a joiner is shaped with the letter before it, so it keeps that letter's font.
            boolean attached = Character.UnicodeScript.of(character) == Character.UnicodeScript.INHERITED
                    && font.canDisplay(character);
            if (!attached) {
                font = usual.canDisplay(character)
                        ? usual
                        : having(character)
                                .map(other -> other.deriveFont(usual.getSize2D()))
                                .orElse(usual);
            }
            styled.addAttribute(TextAttribute.FONT, font, at, at + Character.charCount(character));
        }
        return styled;
    }

    /** Whether the usual font, or any of the machine's, has each of the text's characters. */
    public static boolean canShow(String text, Font usual) {
        return text.codePoints()
                .allMatch(character -> Character.isISOControl(character)
                        || usual.canDisplay(character)
                        || having(character).isPresent());
    }

    private static Optional<Font> having(int character) {
        return BY_CHARACTER.computeIfAbsent(
                character,
                any -> Installed.ALL.stream()
                        .filter(font -> font.canDisplay(character))
                        .findFirst());
    }
}
