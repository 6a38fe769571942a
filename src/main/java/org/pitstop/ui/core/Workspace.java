package org.pitstop.ui.core;

import java.nio.file.Path;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pitstop.io.RecoveryStore;
import org.pitstop.io.UserFolders;
import org.pitstop.solver.Solver;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.catalog.Solvers;

/** All that the screens of one window share. It has no scene graph, so view models can be tested on one. */
public final class Workspace {
    /** The id of the screen that Solve leads to. */
    public static final String PLANS = "plans";

    private final Background background;
    private final Dialogs dialogs;
    private final UserFolders folders;
    private final Settings settings;
    private final Session session = new Session();
    private final SolveViewModel solving;
    private final FilesViewModel files;
    private final StringProperty screen = new SimpleStringProperty("");
    private final StringProperty notice = new SimpleStringProperty("");
    private final ObservableList<Path> beingWritten = FXCollections.observableArrayList();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObservableList<Command> editCommands = FXCollections.observableArrayList();

    public Workspace(Background background, Dialogs dialogs, UserFolders folders) {
        this(
                background,
                dialogs,
                folders,
                (name, avns) -> Solvers.named(name, avns).orElseThrow());
    }

    public Workspace(
            Background background,
            Dialogs dialogs,
            UserFolders folders,
            BiFunction<String, AvnsSettings, Solver> solvers) {
        this.background = background;
        this.dialogs = dialogs;
        this.folders = folders;
        settings = new Settings(folders.settings());
        solving = new SolveViewModel(session, background, dialogs, solvers);
        solving.keepFrontsIn(new FrontCache(folders.fronts()));
        solving.settings().set(SolverSettings.load(settings));
        solving.settings().addListener((property, was, now) -> now.save(settings));
        files = new FilesViewModel(
                session,
                dialogs,
                new RecentFiles(settings),
                new Autosave(session, background, new RecoveryStore(folders.recovery()), notice::set));
        dark.set(settings.get("theme", "light").equals("dark"));
        dark.addListener((property, was, now) -> settings.put("theme", now ? "dark" : "light"));
        session.onChanged(() -> notice.set(""));
        session.onRetraced((sentence, place) -> notice.set(sentence));
        // Another document starts on the first screen, unless a later listener picks one.
        session.onReplaced(() -> screen.set(""));
    }

    public Background background() {
        return background;
    }

    /** The exports that are under way. Quit waits for them. */
    public ObservableList<Path> beingWritten() {
        return beingWritten;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public UserFolders folders() {
        return folders;
    }

    public Settings settings() {
        return settings;
    }

    public Session session() {
        return session;
    }

    public SolveViewModel solving() {
        return solving;
    }

    public FilesViewModel files() {
        return files;
    }

    /** The id of the screen that shows. Set it to go to another. */
    public StringProperty screen() {
        return screen;
    }

    /** A line in the status bar, such as "Saved orders.pdf". It stays until the document next changes. */
    public StringProperty notice() {
        return notice;
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** What the control with the focus adds to the Edit menu. */
    public ObservableList<Command> editCommands() {
        return editCommands;
    }
}
