package org.pitstop.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Workspace;

/** Turns commands into menu items and buttons. */
public final class Commands {
    private Commands() {}

    public static MenuItem item(Command command) {
        MenuItem item = new MenuItem();
        command.menuText().subscribe(item::setText);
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
        Tips.set(button, withKeys(command));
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

    /** A menu item that names its keys, for a control that listens for them itself. An accelerator would act window-wide. */
    public static MenuItem hint(Command command) {
        return item(new Command(command.group(), withKeys(command), "", command.enabled(), command.action()));
    }

    /** Runs the command that has these keys. Returns whether there is one. */
    public static boolean runMatching(List<Command> commands, KeyEvent event) {
        Optional<Command> match = commands.stream()
                .filter(command -> !command.shortcut().isEmpty()
                        && KeyCombination.valueOf(command.shortcut()).match(event))
                .findFirst();
        match.ifPresent(Command::run);
        return match.isPresent();
    }

    /** Lists the commands in the Edit menu for as long as the control has the focus. */
    public static void offerWhileFocused(Node control, List<Command> commands, Workspace workspace) {
        control.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                workspace.editCommands().setAll(commands);
            } else {
                workspace.editCommands().removeAll(commands);
            }
        });
    }

    private static String withKeys(Command command) {
        return command.shortcut().isEmpty()
                ? command.label()
                : command.label() + "  ("
                        + KeyCombination.valueOf(command.shortcut()).getDisplayText() + ")";
    }
}
