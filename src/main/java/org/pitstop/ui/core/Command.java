package org.pitstop.ui.core;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;

/**
 * Something that the user can ask for, from a menu or a button.
 *
 * @param shortcut such as "Shortcut+Shift+S", or empty
 * @param menuText the label as a menu shows it, which may follow the state
 */
public record Command(
        Group group,
        String label,
        String shortcut,
        ObservableValue<Boolean> enabled,
        Runnable action,
        ObservableValue<String> menuText) {
    /** Its place in the menus. */
    public enum Group {
        FILE,
        IMPORT,
        EXPORT,
        EDIT,
        SOLVE,
        VIEW,
        HELP
    }

    public Command(Group group, String label, Runnable action) {
        this(group, label, "", new SimpleBooleanProperty(true), action);
    }

    public Command(Group group, String label, String shortcut, ObservableValue<Boolean> enabled, Runnable action) {
        this(group, label, shortcut, enabled, action, new SimpleStringProperty(label));
    }

    public Command withMenuText(ObservableValue<String> text) {
        return new Command(group, label, shortcut, enabled, action, text);
    }

    public Command withShortcut(String keys) {
        return new Command(group, label, keys, enabled, action, menuText);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(group, label, shortcut, condition, action, menuText);
    }

    /** Does nothing while it is not enabled. */
    public void run() {
        if (enabled.getValue()) {
            action.run();
        }
    }
}
