package org.pitstop.io.workbook;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.ExactText;

/** A component's allowed actions in one cell: blank or "any", "none", or names with semicolons between them. */
final class AllowedText {
    private static final Pattern NAME = Pattern.compile("\\s*+(\"(?:[^\"\\\\]++|\\\\.)*+\"(?=\\s*+(?:;|$))|[^;]++)");

    private AllowedText() {}

    static String write(@Nullable List<String> allowed) {
        if (allowed == null || allowed.isEmpty()) {
            return allowed == null ? "" : "none";
        }
        return allowed.stream()
                .map(name -> name.matches("(?is)any|none|.*[;\"].*")
                                || Entry.text(name).isMissing()
                                || !ExactText.write(name).equals(name)
                        ? ExactText.quoted(name)
                        : name)
                .collect(Collectors.joining("; "));
    }

    static @Nullable List<String> read(String text) {
        if (text.equalsIgnoreCase("any") || text.equalsIgnoreCase("none")) {
            return text.equalsIgnoreCase("any") ? null : List.of();
        }
        return NAME.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .map(name -> ExactText.unquoted(name).orElse(name))
                .toList();
    }
}
