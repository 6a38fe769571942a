package org.pitstop.io;

import java.util.Optional;
import org.pitstop.document.Attachment;
import org.pitstop.document.Document;

/** How one kind of {@link Attachment} is kept under an optional key at the top of the file. */
interface Section {
    /** Asks {@code top} for its key, whether or not the file has it. */
    Optional<? extends Attachment> read(JsonIn top);

    /** Writes nothing if the document has no such attachment. */
    void write(Document document, JsonOut top);
}
