package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.io.FileException;

/** What one reading of a file met: bad cells, open questions, and things worth a mention. Reading carries on past them. */
public final class Findings {
    private static final int MOST_PROBLEMS = 50_000;
    public static final int MOST_ROWS_NAMED = 8;
    private static final int MOST_WORDS = 50;

    private final Choices choices;
    private final List<Bad> problems = new ArrayList<>();
    private final Set<Address> named = new HashSet<>();
    private final Map<Topic, Doubt> doubts = new EnumMap<>(Topic.class);
    private final Set<String> notes = new LinkedHashSet<>();

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> unknownWords = new LinkedHashMap<>();
    private final List<String> outcome = new ArrayList<>();
    private int rowsLeftOut;

    private record Bad(Address address, String message) {}

    public Findings(Choices choices) {
        this.choices = choices;
    }

    public Choices choices() {
        return choices;
    }

    /** A cell is named once, for the first thing wrong with it. */
    public void bad(Address address, String what) {
        if (!isFull() && (address.column() < 0 || named.add(address))) {
            problems.add(new Bad(address, address + ": " + what));
        }
    }

    /** For what is in no one cell. */
    public void bad(String what) {
        if (!isFull()) {
            problems.add(new Bad(new Address("", 0, -1, ""), what));
        }
    }

    /** Whether so much is wrong that reading on would tell nobody anything. */
    public boolean isFull() {
        return problems.size() >= MOST_PROBLEMS;
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    /** For what is read as it stands, but looks like a mistake. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Notes rows that hold no data. The reason completes a sentence about one row, or about several. */
    public void leaveOut(List<Line> lines, String ofOne, String ofSeveral) {
        rowsLeftOut += lines.size();
        if (lines.size() == 1) {
            note("Row " + lines.get(0).number() + " " + ofOne + ", and was left out.");
        } else if (!lines.isEmpty()) {
            note("Rows "
                    + lines.stream()
                            .limit(MOST_ROWS_NAMED)
                            .map(line -> Integer.toString(line.number()))
                            .collect(Collectors.joining(", "))
                    + (lines.size() > MOST_ROWS_NAMED ? " and " + (lines.size() - MOST_ROWS_NAMED) + " more " : " ")
                    + ofSeveral + ", and were left out.");
        }
    }

    /** Says what came of the rows that were used, such as "3 components updated". */
    public void conclude(long rowsUsed, long moreLeftOut, String result) {
        outcome.add(rowsUsed + (rowsUsed == 1 ? " row" : " rows") + " used, " + (rowsLeftOut + moreLeftOut)
                + " left out: " + result + ".");
    }

    public List<String> outcome() {
        return List.copyOf(outcome);
    }

    /** Counts a state that only the user can explain. Returns whether this is its first row. */
    public boolean meetWord(String word) {
        return (unknownWords.size() < MOST_WORDS || unknownWords.containsKey(word))
                && unknownWords.merge(word, 1, Integer::sum) == 1;
    }

    /** Each with its number of rows, whether the user has explained it or not. */
    public Map<String, Integer> ownWords() {
        return Collections.unmodifiableMap(unknownWords);
    }

    /** The user's answer, if it is one of the options. The first cause on each topic is the one that is shown. */
    public Optional<String> ask(Topic topic, String cause, List<Doubt.Option> options) {
        Doubt doubt = new Doubt(topic, cause, options);
        Doubt first = doubts.putIfAbsent(topic, doubt);
        if (first != null && answer(first).isPresent() && answer(doubt).isEmpty()) {
            doubts.put(topic, doubt);
        }
        return answer(doubt);
    }

    /** A question with no fixed options, which the caller knows to be open. */
    public void leaveOpen(Doubt doubt) {
        doubts.putIfAbsent(doubt.topic(), doubt);
    }

    public Optional<String> answer(Doubt doubt) {
        return choices.answer(doubt.topic())
                .filter(answer -> doubt.options().stream()
                        .anyMatch(option -> option.value().equals(answer)));
    }

    /** Answered or not. */
    public List<Doubt> doubts() {
        return List.copyOf(doubts.values());
    }

    public List<Doubt> open() {
        return doubts.values().stream().filter(doubt -> answer(doubt).isEmpty()).toList();
    }

    /** By sheet, row and column. */
    public List<String> problems() {
        return Stream.concat(
                        problems.stream()
                                .sorted(Comparator.comparing(
                                        Bad::address,
                                        Comparator.comparing(Address::sheet)
                                                .thenComparingInt(Address::row)
                                                .thenComparingInt(Address::column)))
                                .map(Bad::message),
                        isFull() ? Stream.of("There may be more; reading stopped here.") : Stream.empty())
                .toList();
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public boolean isClean() {
        return problems.isEmpty() && open().isEmpty();
    }

    /** For the command line: refuses the file unless it is clean, naming the flag for each open question. */
    public void require(String file) throws FileException {
        if (!isClean()) {
            throw FileException.listing(
                    file,
                    Stream.concat(open().stream().map(Doubt::withFlags), problems().stream())
                            .toList());
        }
    }
}
