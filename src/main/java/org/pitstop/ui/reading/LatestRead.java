package org.pitstop.ui.reading;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.pitstop.io.FileException;
import org.pitstop.ui.core.LatestTask;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Reads off the window's thread. Only the read that was asked for last delivers its result. */
public final class LatestRead {
    /** Work on a file. */
    public interface Work<T> {
        T run() throws FileException;
    }

    private final Workspace workspace;
    private final LatestTask task;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    public LatestRead(Workspace workspace) {
        this.workspace = workspace;
        task = new LatestTask(workspace.background());
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public <T> void start(Work<T> work, Consumer<T> done) {
        busy.set(true);
        task.start(
                handle -> {
                    try {
                        T result = work.run();
                        return () -> end(() -> done.accept(result));
                    } catch (FileException e) {
                        return () -> end(() ->
                                workspace.dialogs().error(Messages.of("reading").get("error"), e.getMessage()));
                    }
                },
                error -> end(() -> LatestTask.rethrow(error)));
    }

    public void cancel() {
        task.discard();
        busy.set(false);
    }

    private void end(Runnable delivery) {
        busy.set(false);
        delivery.run();
    }
}
