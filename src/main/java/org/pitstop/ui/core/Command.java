package org.pitstop.ui.core;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Something that the user can ask for, from a menu or a button.
 *
 * @param shortcut such as "Shortcut+Shift+S", or empty
 */
public record Command(Group group, String label, String shortcut, ObservableValue<Boolean> enabled, Runnable action) {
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

    public Command withShortcut(String keys) {
        return new Command(group, label, keys, enabled, action);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(group, label, shortcut, condition, action);
    }

    /** Does nothing while it is not enabled. */
    public void run() {
        if (enabled.getValue()) {
            action.run();
        }
    }
}
