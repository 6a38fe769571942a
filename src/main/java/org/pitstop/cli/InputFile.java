package org.pitstop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.pitstop.document.Document;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import picocli.CommandLine.Parameters;

/** The FILE that a command reads. */
final class InputFile {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .pitstop or .json file.")
    private Path path = Path.of("");

    Path path() {
        return path;
    }

    Document document() throws FileException {
        return DocumentFiles.read(path);
    }

    /** Refuses, before any long solve, an output that would replace this file or has no folder to go in. */
    void checkOutput(Path output) throws FileException {
        try {
            if (Files.exists(output) && Files.exists(path) && Files.isSameFile(path, output)) {
                throw new FileException("--output is " + output + ", the file that is being read. Name a new file.");
            }
            Path folder = output.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                throw new NoSuchFileException(folder.toString());
            }
        } catch (IOException e) {
            throw FileException.cannotWrite(output, e);
        }
    }

    Instance instance() throws FileException {
        return instanceOf(document());
    }

    Instance instanceOf(Document document) throws FileException {
        return DocumentFiles.instanceOf(document, path.toString());
    }
}
