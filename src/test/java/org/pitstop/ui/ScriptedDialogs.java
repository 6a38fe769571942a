package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.pitstop.ui.core.Dialogs;

/** Gives the answers that a test has lined up, and cancels when there are none. */
public final class ScriptedDialogs implements Dialogs {
    /** The title and the message of each dialog shown, and each objection to a form. */
    public final List<String> shown = new CopyOnWriteArrayList<>();
    /** The labels of the buttons to press. */
    public final Queue<String> choices = new ConcurrentLinkedQueue<>();

    public final Queue<List<String>> forms = new ConcurrentLinkedQueue<>();
    public final Queue<Path> files = new ConcurrentLinkedQueue<>();

    @Override
    public void inform(String title, String message) {
        shown.add(title + "\n" + message);
    }

    @Override
    public void error(String title, String message) {
        inform(title, message);
    }

    @Override
    public Optional<String> choose(String title, String message, String... options) {
        inform(title, message);
        Optional<String> choice = Optional.ofNullable(choices.poll());
        choice.ifPresent(label -> assertThat(options).contains(label));
        return choice;
    }

    @Override
    public Optional<List<String>> ask(
            String title, List<Question> questions, Function<List<String>, Optional<String>> objection) {
        Optional<List<String>> answers = Optional.ofNullable(forms.poll());
        Optional<String> reason = answers.flatMap(objection);
        reason.ifPresent(shown::add);
        return reason.isPresent() ? Optional.empty() : answers;
    }

    @Override
    public Optional<Path> fileToOpen(String title, FileType type) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> fileToSave(String title, String suggestedName, FileType type) {
        return Optional.ofNullable(files.poll());
    }
}
