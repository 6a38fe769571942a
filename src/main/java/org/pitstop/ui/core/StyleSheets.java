package org.pitstop.ui.core;

import java.net.URL;
import java.util.Optional;

/** The addresses of {@code resources/org/pitstop/ui/NAME.css}. */
public final class StyleSheets {
    private StyleSheets() {}

    public static String of(String name) {
        return find(name).orElseThrow();
    }

    public static Optional<String> find(String name) {
        return Optional.ofNullable(StyleSheets.class.getResource("/org/pitstop/ui/" + name + ".css"))
                .map(URL::toExternalForm);
    }
}
