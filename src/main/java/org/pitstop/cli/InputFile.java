package org.pitstop.cli;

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

    Instance instance() throws FileException {
        return instanceOf(document());
    }

    Instance instanceOf(Document document) throws FileException {
        return DocumentFiles.instanceOf(document, path.toString());
    }
}
