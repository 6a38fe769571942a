package org.pitstop.io;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pitstop.document.Cell;

/** Reads yes-or-no cells as people write them. Any other word is kept as text. */
public final class FlagText {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "1", "ja", "wahr", "oui", "vrai", "sim", "si", "sí", "verdadeiro", "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "0", "nein", "falsch", "non", "faux", "não", "falso", "✗", "✘", "❌");
    private static final Set<String> WORKING = Set.of(
            "working",
            "up",
            "ok",
            "operational",
            "operating",
            "running",
            "in service",
            "in operation",
            "in use",
            "duty",
            "standby",
            "stand by",
            "available",
            "active",
            "online",
            "good",
            "healthy",
            "functional",
            "in betrieb");
    private static final Set<String> FAILED = Set.of(
            "failed",
            "down",
            "broken",
            "faulty",
            "not working",
            "out of service",
            "fail",
            "failure",
            "fault",
            "breakdown",
            "broken down",
            "defective",
            "not ok",
            "nok",
            "out of order",
            "inoperative",
            "not operational",
            "non operational",
            "unavailable",
            "under repair",
            "in repair",
            "awaiting repair",
            "defekt",
            "ausgefallen");

    private FlagText() {}

    public static Cell yesOrNo(String text) {
        return read(text, YES, NO).orElseGet(() -> Cell.text(NumberText.trim(text)));
    }

    /** True for a component that works. */
    public static Cell working(String text) {
        return read(text, WORKING, FAILED).orElseGet(() -> yesOrNo(text));
    }

    private static Optional<Cell> read(String text, Set<String> yes, Set<String> no) {
        String word = NumberText.trim(text).toLowerCase(Locale.ROOT).replaceAll("(?<=\\p{L})[-_ ]+", " ");
        return yes.contains(word) || no.contains(word) ? Optional.of(Cell.of(yes.contains(word))) : Optional.empty();
    }
}
