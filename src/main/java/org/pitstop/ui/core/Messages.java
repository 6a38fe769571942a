package org.pitstop.ui.core;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.pitstop.report.Figures;

/** The text of one part of the window, from {@code resources/org/pitstop/ui/NAME.properties}. */
public final class Messages {
    private final ResourceBundle bundle;

    private Messages(ResourceBundle bundle) {
        this.bundle = bundle;
    }

    public static Messages of(String name) {
        return new Messages(ResourceBundle.getBundle("org.pitstop.ui." + name));
    }

    public boolean has(String key) {
        return bundle.containsKey(key);
    }

    /** Arguments go in as by {@link MessageFormat}, but an apostrophe needs no doubling. */
    public String get(String key, Object... arguments) {
        String text = bundle.getString(key);
        return arguments.length == 0
                ? text
                : new MessageFormat(text.replace("'", "''"), Figures.userLocale()).format(arguments);
    }
}
