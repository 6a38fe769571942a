package org.pitstop.report.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes nested elements, one to a line. A failure of the stream is an {@link UncheckedIOException}. */
final class XmlOut {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\ufffe\\uffff]");

    private interface Call {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter writer;

    private XmlOut(XMLStreamWriter writer) {
        this.writer = writer;
    }

    static void document(OutputStream out, String root, String namespace, Consumer<XmlOut> content) throws IOException {
        try {
            XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            writer.writeStartDocument("UTF-8", "1.0");
            writer.writeStartElement(root);
            writer.writeDefaultNamespace(namespace);
            content.accept(new XmlOut(writer));
            writer.writeEndDocument();
            writer.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    XmlOut put(String name, Object value) {
        return within(
                name,
                () -> call(() ->
                        writer.writeCharacters(NOT_XML.matcher(value.toString()).replaceAll(" "))));
    }

    XmlOut within(String name, Runnable content) {
        call(() -> {
            writer.writeCharacters("\n");
            writer.writeStartElement(name);
        });
        content.run();
        call(writer::writeEndElement);
        return this;
    }

    private static void call(Call call) {
        try {
            call.run();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e.getMessage(), e));
        }
    }
}
