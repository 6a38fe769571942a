package org.pitstop.report;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The sentences that the window, the command line and the reports share. */
public final class Words {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("org.pitstop.report.report");

    private Words() {}

    public static String get(String key, Object... arguments) {
        return MessageFormat.format(BUNDLE.getString(key), arguments);
    }
}
