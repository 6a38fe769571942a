package org.pitstop.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.StyleSheets;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.help.GuideWindow;

/** The window: menus and toolbar above, the start screen or the screens in the middle, and status below. */
public final class MainWindow {
    private static final Messages TEXT = Messages.of("shell");
    private static final String TUTORIAL = "tutorial.md";

    private final Stage stage;
    private final Workspace workspace;
    private final List<Screen> screens;
    private final BorderPane root = new BorderPane();
    private final BooleanProperty problemsShown = new SimpleBooleanProperty();
    private final StartView start;
    private final Navigation navigation;
    private final StackPane content = new StackPane();
    private boolean quitIsWaiting;

    public MainWindow(Stage stage, Workspace workspace, List<Screen> screens) {
        this.stage = stage;
        this.workspace = workspace;
        this.screens = screens;
        applyTheme();

        List<Command> added = Stream.concat(
                        screens.stream().flatMap(screen -> screen.commands().stream()), guideCommands())
                .toList();
        start = new StartView(workspace.files(), added);
        Menus menus = new Menus(workspace, screens, added, problemsShown, this::quit);
        navigation = new Navigation(workspace, screens, problemsShown);
        // After the navigation's own listener, which takes the hidden screens away.
        workspace.dark().addListener((property, was, now) -> applyTheme());
        content.getChildren().add(navigation);
        content.setMinSize(0, 0);
        root.setCenter(content);
        root.setTop(new TopBar(workspace, menus));
        root.setBottom(new StatusLine(workspace, problemsShown));
        Scene scene = new Scene(root);
        scene.getStylesheets().add(StyleSheets.of("shell"));
        scene.addEventFilter(KeyEvent.KEY_RELEASED, menus::keepOpen);
        acceptDroppedFiles(scene);
        stage.setScene(scene);
        stage.getIcons().add(new Image("/org/pitstop/ui/pitstop.png"));

        Session session = workspace.session();
        session.onChanged(this::showTitle);
        session.onReplaced(this::showContent);
        showContent();
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        workspace.beingWritten().subscribe(() -> {
            if (quitIsWaiting) {
                quit();
            }
        });
        stage.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                Platform.runLater(workspace.files()::checkDisk);
            }
        });
    }

    public void show() {
        WindowBounds.restore(stage, workspace.settings());
        stage.show();
    }

    /** Builds the screens while the user has yet to ask for them, and styles them again after a change of theme. */
    public void prepareScreens() {
        IdleWork idle = new IdleWork(stage.getScene());
        workspace.dark().subscribe(dark -> idle.start(navigation.preparations()));
    }

    private Stream<Command> guideCommands() {
        Runnable explainScreen = () -> GuideWindow.open(
                stage,
                screens.stream()
                        .filter(screen -> workspace.session().isOpen().get()
                                && screen.id().equals(workspace.screen().get()))
                        .map(Screen::guidePage)
                        .findFirst()
                        .orElse(TUTORIAL));
        return Stream.of(
                new Command(Command.Group.HELP, TEXT.get("guide"), explainScreen).withShortcut("F1"),
                new Command(Command.Group.HELP, TEXT.get("tutorial"), () -> GuideWindow.open(stage, TUTORIAL)));
    }

    private void quit() {
        quitIsWaiting = !workspace.beingWritten().isEmpty();
        if (quitIsWaiting) {
            workspace
                    .notice()
                    .set(TEXT.get(
                            "quit.waiting", workspace.beingWritten().get(0).getFileName()));
        } else if (workspace.files().quit()) {
            workspace.solving().stop();
            WindowBounds.save(stage, workspace.settings());
            stage.hide();
        }
    }

    private void showContent() {
        showTitle();
        boolean open = workspace.session().isOpen().get();
        navigation.setVisible(open);
        if (!open) {
            if (start.getParent() == null) {
                content.getChildren().add(start);
            }
            return;
        }
        content.getChildren().remove(start);
        if (workspace.screen().get().isEmpty()) {
            workspace.screen().set(screens.get(0).id());
        }
        navigation.show();
    }

    private void showTitle() {
        Session session = workspace.session();
        stage.setTitle(
                session.isOpen().get()
                        ? TEXT.get(
                                session.unsaved().get() ? "title.unsaved" : "title",
                                workspace.files().displayName())
                        : TEXT.get("application"));
    }

    private void applyTheme() {
        boolean dark = workspace.dark().get();
        Application.setUserAgentStylesheet(
                dark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet());
        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            // Later, so that a question about unsaved work does not hold up the program that the file came from.
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> workspace.files().open(file.toPath())));
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
    }
}
