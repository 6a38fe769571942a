package org.pitstop.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.core.Command;

/** Turns commands into menu items and buttons. */
public final class Commands {
    private Commands() {}

    public static MenuItem item(Command command) {
        MenuItem item = new MenuItem(command.label());
        item.setMnemonicParsing(false);
        item.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        item.setOnAction(event -> command.run());
        if (!command.shortcut().isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(command.shortcut()));
        }
        return item;
    }

    public static Button button(Command command, Ikon icon) {
        Button button = new Button(command.label(), new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        button.setOnAction(event -> command.run());
        button.setTooltip(tooltip(
                command.shortcut().isEmpty()
                        ? command.label()
                        : command.label() + " ("
                                + KeyCombination.valueOf(command.shortcut()).getDisplayText() + ")"));
        return button;
    }

    /** With its label in a tooltip, and as its accessible name. */
    public static Button iconButton(Command command, Ikon icon) {
        Button button = button(command, icon);
        button.setText("");
        button.setAccessibleText(command.label());
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    /** One that wraps, and stays long enough to be read. */
    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        tooltip.setShowDelay(javafx.util.Duration.millis(400));
        tooltip.setShowDuration(javafx.util.Duration.seconds(30));
        return tooltip;
    }
}
