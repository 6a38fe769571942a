package org.pitstop.ui;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.pitstop.io.ErrorLog;
import org.pitstop.io.UserFolders;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.shell.MainWindow;
import org.pitstop.ui.shell.OpenFileEvents;
import org.pitstop.ui.shell.OpeningBounds;
import org.pitstop.ui.shell.ThreadedBackground;
import org.pitstop.ui.shell.UnexpectedErrors;
import org.pitstop.ui.shell.WindowDialogs;

/** Opens the window with the real services. */
public final class PitstopApplication extends Application {
    /** Held, because a logger that is collected forgets its level. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private final OpenFileEvents openFileEvents = OpenFileEvents.listen();

    /** Returns the exit status once the window has closed. */
    public static int open(String... args) {
        // JavaFX warns of being on the class path, which is how Pitstop is built.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            launch(PitstopApplication.class, args);
            return 0;
        } catch (RuntimeException e) {
            String log = new ErrorLog(UserFolders.ofPlatform().logs())
                    .record(e)
                    .map(Path::toString)
                    .orElse("-");
            System.err.println(Messages.of("shell").get("error.noWindow", log));
            return 2;
        }
    }

    @Override
    public void start(Stage stage) {
        UserFolders folders = UserFolders.ofPlatform();
        WindowDialogs dialogs = new WindowDialogs(stage);
        Workspace workspace = new Workspace(new ThreadedBackground(), dialogs, folders);
        workspace.files().recent().paths().stream().findFirst().ifPresent(dialogs::lookBeside);
        workspace.session().file().subscribe(file -> file.ifPresent(dialogs::lookBeside));
        Thread.setDefaultUncaughtExceptionHandler(new UnexpectedErrors(workspace));
        OpeningBounds.holdForDialogs();
        MainWindow window = new MainWindow(stage, workspace, Screens.all(workspace));
        window.show();
        window.prepareScreens();
        Platform.runLater(() -> workspace
                .files()
                .start(getParameters().getRaw().stream().findFirst().map(Path::of)));
        openFileEvents.sendTo(file -> Platform.runLater(() -> workspace.files().open(file)));
    }
}
