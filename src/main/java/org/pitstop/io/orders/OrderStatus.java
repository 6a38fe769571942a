package org.pitstop.io.orders;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pitstop.io.Vocabulary;

/** What an order's status says. */
enum OrderStatus {
    CANCELLED,
    FINISHED,
    OPEN,
    UNKNOWN;

    private static final Map<OrderStatus, Set<String>> WORDS = Map.of(
            CANCELLED, Vocabulary.folded("status.cancelled"),
            FINISHED, Vocabulary.folded("status.finished"),
            OPEN, Vocabulary.folded("status.open"));
    private static final Set<String> NOT = Vocabulary.folded("state.not");

    /** SAP lists several at once, as in "CRTD DLFL", and then the last stage that was reached counts. */
    static OrderStatus of(String text) {
        List<String> words = Stream.concat(Stream.of(text), Stream.of(text.split("[^\\p{L}]+")))
                .map(Vocabulary::key)
                .toList();
        OrderStatus said = Stream.of(values())
                .filter(status -> words.stream().anyMatch(WORDS.getOrDefault(status, Set.of())::contains))
                .findFirst()
                .orElse(UNKNOWN);
        return said == FINISHED && words.stream().anyMatch(NOT::contains) ? OPEN : said;
    }
}
