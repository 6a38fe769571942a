package org.pitstop.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitstop.document.Cell;

/** Builds a JSON object, and prints it with one row to a line, so that files read well and compare well. */
public final class JsonOut {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** A number, a flag or null, as it is written. */
    private record Literal(String json) {}

    public JsonOut put(String key, String text) {
        members.put(key, text);
        return this;
    }

    /** A blank cell is left out. */
    public JsonOut put(String key, Cell cell) {
        if (!cell.isBlank()) {
            members.put(key, cell instanceof Cell.Text ? cell.plain() : new Literal(cell.plain()));
        }
        return this;
    }

    /** What is not finite is written as null. */
    public JsonOut put(String key, double number) {
        members.put(key, new Literal(number(number)));
        return this;
    }

    public JsonOut put(String key, JsonOut object) {
        members.put(key, object);
        return this;
    }

    public JsonOut texts(String key, List<String> texts) {
        members.put(key, texts);
        return this;
    }

    public JsonOut numbers(String key, double... numbers) {
        members.put(
                key,
                Arrays.stream(numbers)
                        .mapToObj(number -> new Literal(number(number)))
                        .toList());
        return this;
    }

    public <T> JsonOut rows(String key, List<T> rows, Function<T, JsonOut> writer) {
        members.put(key, rows.stream().map(writer).toList());
        return this;
    }

    /** Objects that are short enough to stay on the line of the row that holds them. */
    <T> JsonOut inline(String key, List<T> items, Function<T, JsonOut> writer) {
        members.put(
                key,
                items.stream()
                        .map(item -> new Literal(writer.apply(item).toString()))
                        .toList());
        return this;
    }

    /** Lists of numbers. Any other cell is written as null. */
    JsonOut lists(String key, List<List<Cell>> lists) {
        members.put(
                key,
                lists.stream()
                        .map(list -> new Literal(list.stream()
                                .map(cell -> cell instanceof Cell.Decimal ? cell.plain() : "null")
                                .collect(Collectors.joining(", ", "[", "]"))))
                        .toList());
        return this;
    }

    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** At full precision. */
    public static String number(double number) {
        return Double.isFinite(number) ? new Cell.Decimal(BigDecimal.valueOf(number)).plain() : "null";
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        print(this, "\n", out);
        return out.toString();
    }

    private static void print(Object value, String newLine, StringBuilder out) {
        String inner = newLine + "  ";
        boolean tall = holdsRows(value);
        String separator = tall ? inner : " ";
        if (value instanceof JsonOut object) {
            out.append('{');
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                out.append(separator).append(quote(member.getKey())).append(": ");
                print(member.getValue(), inner, out);
                separator = tall ? "," + inner : ", ";
            }
            out.append(object.members.isEmpty() ? "" : tall ? newLine : " ").append('}');
        } else if (value instanceof List<?> list) {
            out.append('[');
            for (Object item : list) {
                print(item, inner, out.append(separator));
                separator = tall ? "," + inner : ", ";
            }
            out.append(list.isEmpty() ? "" : tall ? newLine : " ").append(']');
        } else {
            out.append(value instanceof Literal literal ? literal.json() : quote(value.toString()));
        }
    }

    private static boolean holdsRows(Object value) {
        return value instanceof JsonOut object
                ? object.members.values().stream().anyMatch(JsonOut::holdsRows)
                : value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof JsonOut;
    }
}
