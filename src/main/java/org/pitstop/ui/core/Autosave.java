package org.pitstop.ui.core;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.pitstop.document.Document;
import org.pitstop.io.FileException;
import org.pitstop.io.RecoveryStore;

/** Keeps a copy of unsaved work, text that is still being typed included, within a second of each change. */
final class Autosave {
    private static final Duration DELAY = Duration.ofMillis(500);

    private final Session session;
    private final Background background;
    private final RecoveryStore store;
    private final Consumer<String> warn;
    /** Counts the states handed over, so that a slow write never lands on top of a later one. */
    private final AtomicInteger latest = new AtomicInteger();

    private boolean due;
    private boolean ended;

    Autosave(Session session, Background background, RecoveryStore store, Consumer<String> warn) {
        this.session = session;
        this.background = background;
        this.store = store;
        this.warn = warn;
        session.onChanged(this::schedule);
        session.draft().addListener((property, was, now) -> schedule());
    }

    RecoveryStore store() {
        return store;
    }

    /** Removes the copy at once, because the work is saved or given up. */
    void clear() {
        latest.incrementAndGet();
        synchronized (store) {
            store.close();
        }
    }

    void end() {
        ended = true;
        clear();
    }

    private void schedule() {
        if (!due) {
            due = true;
            background.after(DELAY, this::save);
        }
    }

    private void save() {
        due = false;
        Document document = session.draft()
                .get()
                .map(draft -> session.document().edit(draft.edit()))
                .orElse(session.document());
        if (ended || (!session.unsaved().get() && document.equals(session.document()))) {
            clear();
            return;
        }
        int turn = latest.incrementAndGet();
        Optional<Path> origin = session.file().get();
        background.run(() -> {
            synchronized (store) {
                try {
                    if (turn == latest.get()) {
                        store.keep(document, origin);
                    }
                } catch (FileException e) {
                    background.onWindowThread(
                            () -> warn.accept(Messages.of("shell").get("autosave.failed", e.getMessage())));
                }
            }
        });
    }
}
