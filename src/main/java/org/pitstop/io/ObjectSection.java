package org.pitstop.io;

import java.util.Optional;
import java.util.function.Function;
import org.pitstop.document.Attachment;
import org.pitstop.document.Document;

/** An attachment that is one object under its key. */
record ObjectSection<T extends Attachment>(
        String key, Class<T> kind, Function<JsonIn, T> reader, Function<T, JsonOut> writer) implements Section {
    @Override
    public Optional<T> read(JsonIn top) {
        return top.object(key, reader);
    }

    @Override
    public void write(Document document, JsonOut top) {
        document.attachment(kind).ifPresent(value -> top.put(key, writer.apply(value)));
    }
}
