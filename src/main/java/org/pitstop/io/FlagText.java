package org.pitstop.io;

import java.util.Optional;
import java.util.Set;
import org.pitstop.document.Cell;

/** Reads yes-or-no cells as people write them. Any other word is kept as text. */
public final class FlagText {
    private static final Set<String> YES = Vocabulary.folded("yes");
    private static final Set<String> NO = Vocabulary.folded("no");
    private static final Set<String> WORKING = Vocabulary.folded("state.working");
    private static final Set<String> FAILED = Vocabulary.folded("state.failed");

    private static final Set<String> NOT = Vocabulary.folded("state.not");

    private FlagText() {}

    public static Cell yesOrNo(String text) {
        return read(text, YES, NO).orElseGet(() -> Cell.text(NumberText.trim(text)));
    }

    /** True for a component that works. */
    public static Cell working(String text) {
        return read(text, WORKING, FAILED).or(() -> negated(text)).orElseGet(() -> yesOrNo(text));
    }

    /** Such as "not functioning" and "nicht in Betrieb". */
    private static Optional<Cell> negated(String text) {
        String[] words = NumberText.trim(text).split("[-_ ]+", 2);
        return words.length == 2 && NOT.contains(Vocabulary.key(words[0]))
                ? read(words[1], FAILED, WORKING)
                : Optional.empty();
    }

    private static Optional<Cell> read(String text, Set<String> yes, Set<String> no) {
        String word = Vocabulary.key(text);
        return yes.contains(word) || no.contains(word) ? Optional.of(Cell.of(yes.contains(word))) : Optional.empty();
    }
}
