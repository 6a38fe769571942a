package org.pitstop.report;

import java.text.MessageFormat;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** The sentences that the window, the command line and the reports share. */
public final class Words {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("org.pitstop.report.report");

    private Words() {}

    public static String get(String key, Object... arguments) {
        return new MessageFormat(BUNDLE.getString(key), Figures.userLocale()).format(arguments);
    }

    /**
     * A sentence that says "best", "cheapest" or "none". It exists only in two forms, {@code KEY.sure} and
     * {@code KEY.found}, so that no figure can be worded without its status.
     */
    public static String claim(String key, boolean proved, Object... arguments) {
        return get(key + (proved ? ".sure" : ".found"), arguments);
    }

    /** The first few names, and how many more there are. */
    public static String firstFew(List<String> names, int most) {
        String named = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? get("change.andMore", named, names.size() - most) : named;
    }
}
