package org.pitstop.ui.shell;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** On macOS a double-clicked file arrives as an event, not an argument. JavaFX has no public way to hear of it. */
public final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private @Nullable Path waiting;
    private Consumer<Path> opener = file -> waiting = file;

    private OpenFileEvents(Application.EventHandler toolkit) {
        this.toolkit = toolkit;
    }

    /** Call it on the window's thread, as early as possible: the file that started Pitstop is announced only once. */
    public static OpenFileEvents listen() {
        OpenFileEvents events = new OpenFileEvents(Application.GetApplication().getEventHandler());
        Application.GetApplication().setEventHandler(events);
        return events;
    }

    /** Hands over the file that has been waiting, if any, and each one from now on. */
    public void sendTo(Consumer<Path> newOpener) {
        opener = newOpener;
        if (waiting != null) {
            newOpener.accept(waiting);
        }
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        // Under the java command, the name of the main class arrives this way too.
        if (files.length > 0 && Path.of(files[0]).isAbsolute() && !files[0].endsWith(".jar")) {
            opener.accept(Path.of(files[0]));
        }
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
