package org.pitstop.ui.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.document.Place;
import org.pitstop.ui.controls.Commands;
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
    private final Map<String, Node> views = new HashMap<>();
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
        show();
    }

    /** Gives the focus to the node that the view marks with the style class "first-focus". */
    void focusScreen() {
        Node view = views.get(workspace.screen().get());
        if (view != null) {
            view.applyCss();
            Objects.requireNonNullElse(view.lookup(".first-focus"), view).requestFocus();
        }
    }

    private ToggleButton entry(Screen screen) {
        ToggleButton entry = new ToggleButton(Messages.of(screen.id()).get("title"), new FontIcon(screen.icon()));
        entry.setId("go-" + screen.id());
        entry.setTooltip(Commands.tooltip(entry.getText()));
        entry.setMaxWidth(Double.MAX_VALUE);
        entry.setOnAction(event -> {
            workspace.screen().set(screen.id());
            entry.setSelected(true);
        });
        entries.put(screen.id(), entry);
        return entry;
    }

    /** Views stay in the scene once built, because styling one afresh is what takes time. */
    private void show() {
        workspace.session().commitDraft();
        String id = workspace.screen().get();
        screens.stream()
                .filter(screen -> screen.id().equals(id) && !views.containsKey(id))
                .forEach(this::build);
        entries.forEach((each, entry) -> entry.setSelected(each.equals(id)));
        views.forEach((each, view) -> {
            view.setVisible(each.equals(id));
            view.setManaged(each.equals(id));
        });
        focusScreen();
    }

    private void build(Screen screen) {
        StackPane holder = new StackPane(screen.createView());
        holder.setAlignment(Pos.TOP_LEFT);
        holder.setMinSize(0, 0);
        StyleSheets.find(screen.id()).ifPresent(holder.getStylesheets()::add);
        views.put(screen.id(), holder);
        stack.getChildren().add(holder);
    }

    private void reveal(Place place) {
        screens.stream().filter(screen -> screen.edits(place)).findFirst().ifPresent(screen -> {
            workspace.screen().set(screen.id());
            layout();
            screen.reveal(place);
        });
    }
}
