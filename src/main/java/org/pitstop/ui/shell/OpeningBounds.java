package org.pitstop.ui.shell;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;

/**
 * On Linux, JavaFX 21 shrinks a resizable window to 200 by 200 and throws it into the corner if its frame differs from the
 * last one's, as it does over a maximised window. So for its first second, a window is held where it asked to be.
 */
public final class OpeningBounds {
    private OpeningBounds() {}

    /** For every window that has an owner. {@link WindowBounds} does the same for the main one. */
    public static void holdForDialogs() {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                for (Window window : change.getAddedSubList()) {
                    if (window instanceof Stage stage && stage.isResizable() && stage.getOwner() != null) {
                        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> hold(stage));
                    }
                }
            }
        });
    }

    private static void hold(Stage stage) {
        double leastWidth = stage.getMinWidth();
        double leastHeight = stage.getMinHeight();
        stage.setMinWidth(Math.max(leastWidth, stage.getWidth()));
        stage.setMinHeight(Math.max(leastHeight, stage.getHeight()));
        double x = stage.getX();
        double y = stage.getY();
        Subscription thrown = stage.xProperty().subscribe(() -> {
            if (x > 0 && stage.getX() <= 0) {
                Platform.runLater(() -> {
                    stage.setX(x);
                    stage.setY(y);
                });
            }
        });
        PauseTransition opened = new PauseTransition(Duration.seconds(1));
        opened.setOnFinished(event -> {
            thrown.unsubscribe();
            stage.setMinWidth(Math.min(leastWidth, stage.getMinWidth()));
            stage.setMinHeight(Math.min(leastHeight, stage.getMinHeight()));
        });
        opened.play();
    }
}
