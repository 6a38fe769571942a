package org.pitstop.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A document with the edits that led to it and those that were undone. Documents share what an edit left alone. */
public final class History {
    private static final int MOST_STEPS = 500;

    /** The name of an edit, and the document on its other side. */
    private record Step(String name, Document document) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Document current;

    public History(Document start) {
        current = start;
    }

    public Document current() {
        return current;
    }

    /** An edit that changes nothing is no step. */
    public void edit(String name, UnaryOperator<Document> edit) {
        Document edited = current.edit(edit);
        if (!edited.equals(current)) {
            done.push(new Step(name, current));
            if (done.size() > MOST_STEPS) {
                done.removeLast();
            }
            undone.clear();
            current = edited;
        }
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(done.peek()).map(Step::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(undone.peek()).map(Step::name);
    }

    public void undo() {
        move(done, undone);
    }

    public void redo() {
        move(undone, done);
    }

    private void move(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name(), current));
            current = step.document();
        }
    }
}
