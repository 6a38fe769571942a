package org.pitstop.ui.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;

/**
 * Where a table comes from. It is read once, so that answering a question about a large file does not read it again.
 */
public final class TableSource {
    private static final Messages TEXT = Messages.of("reading");

    public static final Dialogs.FileType FILES = new Dialogs.FileType(TEXT.get("type"), TableFile.EXTENSIONS);

    private interface Opener {
        TableFile open(List<Role> roles, Choices choices) throws FileException;
    }

    private final String name;
    private final Opener opener;
    private final Optional<Path> file;
    private @Nullable TableFile opened;
    private Optional<String> encoding = Optional.empty();

    private TableSource(String name, Optional<Path> file, Opener opener) {
        this.file = file;
        this.name = name;
        this.opener = opener;
    }

    public static TableSource of(Path file) {
        String name = String.valueOf(file.getFileName());
        return new TableSource(
                name,
                Optional.of(file.toAbsolutePath()),
                (roles, choices) -> TableFile.read(SafeFiles.read(file), name, roles, choices));
    }

    public static TableSource ofText(String name, String text) {
        return new TableSource(name, Optional.empty(), (roles, choices) -> TableFile.ofText(text, name, roles));
    }

    public static TableSource ofClipboard(@Nullable String text) {
        return ofText(TEXT.get("clipboard"), Objects.requireNonNullElse(text, ""));
    }

    public String name() {
        return name;
    }

    /** Empty for text. */
    public Optional<Path> file() {
        return file;
    }

    public synchronized TableFile open(List<Role> roles, Choices choices) throws FileException {
        if (opened == null || !encoding.equals(choices.answer(Topic.ENCODING))) {
            opened = opener.open(roles, choices);
            encoding = choices.answer(Topic.ENCODING);
        }
        return opened;
    }
}
