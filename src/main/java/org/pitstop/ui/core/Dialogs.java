package org.pitstop.ui.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The questions that a view model can put to the user. Each waits for its answer; empty means cancelled. */
public interface Dialogs {
    /** A kind of file, with extensions such as ".pitstop". The first is added to a name that has none of them. */
    record FileType(String description, List<String> extensions) {
        public FileType(String description, String... extensions) {
            this(description, List.of(extensions));
        }
    }

    /**
     * One line of a form. With choices, it is a drop-down list.
     *
     * @param open whether something else may be typed
     */
    record Question(String label, String initial, List<String> choices, boolean open) {
        public Question(String label, String initial, List<String> choices) {
            this(label, initial, choices, false);
        }

        public Question(String label, String initial) {
            this(label, initial, List.of());
        }
    }

    void inform(String title, String message);

    void error(String title, String message);

    /** One of the options, of which the first is the default. Cancel is always offered too. */
    Optional<String> choose(String title, String message, String... options);

    default boolean confirm(String title, String message, String action) {
        return choose(title, message, action).isPresent();
    }

    /** Says what has been done, and offers a next step. Declining undoes nothing, so it is not called Cancel. */
    default boolean offer(String title, String message, String action) {
        return confirm(title, message, action);
    }

    /** The answers, in order. The form stays open for as long as {@code objection} has something to say of them. */
    Optional<List<String>> ask(
            String title, List<Question> questions, Function<List<String>, Optional<String>> objection);

    Optional<Path> fileToOpen(String title, FileType type);

    /** The user has agreed to replace it, if it exists. */
    Optional<Path> fileToSave(String title, String suggestedName, FileType type);
}
