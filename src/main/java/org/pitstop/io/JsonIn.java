package org.pitstop.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;

/**
 * Reads one JSON object. A value of the wrong type, and any key that nobody asks for, is noted as a fault, and reading
 * carries on. A missing key reads as blank or empty.
 */
final class JsonIn {
    private static final int MOST_FAULTS = 50_000;

    private final JsonTree.Members members;
    private final String where;
    private final List<String> faults;

    /** Every key that was asked for, with repeats. A list is quicker to fill than a set, and is seldom read. */
    private final List<String> asked = new ArrayList<>();

    /** Those of them that the object has. */
    private final Set<String> found = new HashSet<>();

    JsonIn(JsonTree.Members members, String where, List<String> faults) {
        this.members = members;
        this.where = where;
        this.faults = faults;
    }

    boolean has(String key) {
        return get(key) != null;
    }

    boolean holdsText(String key) {
        return get(key) instanceof String;
    }

    Set<String> keysAskedFor() {
        return new LinkedHashSet<>(asked);
    }

    /** For an object whose keys are names. */
    Set<String> keys() {
        return members.values().keySet();
    }

    String text(String key) {
        Object value = get(key);
        if (value instanceof String text) {
            return text;
        }
        wrongType(key, value, "text in quotes");
        return value instanceof Cell cell ? cell.plain() : "";
    }

    /** A number or a flag. Text is kept, because that is how an unfinished cell is saved. */
    Cell cell(String key) {
        Object value = get(key);
        if (value instanceof String text) {
            return Cell.text(text);
        }
        if (value instanceof Cell cell) {
            return cell;
        }
        wrongType(key, value, "a single value");
        return Cell.blank();
    }

    /** A number that cannot be unfinished. */
    double number(String key) {
        double number = cell(key).asDouble();
        if (Double.isNaN(number)) {
            fault(key + " must be a number");
        }
        return number;
    }

    List<String> texts(String key) {
        return items(key, String.class, "names in quotes");
    }

    /** A list of lists of two single values each. */
    <T> List<T> pairs(String key, BiFunction<Cell, Cell, T> pair) {
        List<T> pairs = new ArrayList<>();
        for (Object item : items(key, Object.class, "pairs")) {
            if (item instanceof List<?> two
                    && two.size() == 2
                    && two.get(0) instanceof Cell from
                    && two.get(1) instanceof Cell to) {
                pairs.add(pair.apply(from, to));
            } else {
                fault(key + " must hold only pairs of numbers, as in [[0, 8], [24, 32]]");
                break;
            }
        }
        return pairs;
    }

    <T> Optional<T> object(String key, Function<JsonIn, T> reader) {
        Object value = get(key);
        if (value instanceof JsonTree.Members object) {
            return Optional.of(new JsonIn(object, within(key), faults).read(reader));
        }
        wrongType(key, value, "an object in { }");
        return Optional.empty();
    }

    /** A list of objects. In messages each is called by {@code kind} and its name or number. */
    <T> List<T> rows(String key, String kind, Function<JsonIn, T> reader) {
        List<T> rows = new ArrayList<>();
        for (JsonTree.Members row : items(key, JsonTree.Members.class, "objects in { }")) {
            String name = row.values().get("name") instanceof String text && !text.isBlank()
                    ? text
                    : "number " + (rows.size() + 1);
            rows.add(new JsonIn(row, within(kind + " " + name), faults).read(reader));
        }
        return rows;
    }

    <T> T read(Function<JsonIn, T> reader) {
        T value = reader.apply(this);
        if (found.size() < keys().size()) {
            for (String key : keys()) {
                if (!found.contains(key) && faults.size() < MOST_FAULTS) {
                    fault("the key " + Names.quote(key) + " is not known; " + Names.suggest(key, keysAskedFor()));
                }
            }
        }
        return value;
    }

    void fault(String what) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(where.isEmpty() ? what : where + " (line " + members.line() + "): " + what);
        }
    }

    private <T> List<T> items(String key, Class<T> type, String wanted) {
        Object value = get(key);
        if (!(value instanceof List<?> list)) {
            wrongType(key, value, "a list in [ ]");
            return List.of();
        }
        List<T> items = new ArrayList<>();
        for (Object item : list) {
            if (type.isInstance(item)) {
                items.add(type.cast(item));
            }
        }
        if (items.size() < list.size()) {
            fault(key + " must hold only " + wanted);
        }
        return items;
    }

    private @Nullable Object get(String key) {
        asked.add(key);
        Object value = members.values().get(key);
        if (value != null) {
            found.add(key);
        }
        return value instanceof Cell.Blank ? null : value;
    }

    private void wrongType(String key, @Nullable Object value, String wanted) {
        if (value != null) {
            String shown = value instanceof Cell cell
                    ? cell.plain()
                    : value instanceof String text
                            ? Names.quote(text)
                            : value instanceof List<?> ? "a list" : "an object";
            fault(key + " is " + shown + "; it must be " + wanted);
        }
    }

    private String within(String inner) {
        return where.isEmpty() ? inner : where + ", " + inner;
    }
}
