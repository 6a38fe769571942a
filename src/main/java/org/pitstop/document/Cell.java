package org.pitstop.document;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.ComponentName;

/** What a field holds. Text that should have been a number, a yes-or-no or a list is kept as it was typed. */
public sealed interface Cell {
    /** A number with a decimal exponent beyond this is kept as text, so that no arithmetic on it can overflow. */
    int LARGEST_EXPONENT = 200;

    record Blank() implements Cell {
        private static final Blank ONE = new Blank();
    }

    record Decimal(BigDecimal value) implements Cell {
        public Decimal {
            value = value.stripTrailingZeros();
        }
    }

    record Flag(boolean value) implements Cell {}

    record Text(String value) implements Cell {}

    /** A list of names. */
    record Words(List<String> words) implements Cell {
        public Words {
            words = List.copyOf(words);
        }
    }

    /** A single value for each of some names, such as a time for each trade. A name with a blank is not listed. */
    record ByName(Map<String, Cell> entries) implements Cell {
        public ByName {
            Map<String, Cell> listed = new LinkedHashMap<>(entries);
            listed.values().removeIf(Cell::isBlank);
            entries = Collections.unmodifiableMap(listed);
        }
    }

    /** One shift. */
    record Span(Cell from, Cell to) {}

    record Spans(List<Span> spans) implements Cell {
        public Spans {
            spans = List.copyOf(spans);
        }
    }

    /** Other components. */
    record Links(List<ComponentName> links) implements Cell {
        public Links {
            links = List.copyOf(links);
        }
    }

    record Steps(List<StepRow> steps) implements Cell {
        public Steps {
            steps = List.copyOf(steps);
        }
    }

    static Cell blank() {
        return Blank.ONE;
    }

    static Cell of(BigDecimal number) {
        return number.signum() != 0 && Math.abs((long) number.precision() - number.scale()) > LARGEST_EXPONENT
                ? new Text(number.toString())
                : new Decimal(number);
    }

    static Cell of(double number) {
        return Double.isFinite(number) ? of(BigDecimal.valueOf(number)) : new Text(Double.toString(number));
    }

    static Cell of(boolean flag) {
        return new Flag(flag);
    }

    static Cell text(String text) {
        return text.isBlank() ? blank() : new Text(text);
    }

    /** Blank for null. */
    static Cell words(@Nullable List<String> words) {
        return words == null ? blank() : new Words(words);
    }

    default List<String> asWords() {
        return this instanceof Words held ? held.words() : List.of();
    }

    default Map<String, Cell> asMap() {
        return this instanceof ByName held ? held.entries() : Map.of();
    }

    default List<ComponentName> asLinks() {
        return this instanceof Links held ? held.links() : List.of();
    }

    default List<StepRow> asSteps() {
        return this instanceof Steps held ? held.steps() : List.of();
    }

    /** What it holds for one name. */
    default Cell entry(String name) {
        return asMap().getOrDefault(name, blank());
    }

    default Cell withEntry(String name, Cell value) {
        Map<String, Cell> changed = new LinkedHashMap<>(asMap());
        changed.put(name, value);
        return new ByName(changed);
    }

    /** With each number in it changed, though not those in steps. */
    default Cell mapNumbers(UnaryOperator<BigDecimal> change) {
        if (this instanceof ByName held) {
            Map<String, Cell> changed = new LinkedHashMap<>(held.entries());
            changed.replaceAll((name, value) -> value.mapNumbers(change));
            return new ByName(changed);
        }
        if (this instanceof Spans held) {
            return new Spans(held.spans().stream()
                    .map(span ->
                            new Span(span.from().mapNumbers(change), span.to().mapNumbers(change)))
                    .toList());
        }
        return this instanceof Decimal held ? of(change.apply(held.value())) : this;
    }

    /** Whether the two are equal but for the identities of their steps. */
    default boolean sameAs(Cell other) {
        List<StepRow> own = asSteps();
        List<StepRow> others = other.asSteps();
        return (own.isEmpty() || own.size() != others.size())
                ? equals(other)
                : IntStream.range(0, own.size())
                        .allMatch(i -> own.get(i).name().equals(others.get(i).name())
                                && own.get(i).values().equals(others.get(i).values()));
    }

    default boolean isBlank() {
        return this instanceof Blank;
    }

    default boolean is(boolean flag) {
        return this instanceof Flag held && held.value() == flag;
    }

    /** The number, or NaN if this holds none. */
    default double asDouble() {
        return this instanceof Decimal decimal ? decimal.value().doubleValue() : Double.NaN;
    }

    /** As it is quoted in a message, and written in a file if it is a number. */
    default String plain() {
        if (isBlank()) {
            return "";
        }
        if (this instanceof Decimal decimal) {
            BigDecimal value = decimal.value();
            return Math.abs(value.precision() - value.scale()) > 20 ? value.toString() : value.toPlainString();
        }
        if (this instanceof Flag flag) {
            return Boolean.toString(flag.value());
        }
        if (this instanceof Text text) {
            return text.value();
        }
        return this instanceof Words words && words.words().isEmpty()
                ? "none"
                : parts().collect(Collectors.joining("; "));
    }

    private Stream<String> parts() {
        if (this instanceof Spans held) {
            return held.spans().stream()
                    .map(span -> span.from().plain() + "-" + span.to().plain());
        }
        return Stream.of(
                        asWords().stream(),
                        asMap().entrySet().stream()
                                .map(entry ->
                                        entry.getKey() + ": " + entry.getValue().plain()),
                        asLinks().stream().map(ComponentName::label),
                        asSteps().stream().map(StepRow::name))
                .flatMap(parts -> parts);
    }
}
