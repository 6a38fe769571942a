package org.pitstop.io.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.io.Vocabulary;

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

    /** From its key and the headings that the {@link Vocabulary} lists under a topic. */
    public static Role listed(String key, String topic) {
        return of(key, String.join(",", Vocabulary.words(topic)));
    }

    /** By its key alone, since roles are looked up for every cell. */
    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Role that && key.equals(that.key) && names.equals(that.names));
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
