package org.pitstop.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.FieldType;
import org.pitstop.document.StepRow;
import org.pitstop.model.ComponentName;

/**
 * A field with several values as the text of one cell, with semicolons between them: "Fitter; Welder", "Crane: 1",
 * "0-8; 24-32", "Pumps / P1". A name that would not read back as it is stands in quotes.
 */
public final class FieldText {
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern ITEM = Pattern.compile("(?:" + QUOTED + "|[^;])++");
    private static final Pattern LINK = Pattern.compile("(" + QUOTED + "|.+?) / (" + QUOTED + "|.+)");
    private static final Pattern ENTRY = Pattern.compile("(" + QUOTED + "|.+?) ?[:=×] ?([^:=]*)");
    private static final Pattern COUNT_FIRST = Pattern.compile("([0-9]+) (?:[x×] )?(.+)");
    private static final Pattern SPAN = Pattern.compile("(.+?) ?(?:-|–|to) ?(.+)");
    private static final String NONE = "none";

    private FieldText() {}

    /** The function writes one number. */
    public static String write(Cell cell, Function<Cell, String> number) {
        Stream<String> items = cell instanceof Cell.Spans shifts
                ? shifts.spans().stream().map(span -> number.apply(span.from()) + "-" + number.apply(span.to()))
                : Stream.of(
                                cell.asWords().stream().map(word -> name(word, ";")),
                                cell.asMap().entrySet().stream()
                                        .map(entry ->
                                                name(entry.getKey(), ";:=×") + ": " + number.apply(entry.getValue())),
                                cell.asLinks().stream().map(FieldText::link),
                                cell.asSteps().stream().map(StepRow::name))
                        .flatMap(each -> each);
        String text = items.collect(Collectors.joining("; "));
        return text.isEmpty() ? cell instanceof Cell.Spans ? NONE : cell.plain() : text;
    }

    /**
     * What cannot be read is kept as text. A link that names no subsystem has an empty one.
     *
     * @param number reads one number
     */
    public static Cell read(FieldType type, String text, Function<String, Cell> number) {
        if (text.isBlank() || (type == FieldType.CHOICE_OF_NAMES && text.equalsIgnoreCase("any"))) {
            return Cell.blank();
        }
        List<String> items = text.equalsIgnoreCase(NONE)
                ? List.of()
                : ITEM.matcher(text)
                        .results()
                        .map(item -> item.group().strip())
                        .filter(item -> !item.isEmpty())
                        .toList();
        return switch (type.form()) {
            case WORDS -> new Cell.Words(items.stream().map(FieldText::unquoted).toList());
            case LINKS -> new Cell.Links(items.stream().map(FieldText::readLink).toList());
            case BY_NAME -> byName(items, number);
            case SPANS -> spans(items, number).orElse(Cell.text(text));
            default -> Cell.text(text);
        };
    }

    private static Cell byName(List<String> items, Function<String, Cell> number) {
        Map<String, Cell> entries = new LinkedHashMap<>();
        for (String item : items) {
            Matcher parts = ENTRY.matcher(item);
            if (parts.matches()) {
                entries.put(unquoted(parts.group(1)), number.apply(parts.group(2)));
            } else if (parts.usePattern(COUNT_FIRST).matches()) {
                entries.put(unquoted(parts.group(2)), number.apply(parts.group(1)));
            } else {
                entries.put(unquoted(item), Cell.of(1));
            }
        }
        return new Cell.ByName(entries);
    }

    private static Optional<Cell> spans(List<String> items, Function<String, Cell> number) {
        List<Cell.Span> spans = items.stream()
                .map(SPAN::matcher)
                .filter(Matcher::matches)
                .map(span -> new Cell.Span(number.apply(span.group(1)), number.apply(span.group(2))))
                .filter(span -> span.from() instanceof Cell.Decimal && span.to() instanceof Cell.Decimal)
                .toList();
        return spans.size() == items.size() ? Optional.of(new Cell.Spans(spans)) : Optional.empty();
    }

    private static String link(ComponentName link) {
        return (link.subsystem().isEmpty() ? "" : name(link.subsystem(), ";/") + " / ") + name(link.component(), ";/");
    }

    private static ComponentName readLink(String item) {
        Matcher parts = LINK.matcher(item);
        return ExactText.unquoted(item).isEmpty() && parts.matches()
                ? new ComponentName(unquoted(parts.group(1)), unquoted(parts.group(2)))
                : new ComponentName("", unquoted(item));
    }

    private static String name(String name, String separators) {
        boolean unsafe = name.matches("(?i)any|none")
                || name.chars().anyMatch(c -> (separators + "\"").indexOf(c) >= 0)
                || Entry.text(name).isMissing()
                || !ExactText.write(name).equals(name);
        return unsafe ? ExactText.quoted(name) : name;
    }

    private static String unquoted(String name) {
        return ExactText.unquoted(name).orElse(name);
    }
}
