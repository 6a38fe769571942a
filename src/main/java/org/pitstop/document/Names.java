package org.pitstop.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finding, telling apart and suggesting the names of rows. */
public final class Names {
    private static final int LONGEST_QUOTED = 60;
    private static final int MOST_LISTED = 12;

    private Names() {}

    public static <R extends Row> Optional<R> find(List<R> rows, String name) {
        return rows.stream().filter(row -> row.name().equals(name)).findFirst();
    }

    /**
     * What other rows call each of these. That is its name, but while two rows share one, the second is "Name #2", so
     * that what refers to them stays apart until the clash is mended.
     */
    public static List<String> keys(List<? extends Row> rows) {
        Set<String> names = of(rows);
        if (names.size() == rows.size()) {
            return new ArrayList<>(names);
        }
        Map<String, Integer> seen = new HashMap<>();
        List<String> keys = new ArrayList<>();
        for (Row row : rows) {
            String key = row.name();
            if (seen.merge(key, 1, Integer::sum) > 1) {
                key += " #" + seen.get(key);
                while (!names.add(key)) {
                    key += "#";
                }
            }
            keys.add(key);
        }
        return keys;
    }

    /** The new key of each row that is in both lists, by its old key. */
    static Map<String, String> changes(List<? extends Row> before, List<? extends Row> after) {
        List<String> newKeys = keys(after);
        Map<RowId, String> now = new HashMap<>();
        for (int i = 0; i < after.size(); i++) {
            now.put(after.get(i).id(), newKeys.get(i));
        }
        List<String> oldKeys = keys(before);
        Map<String, String> changes = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            String key = now.get(before.get(i).id());
            if (key != null) {
                changes.put(oldKeys.get(i), key);
            }
        }
        return changes;
    }

    /** Takes a name that is not yet taken: this one, or the next in its series, as P-008 follows P-007. */
    public static String takeFree(String name, Set<String> taken) {
        int start = name.length();
        while (start > 0 && name.length() - start < 9 && "0123456789".indexOf(name.charAt(start - 1)) >= 0) {
            start--;
        }
        int digits = name.length() - start;
        String stem = digits == 0 ? name + " " : name.substring(0, start);
        long number = digits == 0 ? 1 : Long.parseLong(name.substring(start));
        String free = name;
        while (!taken.add(free)) {
            String next = Long.toString(++number);
            free = stem + "0".repeat(Math.max(0, digits - next.length())) + next;
        }
        return free;
    }

    public static Set<String> of(List<? extends Row> rows) {
        Set<String> names = new LinkedHashSet<>();
        for (Row row : rows) {
            names.add(row.name());
        }
        return names;
    }

    /** The names of the first few rows, for a message. */
    public static String firstFew(List<? extends Row> rows) {
        return rows.stream().limit(MOST_LISTED).map(Row::name).collect(Collectors.joining(", "))
                + (rows.size() > MOST_LISTED ? " and more" : "");
    }

    /** In quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** The end of a message about an unknown name: the nearest known one, or else what there is to choose from. */
    public static String suggest(String unknown, Collection<String> known) {
        String nearest = null;
        int least = Math.max(2, unknown.length() / 2) + 1;
        for (String candidate : known.stream().limit(200).toList()) {
            if (unknown.length() <= LONGEST_QUOTED && candidate.length() <= LONGEST_QUOTED) {
                int distance = distance(unknown.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        if (nearest != null) {
            return "did you mean " + quote(nearest) + "?";
        }
        return known.isEmpty()
                ? "there are none yet"
                : "choose from "
                        + known.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? " and more" : "");
    }

    /** Levenshtein's. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
