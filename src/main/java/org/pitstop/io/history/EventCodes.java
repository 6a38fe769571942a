package org.pitstop.io.history;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.io.FlagText;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Doubt;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;

/** The codes in the event column, and which of them mean that the unit failed. */
public final class EventCodes {
    /** The key of an empty cell. */
    public static final String BLANK = "blank";

    private static final int MOST_CODES = 50;
    private static final Role FAILED = Role.listed("f", "event.failed");
    private static final Role RUNNING = Role.listed("s", "event.running");

    /**
     * One value of the column.
     *
     * @param text as it is first written
     * @param failed empty while nobody has said
     */
    public record Code(String key, String text, long rows, Optional<Boolean> failed) {}

    private final Map<String, Code> codes = new LinkedHashMap<>();

    /** @param stated the codes that the user says are failures, in which case all others are not */
    EventCodes(Layout layout, Optional<Set<String>> stated, Findings findings) {
        int column = layout.column(HistoryColumns.EVENT);
        for (Line line : column < 0 ? List.<Line>of() : layout.rows()) {
            Entry entry = line.at(column);
            if ((entry.isBlank() || !entry.isMissing())
                    && codes.size() <= MOST_CODES
                    && !HistoryReader.isRemark(layout, line)) {
                codes.merge(
                        key(entry.text()),
                        new Code(key(entry.text()), entry.text(), 1, Optional.empty()),
                        (old, one) -> new Code(old.key(), old.text(), old.rows() + 1, old.failed()));
            }
        }
        if (codes.size() > MOST_CODES) {
            findings.bad(layout.title(column) + " holds more than " + MOST_CODES
                    + " different values, so it cannot say which units failed; pick another column as the event");
            codes.replaceAll((key, code) -> new Code(key, code.text(), code.rows(), Optional.of(false)));
            return;
        }
        Optional<Set<String>> failing =
                stated.map(all -> all.stream().map(EventCodes::key).collect(Collectors.toSet()));
        failing.orElse(Set.of()).stream()
                .filter(key -> !codes.containsKey(key) && codes.size() != 1)
                .forEach(key -> findings.bad(
                        "no row has the event " + Names.quote(key) + "; " + Names.suggest(key, codes.keySet())));
        Heading heading = layout.heading(HistoryColumns.EVENT);
        Map<String, Optional<Boolean>> meanings = new HashMap<>();
        codes.keySet()
                .forEach(key ->
                        meanings.put(key, failing.map(all -> all.contains(key)).or(() -> meaning(key, heading))));
        if (codes.containsKey(BLANK) && !failing.orElse(Set.of()).contains(BLANK)) {
            meanings.remove(BLANK);
            // A blank is the other case only where one case alone is ever marked. Otherwise it is a gap.
            Set<Optional<Boolean>> marked = new HashSet<>(meanings.values());
            meanings.put(
                    BLANK,
                    marked.size() == 1
                            ? marked.iterator()
                                    .next()
                                    .map(failed -> !failed)
                                    .filter(failed -> !failed || failing.isEmpty())
                            : Optional.empty());
        }
        codes.replaceAll(
                (key, code) -> new Code(key, code.text(), code.rows(), meanings.getOrDefault(key, Optional.empty())));
        if (all().stream()
                .anyMatch(code -> code.failed().isEmpty() && !code.key().equals(BLANK))) {
            findings.leaveOpen(new Doubt(
                    Topic.FAILED_CODE,
                    layout.title(column)
                            + " does not say which of its codes mean that the unit failed, and tools disagree. Name each that does.",
                    all().stream()
                            .map(code ->
                                    new Doubt.Option(code.key(), code.rows() + (code.rows() == 1 ? " row" : " rows")))
                            .toList()));
        }
    }

    public List<Code> all() {
        return List.copyOf(codes.values());
    }

    Optional<Boolean> failed(Entry entry) {
        return Optional.ofNullable(codes.get(key(entry.text()))).flatMap(Code::failed);
    }

    /** Whether a cell is one that event columns hold, and few others do. */
    public static boolean looksLikeOne(Entry entry) {
        String key = key(entry.text());
        return entry.isBlank() || yesOrNo(key).isPresent() || word(key).isPresent();
    }

    /** Whether the unit failed, if the cell says so plainly under this heading. */
    static Optional<Boolean> verdict(Entry entry, Heading heading) {
        return entry.isBlank() ? Optional.empty() : plainMeaning(key(entry.text()), heading);
    }

    static boolean saysFailed(Entry entry) {
        return word(key(entry.text())).orElse(false);
    }

    /** In a whole word, since a letter or two could be a site or a grade. */
    static boolean saysRunning(Entry entry) {
        return entry.text().length() > 4 && !word(key(entry.text())).orElse(true);
    }

    static String key(String text) {
        String key = text.strip().toLowerCase(Locale.ROOT);
        return key.isEmpty() ? BLANK : key.endsWith("0") ? key.replaceFirst("^(-?\\d+)[.,]0+$", "$1") : key;
    }

    private Optional<Boolean> meaning(String key, Heading heading) {
        boolean meansFailed = HistoryColumns.MEANS_FAILED.rank(heading).isPresent();
        boolean meansRunning = HistoryColumns.MEANS_RUNNING.rank(heading).isPresent();
        if (key.equals("x")
                && codes.keySet().stream()
                        .anyMatch(other -> !other.equals("x") && yesOrNo(other).orElse(false))) {
            return Optional.empty();
        }
        if (key.equals("f") && codes.containsKey("t")) {
            return meansFailed || meansRunning ? Optional.of(meansRunning) : Optional.empty();
        }
        return plainMeaning(key, heading);
    }

    private static Optional<Boolean> plainMeaning(String key, Heading heading) {
        boolean meansFailed = HistoryColumns.MEANS_FAILED.rank(heading).isPresent();
        boolean meansRunning = HistoryColumns.MEANS_RUNNING.rank(heading).isPresent();
        return word(key)
                .or(() ->
                        yesOrNo(key).filter(yes -> meansFailed || meansRunning).map(yes -> yes == meansFailed));
    }

    private static Optional<Boolean> word(String key) {
        String word = Heading.fold(key);
        return FAILED.names().contains(word)
                ? Optional.of(true)
                : RUNNING.names().contains(word) ? Optional.of(false) : Optional.empty();
    }

    private static Optional<Boolean> yesOrNo(String key) {
        if (key.equals("t") || Cells.isTick(Entry.text(key))) {
            return Optional.of(true);
        }
        return FlagText.yesOrNo(key) instanceof Cell.Flag flag ? Optional.of(flag.value()) : Optional.empty();
    }
}
