package org.pitstop.ui.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.document.Place;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.StyleSheets;
import org.pitstop.ui.core.Workspace;

/** The list of screens at the side, the one that shows, and the problems below it. */
final class Navigation extends BorderPane {
    /** In a narrower window the list shows icons alone, and leaves the room to the screen. */
    private static final double ROOMY_WIDTH = 1000;

    private final Workspace workspace;
    private final List<Screen> screens;
    private final Map<String, StackPane> views = new HashMap<>();
    private final Map<String, ToggleButton> entries = new HashMap<>();
    private final StackPane stack = new StackPane();

    Navigation(Workspace workspace, List<Screen> screens, BooleanProperty problemsShown) {
        this.workspace = workspace;
        this.screens = screens;
        VBox side = new VBox();
        side.getStyleClass().add("navigation");
        screens.forEach(screen -> side.getChildren().add(entry(screen)));
        widthProperty()
                .subscribe(width -> side.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("narrow"), getWidth() > 0 && getWidth() < ROOMY_WIDTH));
        setLeft(side);
        stack.setMinSize(0, 0);
        BorderPane main = new BorderPane(stack);
        ProblemsList problems = new ProblemsList(workspace.session(), this::reveal);
        main.bottomProperty().bind(problemsShown.map(shown -> shown ? problems : null));
        problemsShown.addListener(
                (property, was, shown) -> Platform.runLater(shown ? problems::requestFocus : this::focusScreen));
        setCenter(main);
        setMinSize(0, 0);
        // An undo is shown where it happened, but not from under a dialog.
        workspace
                .session()
                .onRetraced((sentence, place) -> place.filter(any -> Window.getWindows().stream()
                                .noneMatch(window -> window instanceof Stage stage && stage.getOwner() != null))
                        .ifPresent(this::reveal));
        workspace.screen().addListener((property, was, now) -> show());
        // Hidden screens take the new theme when they are next shown, and not all at once.
        workspace.dark().addListener((property, was, now) -> stack.getChildren().removeIf(view -> !view.isVisible()));
    }

    /** Building, styling and laying out each screen, so that none of it is left to do when the screen is first asked for. */
    List<Runnable> preparations() {
        List<Runnable> steps = new ArrayList<>();
        // The first control of each kind is slow to style, and one screen would otherwise meet them all.
        steps.add(() -> styleOnce(new TextField(), new MenuButton(), new SplitPane()));
        steps.add(() -> styleOnce(new TableView<String>(), new ComboBox<String>()));
        for (Screen screen : screens) {
            steps.add(() -> view(screen));
            steps.add(() -> place(screen).applyCss());
            steps.add(() -> {
                StackPane view = place(screen);
                if (!view.isManaged() && getParent() != null) {
                    Bounds room = getParent().getLayoutBounds();
                    view.resize(room.getWidth() - getLeft().prefWidth(-1), room.getHeight());
                    view.layout();
                }
            });
        }
        return steps;
    }

    /** Gives the focus to the node that the view marks with the style class "first-focus". */
    void focusScreen() {
        Node view = views.get(workspace.screen().get());
        if (view != null && isVisible()) {
            view.applyCss();
            Objects.requireNonNullElse(view.lookup(".first-focus"), view).requestFocus();
        }
    }

    private ToggleButton entry(Screen screen) {
        ToggleButton entry = new ToggleButton(Messages.of(screen.id()).get("title"), new FontIcon(screen.icon()));
        entry.setId("go-" + screen.id());
        Tips.set(entry, entry.getText());
        entry.setMaxWidth(Double.MAX_VALUE);
        entry.setOnAction(event -> {
            workspace.screen().set(screen.id());
            entry.setSelected(true);
        });
        entries.put(screen.id(), entry);
        return entry;
    }

    /** Views stay in the scene once built, because styling one afresh is what takes time. */
    void show() {
        workspace.session().commitDraft();
        String id = workspace.screen().get();
        screens.stream()
                .filter(screen ->
                        screen.id().equals(id) && workspace.session().isOpen().get())
                .forEach(this::place);
        entries.forEach((each, entry) -> entry.setSelected(each.equals(id)));
        views.forEach((each, view) -> {
            view.setVisible(each.equals(id));
            view.setManaged(each.equals(id));
        });
        focusScreen();
    }

    private void styleOnce(Node... controls) {
        StackPane holder = new StackPane(controls);
        stack.getChildren().add(holder);
        holder.applyCss();
        stack.getChildren().remove(holder);
    }

    private StackPane view(Screen screen) {
        StackPane holder = views.get(screen.id());
        if (holder == null) {
            holder = new StackPane(screen.createView());
            holder.setAlignment(Pos.TOP_LEFT);
            holder.setMinSize(0, 0);
            holder.setVisible(false);
            holder.setManaged(false);
            StyleSheets.find(screen.id()).ifPresent(holder.getStylesheets()::add);
            views.put(screen.id(), holder);
        }
        return holder;
    }

    /** Puts it in the scene, hidden. */
    private StackPane place(Screen screen) {
        StackPane view = view(screen);
        if (view.getParent() == null) {
            stack.getChildren().add(view);
        }
        return view;
    }

    private void reveal(Place place) {
        screens.stream().filter(screen -> screen.edits(place)).findFirst().ifPresent(screen -> {
            workspace.screen().set(screen.id());
            layout();
            screen.reveal(place);
        });
    }
}
