package org.pitstop.ui.shell;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.pitstop.ui.core.Background;

/** Real threads. They are daemons, so that a solver never keeps the process alive. */
public final class ThreadedBackground implements Background {
    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
    private final Executor workers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "pitstop-background");
        thread.setDaemon(true);
        // A solver fills every core, and the window must come first. Its workers inherit this.
        thread.setPriority(Thread.MIN_PRIORITY);
        return thread;
    });

    @Override
    public void run(Runnable work) {
        workers.execute(work);
    }

    @Override
    public void onWindowThread(Runnable update) {
        Platform.runLater(update);
    }

    @Override
    public void after(Duration delay, Runnable update) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(update);
    }
}
