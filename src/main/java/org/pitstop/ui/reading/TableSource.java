package org.pitstop.ui.reading;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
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

    private final String name;
    private final Optional<Path> file;
    private final Optional<String> text;
    private @Nullable TableFile opened;
    private Optional<String> encoding = Optional.empty();

    private TableSource(String name, Optional<Path> file, Optional<String> text) {
        this.name = name;
        this.file = file;
        this.text = text;
    }

    public static TableSource of(Path file) {
        return new TableSource(
                String.valueOf(file.getFileName()), Optional.of(file.toAbsolutePath()), Optional.empty());
    }

    /** Empty unless that file is still there. */
    public static Optional<TableSource> ofRemembered(String path) {
        return Optional.of(new File(path)).filter(File::isFile).map(file -> of(file.toPath()));
    }

    public static TableSource ofText(String name, String text) {
        return new TableSource(name, Optional.empty(), Optional.of(text));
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

    /** Empty for a file. */
    Optional<String> text() {
        return text;
    }

    /** The sheet and the columns that fit the roles best. */
    public Layout layout(List<Role> roles, Choices choices) throws FileException {
        return open(roles, choices).best(roles, new Findings(choices));
    }

    public synchronized TableFile open(List<Role> roles, Choices choices) throws FileException {
        if (opened == null || !encoding.equals(choices.answer(Topic.ENCODING))) {
            opened = file.isPresent()
                    ? TableFile.read(SafeFiles.read(file.get()), name, roles, choices)
                    : TableFile.ofText(text.orElseThrow(), name, roles);
            encoding = choices.answer(Topic.ENCODING);
        }
        return opened;
    }
}
