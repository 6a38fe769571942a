package org.pitstop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.WorkbookWriter;
import org.pitstop.model.Instance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The FILE that a command reads. */
final class InputFile {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .pitstop or .json file, or an .xlsx workbook.")
    private Path path = Path.of("");

    @Option(names = "--components", paramLabel = "TABLE", description = "A table whose rows update or add components.")
    private @Nullable Path components;

    @Option(names = "--update-only", description = "Leave out the rows of TABLE that name no component of FILE.")
    private boolean updateOnly;

    @Option(
            names = "--state",
            paramLabel = "WORD=working|failed",
            description = "What a word in TABLE's column of states means. Repeat it for each.")
    private Map<String, String> states = new LinkedHashMap<>();

    @Option(
            names = "--keep",
            paramLabel = "HEADING",
            description = "A column of TABLE to keep with the components, such as Location. Repeat it for each.")
    private List<String> kept = new ArrayList<>();

    @Option(names = "--retire", description = "Remove the components of FILE that TABLE does not list.")
    private boolean retire;

    @Mixin
    private TableOptions tables = new TableOptions();

    Path path() {
        return path;
    }

    /** Refuses to save into a workbook, which would lose the user's own formulas and sheets. */
    void checkRewritable() throws FileException {
        if (TableFile.isNamedAsTable(path)) {
            throw new FileException("--choose would have to rewrite the workbook " + path
                    + ". Make a .pitstop file of it with 'pitstop convert', and choose in that.");
        }
        SafeFiles.checkWritable(path);
    }

    Document document() throws FileException {
        return withComponents(alone(false), false);
    }

    /** Without what --components would change. */
    Document alone(boolean keepUnfinished) throws FileException {
        return read(path, components == null ? choices() : choices().forAnotherTable(), keepUnfinished, tables);
    }

    /** A document that may be unfinished, from JSON or a workbook. */
    static Document read(Path path, TableOptions tables) throws FileException {
        return read(path, Choices.NONE, true, tables);
    }

    private static Document read(Path path, Choices own, boolean keepUnfinished, TableOptions tables)
            throws FileException {
        byte[] content = SafeFiles.read(path);
        if (!TableFile.isPacked(content) && !TableFile.isNamedAsTable(path)) {
            try {
                return DocumentFiles.read(content, path.toString());
            } catch (FileException e) {
                throw SafeFiles.withRescue(e, path);
            }
        }

        Import read = Import.workbook(
                TableFile.read(content, path.toString(), Columns.OF_COMPONENTS, own),
                new Import.Options(own, false, keepUnfinished));
        tables.tell(read.findings());
        return read.require(path.toString());
    }

    Document withComponents(Document document, boolean keepUnfinished) throws FileException {
        if (components == null) {
            return document;
        }
        Choices choices = choices();
        Import merged = Import.components(
                document,
                TableFile.read(components, Columns.OF_COMPONENTS, choices),
                new Import.Options(choices, updateOnly, keepUnfinished, retire));
        tables.accept(components.toString(), merged.layout(), merged.findings());
        return merged.document();
    }

    /** As a workbook or as JSON, by the file's ending. */
    static void write(Document document, Path file) throws FileException {
        if (WorkbookWriter.isNamedAsWorkbook(file)) {
            WorkbookWriter.write(document, file);
        } else {
            DocumentFiles.write(document, file);
        }
    }

    /** Refuses, before any long solve, an output that would replace this file or has no folder to go in. */
    void checkOutput(Path output) throws FileException {
        checkOutput(output, components == null ? List.of(path) : List.of(path, components));
    }

    static void checkOutput(Path output, List<Path> inputs) throws FileException {
        try {
            for (Path read : inputs) {
                if (Files.exists(output) && Files.exists(read) && Files.isSameFile(read, output)) {
                    throw new FileException(
                            "The output is " + output + ", the file that is being read. Name a new file.");
                }
            }
        } catch (IOException e) {
            throw FileException.cannotWrite(output, e);
        }
        SafeFiles.checkWritable(output);
    }

    Instance instance() throws FileException {
        return instanceOf(document());
    }

    Instance instanceOf(Document document) throws FileException {
        return DocumentFiles.instanceOf(document, path.toString());
    }

    private Choices choices() {
        Choices choices = tables.choices(() -> Columns.OF_COMPONENTS).keeping(kept);
        for (Map.Entry<String, String> state : states.entrySet()) {
            String meaning = state.getValue().strip().toLowerCase(Locale.ROOT);
            if (!meaning.equals(ActionRow.WORKING) && !meaning.equals(ActionRow.FAILED)) {
                throw tables.misuse("--state " + Names.quote(state.getKey()), state.getValue(), "working or failed");
            }
            choices = choices.withMeaning(state.getKey(), meaning);
        }
        return choices;
    }
}
