package org.pitstop.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.Problem;
import org.pitstop.document.Validation;
import org.pitstop.model.Instance;

/** Opens and saves documents, finished or not. */
public final class DocumentFiles {
    public static final String EXTENSION = ".pitstop";

    private DocumentFiles() {}

    public static Document read(Path file) throws FileException {
        try {
            return read(SafeFiles.read(file), file.toString());
        } catch (FileException e) {
            throw SafeFiles.withRescue(e, file);
        }
    }

    /** Reads a file's content. {@code name} is what messages call it. */
    public static Document read(byte[] content, String name) throws FileException {
        String text = Encodings.decode(content);
        Optional<MatchResult> odd = Encodings.isUnicode(content) ? Optional.empty() : Encodings.nonsenseIn(text);
        if (odd.isPresent()) {
            throw new FileException(name + ", line "
                    + text.substring(0, odd.get().end()).lines().count() + ": "
                    + Names.quote(odd.get().group()) + " is neither Unicode nor Windows-1252. Save the file as UTF-8.");
        }
        return DocumentReader.read(text, name);
    }

    public static void write(Document document, Path file) throws FileException {
        SafeFiles.write(file, out -> out.write(toJson(document).getBytes(StandardCharsets.UTF_8)));
    }

    public static String toJson(Document document) {
        return DocumentWriter.write(document);
    }

    /** The document's instance, or else an exception that lists every error. */
    public static Instance instanceOf(Document document, String name) throws FileException {
        Validation validation = Validation.ofErrors(document);
        return validation
                .instance()
                .orElseThrow(() -> FileException.listing(
                        name, validation.errors().stream().map(Problem::message).toList()));
    }
}
