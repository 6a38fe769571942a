package org.pitstop.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** One page of the guide, named as its file is, without ".md". */
record GuidePage(String name, String markdown) {
    static Optional<GuidePage> named(String name) {
        return resource(name + ".md").map(url -> {
            try (InputStream in = url.openStream()) {
                return new GuidePage(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** A file of the guide, by its path under docs/. */
    static Optional<URL> resource(String path) {
        return Optional.ofNullable(GuidePage.class.getResource("/org/pitstop/guide/" + path));
    }

    /** What a link puts after "#" to reach a heading, as on GitHub. */
    static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("[^\\w-]", "");
    }

    /** Its first heading. */
    String title() {
        return markdown.lines().findFirst().orElse(name).replaceAll("^#+ *|`", "");
    }

    @Override
    public String toString() {
        return title();
    }
}
