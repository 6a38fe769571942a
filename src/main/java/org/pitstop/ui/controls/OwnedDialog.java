package org.pitstop.ui.controls;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import javafx.stage.Window;

/** A dialog with content of its own, over the main window. */
public final class OwnedDialog extends Dialog<ButtonType> {
    /** Styled by {@code resources/org/pitstop/ui/NAME.css}. */
    public OwnedDialog(String title, String styleSheet, Node content) {
        Window.getWindows().stream().filter(Stage.class::isInstance).findFirst().ifPresent(this::initOwner);
        setTitle(title);
        setResizable(true);
        getDialogPane().setContent(content);
        getDialogPane()
                .getStylesheets()
                .add(Objects.requireNonNull(OwnedDialog.class.getResource("/org/pitstop/ui/" + styleSheet + ".css"))
                        .toExternalForm());
    }
}
