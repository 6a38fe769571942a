package org.pitstop.io.table;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the rarer ways of writing a date and a time as the usual ones, which {@link Dates} reads. */
final class DateText {
    private static final Pattern USUAL =
            Pattern.compile("[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}(?:[T ][0-9:]+(?: [AP]M)?)?");
    private static final Pattern ERA = Pattern.compile("^(令和|平成|昭和|[RHS](?=\\d{1,2}[./]))(\\d{1,2}|元)");
    private static final Map<Pattern, String> REWRITES = new LinkedHashMap<>();

    static {
        rewrite("^(\\d{4}) ?[年년] ?(\\d{1,2}) ?[月월] ?(\\d{1,2}) ?[日일] ?(?:\\(.\\))?", "$1-$2-$3 ");
        rewrite("(\\d{1,2})[時时시] ?(\\d{2})[分분](?: ?\\d{1,2}[秒초])?", "$1:$2");
        rewrite("(?:午前|上午|오전) ?([\\d:]+)$", " $1 am");
        rewrite("(?:午後|下午|오후) ?([\\d:]+)$", " $1 pm");
        rewrite("^(\\d{4})\\. ?(\\d{1,2})\\. ?(\\d{1,2})\\.", "$1-$2-$3");
        rewrite("^(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d)\\.(\\d\\d)\\.(\\d\\d)", "$1 $2:$3:$4");
        rewrite("^(\\d{4})(\\d\\d)(\\d\\d)[T ]?(\\d\\d)(\\d\\d)(\\d\\d)$", "$1-$2-$3 $4:$5:$6");
        rewrite("(?i)(\\d) ?([ap])\\. ?m\\.?$", "$1 $2m");
        rewrite("(?i) (\\d{1,2})\\.(\\d\\d)\\.(\\d\\d)((?:\\.\\d+)?(?: [ap]m)?)$", " $1:$2:$3$4");
        rewrite("(?i) (?:à )?(\\d{1,2}) ?h ?(\\d\\d)$", " $1:$2");
        rewrite("(?i)(?<=\\d)(?:er|º)(?= )| de(?= )| Uhr$", "");
    }

    private DateText() {}

    static String usual(String text) {
        if (text.length() > 80 || USUAL.matcher(text).matches()) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKC)
                .chars()
                .forEach(c ->
                        ascii.append(Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : (char) c));
        String usual = ERA.matcher(ascii).replaceFirst(DateText::yearOfEra);
        for (Map.Entry<Pattern, String> rewrite : REWRITES.entrySet()) {
            usual = rewrite.getKey().matcher(usual).replaceAll(rewrite.getValue());
        }
        return usual.strip();
    }

    private static String yearOfEra(MatchResult era) {
        int before = switch (era.group(1)) {
            case "令和", "R" -> 2018;
            case "平成", "H" -> 1988;
            default -> 1925;
        };
        return Integer.toString(before + (era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2))));
    }

    private static void rewrite(String from, String to) {
        REWRITES.put(Pattern.compile(from), to);
    }
}
