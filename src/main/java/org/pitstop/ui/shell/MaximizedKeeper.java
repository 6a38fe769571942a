package org.pitstop.ui.shell;

import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;

/** On Linux a modal dialog fixes its owner's size while it shows, which ends the maximised state. This brings it back. */
final class MaximizedKeeper {
    private final Stage stage;
    private boolean wasMaximized;
    private int dialogs;

    MaximizedKeeper(Stage stage) {
        this.stage = stage;
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().stream()
                        .filter(MaximizedKeeper::isModal)
                        .forEach(window -> opened());
                change.getRemoved().stream().filter(MaximizedKeeper::isModal).forEach(window -> closed());
            }
        });
    }

    /** For a file chooser, which is not among JavaFX's windows. */
    void opened() {
        if (dialogs++ == 0) {
            wasMaximized = stage.isMaximized();
        }
    }

    /** Later, so that the owner is free again, and a dialog that follows at once counts with this one. */
    void closed() {
        Platform.runLater(() -> {
            if (--dialogs == 0 && wasMaximized) {
                stage.setMaximized(true);
            }
        });
    }

    private static boolean isModal(Window window) {
        return window instanceof Stage dialog && dialog.getModality() != Modality.NONE;
    }
}
