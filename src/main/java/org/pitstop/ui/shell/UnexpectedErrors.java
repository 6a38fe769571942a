package org.pitstop.ui.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pitstop.io.ErrorLog;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The one handler of errors that nothing caught: the details go to the log, and the user gets a sentence. */
public final class UnexpectedErrors implements Thread.UncaughtExceptionHandler {
    /** An error in painting comes back with every frame, and one message is enough. */
    private static final Duration QUIET = Duration.ofSeconds(10);

    private final Workspace workspace;
    private final AtomicBoolean reporting = new AtomicBoolean();

    public UnexpectedErrors(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        Optional<Path> log = new ErrorLog(workspace.folders().logs()).record(error);
        if (reporting.compareAndSet(false, true)) {
            workspace.background().onWindowThread(() -> {
                Messages text = Messages.of("shell");
                workspace
                        .dialogs()
                        .error(
                                text.get(error instanceof OutOfMemoryError ? "error.memory" : "error.unexpected"),
                                text.get(
                                        "error.unexpected.message",
                                        log.map(Path::toString).orElse(error.toString())));
                workspace.background().after(QUIET, () -> reporting.set(false));
            });
        }
    }
}
