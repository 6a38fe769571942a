package org.pitstop.ui.reading;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.pitstop.io.FileException;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Reads off the window's thread. Only the read that was asked for last delivers its result. */
public final class LatestRead {
    /** Work on a file. */
    public interface Work<T> {
        T run() throws FileException;
    }

    private final Workspace workspace;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private int latest;

    public LatestRead(Workspace workspace) {
        this.workspace = workspace;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public <T> void start(Work<T> work, Consumer<T> done) {
        int own = ++latest;
        busy.set(true);
        workspace.background().run(() -> {
            Runnable delivery = () -> {};
            try {
                T result = work.run();
                delivery = () -> done.accept(result);
            } catch (FileException e) {
                delivery =
                        () -> workspace.dialogs().error(Messages.of("reading").get("error"), e.getMessage());
            } finally {
                deliver(own, delivery);
            }
        });
    }

    public void cancel() {
        latest++;
        busy.set(false);
    }

    private void deliver(int own, Runnable delivery) {
        workspace.background().onWindowThread(() -> {
            if (own == latest) {
                busy.set(false);
                delivery.run();
            }
        });
    }
}
