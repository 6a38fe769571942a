package org.pitstop.ui.reading;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Layout;
import org.pitstop.io.workbook.Columns;
import org.pitstop.ui.core.Workspace;

/** The last table that was imported with dates of installation, which a document does not keep and work orders need. */
public final class ImportedRegister {
    private static final String FILE = "register.imported";
    private static final String PURPOSE = "imported register";

    private final Workspace workspace;
    private final RememberedLayouts remembered;

    public ImportedRegister(Workspace workspace) {
        this.workspace = workspace;
        remembered = new RememberedLayouts(workspace.settings());
    }

    /** Any other table of components leaves the last register in its place. */
    public void offer(TableSource table, Layout layout, Choices choices) {
        if (layout.has(Columns.INSTALLED)) {
            remembered.remember(PURPOSE, layout, choices);
            table.file()
                    .or(() -> table.text().flatMap(this::keep))
                    .ifPresent(file -> workspace.settings().put(FILE, file.toString()));
        }
    }

    /** Empty if there was none, or its file is gone. */
    public Optional<TableSource> table() {
        return TableSource.ofRemembered(workspace.settings().get(FILE, ""));
    }

    /** What was said at the import of a register with these headings. */
    public Choices choices(Layout layout) {
        return remembered.recall(PURPOSE, layout);
    }

    /** What was pasted has no file of its own. Without the copy, the register is merely asked for again. */
    private Optional<Path> keep(String text) {
        Path copy = workspace.folders().settings().resolve("pasted register.txt");
        try {
            Files.createDirectories(workspace.folders().settings());
            SafeFiles.writeOwn(copy, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            return Optional.of(copy);
        } catch (IOException | FileException e) {
            return Optional.empty();
        }
    }
}
