package org.pitstop.document;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The names under which crews appear in durations. A crew that lists none goes by its own {@linkplain Names#keys key}. */
public final class Trades {
    private Trades() {}

    /** For each crew, in order. */
    public static List<List<String>> ofEach(List<CrewRow> crew) {
        List<String> keys = Names.keys(crew);
        return IntStream.range(0, keys.size())
                .mapToObj(r -> crew.get(r).get(Field.TRADES) instanceof Cell.Words listed
                        ? listed.words()
                        : List.of(keys.get(r)))
                .toList();
    }

    /** All that someone has, in the order of the crews. */
    public static Set<String> of(List<CrewRow> crew) {
        Set<String> trades = new LinkedHashSet<>();
        ofEach(crew).forEach(trades::addAll);
        return trades;
    }
}
