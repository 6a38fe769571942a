package org.pitstop.io.table;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** One cell as a file holds it, before anything is known of what its column means. */
public record Entry(Kind kind, String text) {
    public static final Entry BLANK = new Entry(Kind.TEXT, "");

    /** A formula that was never worked out. */
    static final Entry NO_VALUE = new Entry(Kind.ERROR, "=");

    private static final Set<String> MISSING = Set.of("", "na", "n/a", "n.a.", "nan", "null", "-", "–", "—");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]");
    private static final Pattern UNSEEN = Pattern.compile("[\\u200b\\u2060\\ufeff]");

    /** All that CSV holds is text. The other kinds come from spreadsheets, and are written in no locale. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** As ISO 8601, with a time. */
        DATE,
        /** Such as #DIV/0!, or a formula that was never worked out. */
        ERROR,
        /** A number, a space, and the unit or the currency that its format shows. */
        MEASURE
    }

    public static Entry text(String text) {
        return new Entry(Kind.TEXT, clean(text));
    }

    static Entry of(boolean flag) {
        return text(flag ? "TRUE" : "FALSE");
    }

    static Entry of(double number) {
        return NumberFormat.PLAIN.entry(number, LocalDateTime.MIN);
    }

    static Entry clock(long seconds) {
        return text(String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
    }

    /** On one line, without stray spaces, and with accents composed, so that names which look the same are the same. */
    static String clean(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c < 127)) {
            return text.strip();
        }
        String spaced = SPACES.matcher(text.replace("\r\n", " ")).replaceAll(" ");
        return Normalizer.normalize(UNSEEN.matcher(spaced).replaceAll("").strip(), Normalizer.Form.NFC);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Blank, or a word such as NA that stands for a value which is not there. */
    public boolean isMissing() {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }
}
