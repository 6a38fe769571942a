package org.pitstop.ui.controls;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.pitstop.ui.core.StyleSheets;

/** A dialog with content of its own, over the main window. */
public final class OwnedDialog extends Dialog<ButtonType> {
    private static final double TITLE_BAR = 32;
    private static final double LEAST_HEIGHT = 200;

    /** Styled by {@code resources/org/pitstop/ui/NAME.css}. */
    public OwnedDialog(String title, String styleSheet, Node content) {
        Window.getWindows().stream().filter(Stage.class::isInstance).findFirst().ifPresent(this::initOwner);
        setTitle(title);
        setResizable(true);
        // The theme leaves the left margin to an alert's icon, which this dialog lacks.
        content.setStyle("-fx-padding: 1em 1em 0 1em");
        getDialogPane().setContent(content);
        // The theme allows a dialog only 600.
        getDialogPane().setMaxWidth(Double.MAX_VALUE);
        getDialogPane().getStylesheets().add(StyleSheets.of(styleSheet));
        // A list or a table would keep Escape to itself. A drop-down list needs it, to close.
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !(event.getTarget() instanceof ComboBoxBase<?>)) {
                event.consume();
                close();
            }
        });
        setOnShowing(event -> holdSize());
        // Else the default button has the focus, and the first Space or Enter ends the dialog.
        setOnShown(event -> Platform.runLater(() -> {
            if (aButtonHasTheFocus()) {
                firstControl(content).orElse(content).requestFocus();
            }
        }));
    }

    /** Asked of the scene, because a node's focusWithin is stale while its window opens. */
    private boolean aButtonHasTheFocus() {
        DialogPane pane = getDialogPane();
        return Optional.ofNullable(pane.getScene())
                .map(Scene::getFocusOwner)
                .filter(owner ->
                        pane.getButtonTypes().stream().map(pane::lookupButton).anyMatch(owner::equals))
                .isPresent();
    }

    private static Optional<Node> firstControl(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstControl(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    /**
     * On Linux, JavaFX 21 can shrink a new window to its least size (JDK-8316423), so that starts as the size wanted.
     * OpeningBounds is not enough here: with it alone, a dialog opens at a fraction of its size.
     */
    private void holdSize() {
        DialogPane pane = getDialogPane();
        pane.applyCss();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        pane.setPrefWidth(Math.min(pane.prefWidth(-1), screen.getWidth()));
        pane.setPrefHeight(Math.min(pane.prefHeight(pane.getPrefWidth()), screen.getHeight() - TITLE_BAR));
        // Else content that comes later makes it grow, and pushes its buttons off the screen.
        pane.setMinHeight(Math.min(LEAST_HEIGHT, pane.getPrefHeight()));
        pane.setMaxHeight(screen.getHeight() - TITLE_BAR);
        if (pane.getScene().getWindow() instanceof Stage stage) {
            stage.setMinWidth(pane.getPrefWidth());
            stage.setMinHeight(pane.getPrefHeight());
            PauseTransition settled = new PauseTransition(Duration.seconds(1.5));
            settled.setOnFinished(event -> {
                stage.setMinWidth(0);
                stage.setMinHeight(0);
            });
            settled.play();
        }
    }
}
