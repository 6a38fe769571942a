package org.pitstop.io.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What a column can mean.
 *
 * @param key its name in messages and for --column
 * @param names the folded headings that it goes by, the surest first
 */
public record Role(String key, List<String> names) {
    /** From its key and its other headings, with commas between them. */
    public static Role of(String key, String others) {
        return new Role(
                key,
                Stream.of((key + "," + others).split(","))
                        .map(Heading::fold)
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    /** How well a heading names it: the lower, the better. */
    public OptionalInt rank(Heading heading) {
        int whole = names.indexOf(heading.key());
        int stem = names.indexOf(heading.stem());
        return whole >= 0
                ? OptionalInt.of(2 * whole)
                : stem >= 0 ? OptionalInt.of(2 * stem + (heading.unit().isEmpty() ? 1 : 0)) : OptionalInt.empty();
    }
}
