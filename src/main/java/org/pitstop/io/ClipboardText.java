package org.pitstop.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A block of cells as spreadsheets put it on the clipboard. That is not quite CSV with tabs: Excel leaves a quote bare,
 * as in {@code "A" pump}, unless the cell also holds a tab or a line break.
 */
public final class ClipboardText {
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?=[\t\r\n]|\\z)");
    private static final Pattern BARE = Pattern.compile("[^\t\r\n]*+");
    /** What a spreadsheet would run as a formula, and such text once an apostrophe guards it. */
    private static final Pattern FORMULA = Pattern.compile("(?s)'*(?![-+][0-9.,]+(?:E[-+]?[0-9]+)?\\z)[-+=@].+");

    private ClipboardText() {}

    /** Blank cells are kept, and the last line end starts no row. It stops after one row more than {@code mostRows}. */
    public static List<List<String>> parse(String text, int mostRows) {
        List<List<String>> rows = new ArrayList<>();
        Matcher quoted = QUOTED.matcher(text);
        Matcher bare = BARE.matcher(text);
        int at = text.startsWith("\uFEFF") ? 1 : 0;
        while (at < text.length() && rows.size() <= mostRows) {
            List<String> row = new ArrayList<>();
            do {
                String cell;
                if (quoted.region(at, text.length()).lookingAt()) {
                    cell = quoted.group(1).replace("\"\"", "\"");
                    at = quoted.end();
                } else {
                    cell = bare.region(at, text.length()).lookingAt() ? bare.group() : "";
                    at += cell.length();
                }
                row.add(cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell);
            } while (text.startsWith("\t", at++));
            at += text.startsWith("\r\n", at - 1) ? 1 : 0;
            rows.add(row);
        }
        return rows;
    }

    public static String format(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(ClipboardText::cell).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String cell(String text) {
        String guarded = FORMULA.matcher(text).matches() ? "'" + text : text;
        return guarded.startsWith("\"") || guarded.chars().anyMatch(c -> c == '\t' || c == '\r' || c == '\n')
                ? '"' + guarded.replace("\"", "\"\"") + '"'
                : guarded;
    }
}
