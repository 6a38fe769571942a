package org.pitstop.ui.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Changes;
import org.pitstop.document.Document;
import org.pitstop.document.History;
import org.pitstop.document.Place;
import org.pitstop.document.Validation;
import org.pitstop.model.Instance;

/** The open document, its undo history and its validation. Every edit goes through here, on the window's thread. */
public final class Session {
    /** Text that is still being typed: the edit that it would make, and how to make its editor finish. */
    public record Draft(UnaryOperator<Document> edit, Runnable commit) {}

    private History history = new History(Document.EMPTY);
    private @Nullable Document saved = Document.EMPTY;
    private final ReadOnlyObjectWrapper<Document> document = new ReadOnlyObjectWrapper<>(Document.EMPTY);
    private final ReadOnlyObjectWrapper<Validation> validation =
            new ReadOnlyObjectWrapper<>(Validation.of(Document.EMPTY));
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Draft>> draft = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyBooleanWrapper open = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final List<Runnable> onReplaced = new ArrayList<>();
    private final List<Runnable> onChanged = new ArrayList<>();

    private final List<BiConsumer<String, Optional<Place>>> onRetraced = new ArrayList<>();
    private final ShownExtras shown = new ShownExtras();

    public ShownExtras shown() {
        return shown;
    }

    /** Calls the listener after an undo or a redo, with a sentence that says what it was, and the first cell that changed. */
    public void onRetraced(BiConsumer<String, Optional<Place>> listener) {
        onRetraced.add(listener);
    }

    public Document document() {
        return history.current();
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Validation> validation() {
        return validation.getReadOnlyProperty();
    }

    /** Absent while the document has errors. */
    public Optional<Instance> instance() {
        return validation.get().instance();
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file.getReadOnlyProperty();
    }

    /** False while the start screen shows. */
    public ReadOnlyBooleanProperty isOpen() {
        return open.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** Empty when there is nothing to undo. */
    public ReadOnlyStringProperty undoName() {
        return undoName.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoName() {
        return redoName.getReadOnlyProperty();
    }

    /** An editor keeps this up to date, so that Save, Solve and autosave miss no keystroke. */
    public ObjectProperty<Optional<Draft>> draft() {
        return draft;
    }

    /** Calls the listener after another document has been opened, or this one closed. */
    public void onReplaced(Runnable listener) {
        onReplaced.add(listener);
    }

    /** Calls the listener after any change, once every property is up to date. */
    public void onChanged(Runnable listener) {
        onChanged.add(listener);
    }

    /** Makes one undoable step. The name completes "Undo ...". */
    public void edit(String name, UnaryOperator<Document> edit) {
        commitDraft();
        history.edit(name, edit);
        publish();
    }

    public void undo() {
        commitDraft();
        retrace("undone", history.undoName(), history::undo);
    }

    public void redo() {
        commitDraft();
        retrace("redone", history.redoName(), history::redo);
    }

    private void retrace(String key, Optional<String> name, Runnable move) {
        Document before = document();
        move.run();
        publish();
        name.ifPresent(edit -> {
            Optional<Place> place = Changes.first(before, document());
            List.copyOf(onRetraced)
                    .forEach(listener -> listener.accept(Messages.of("table").get(key, edit), place));
        });
    }

    public void commitDraft() {
        Optional<Draft> pending = draft.get();
        draft.set(Optional.empty());
        pending.ifPresent(typed -> typed.commit().run());
    }

    /** Opens a document that would be no loss: a file as it was read, a sample, or a new one. */
    public void open(Document opened, Optional<Path> from) {
        replace(opened, opened, from, true);
    }

    /** Opens a document that no file holds yet. */
    public void openUnsaved(Document opened, Optional<Path> belongsIn) {
        replace(opened, null, belongsIn, true);
    }

    public void close() {
        replace(Document.EMPTY, Document.EMPTY, Optional.empty(), false);
    }

    public void markSaved(Path in) {
        saved = document();
        file.set(Optional.of(in));
        publish();
    }

    /** For when the file no longer holds what was saved. */
    public void markUnsaved() {
        saved = null;
        publish();
    }

    private void replace(Document opened, @Nullable Document asSaved, Optional<Path> from, boolean isOpen) {
        commitDraft();
        history = new History(opened);
        saved = asSaved;
        file.set(from);
        shown.startAfresh(opened);
        publish();
        open.set(isOpen);
        List.copyOf(onReplaced).forEach(Runnable::run);
    }

    private void publish() {
        if (!document().equals(document.get())) {
            shown.follow(document());
            validation.set(Validation.of(document()));
            document.set(document());
        }
        unsaved.set(!document().equals(saved));
        undoName.set(history.undoName().orElse(""));
        redoName.set(history.redoName().orElse(""));
        List.copyOf(onChanged).forEach(Runnable::run);
    }
}
