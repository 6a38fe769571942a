package org.pitstop.io.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pitstop.io.FileException;

/** Walks the elements of one XML part of a spreadsheet, holding little in memory whatever the part contains. */
final class XmlPart implements AutoCloseable {
    private static final int LONGEST_PIECE = 1 << 20;
    private static final int DEEPEST = 100;
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream source;
    private final XMLStreamReader xml;
    private long inPiece;
    private long unread;
    private int depth;

    /** @param size what the archive says that the part unpacks to, which it is held to */
    XmlPart(InputStream source, long size) throws XMLStreamException {
        this.source = source;
        unread = size;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = factory.createXMLStreamReader(new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                inPiece += Math.max(0, count);
                unread -= Math.max(0, count);
                if (inPiece > LONGEST_PIECE || unread < 0) {
                    throw new TooLarge(unread < 0 ? "unpacks to more than it declares" : TooLarge.CELL);
                }
                return count;
            }
        });
    }

    /** The message completes a sentence about the file. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
        private static final String CELL = "is past the limit of 1,000,000 characters in a cell";

        TooLarge(String what) {
            super(what);
        }

        FileException about(String file) {
            return new FileException(file + " " + getMessage() + ".");
        }
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element within the one that began at this depth. At 0, that is the whole part. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** In any namespace; empty if it is not there. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int ifAbsent) {
        return attribute(attribute).isEmpty() ? ifAbsent : Integer.parseInt(attribute(attribute));
    }

    boolean flag(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** The text in this element at any depth, but for that in elements of one name. Paragraphs are a space apart. */
    String allText(String skipped) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            } else if (event == XMLStreamConstants.START_ELEMENT && is(skipped)) {
                text();
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && (is("p") || is("s") || is("tab") || is("line-break"))) {
                append(text, " ");
            }
        }
        return text.toString();
    }

    /** The text directly in this element, which is read to its end. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (depth == own && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    /** The runs of a string joined, without its phonetic guide. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                append(text, text());
            } else if (is("rPh")) {
                text();
            }
        }
        return unescaped(text.toString());
    }

    /** Excel writes a control character as _x000D_. */
    static String unescaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private static void append(StringBuilder text, String more) {
        if (text.append(more).length() > LONGEST_PIECE) {
            throw new TooLarge(TooLarge.CELL);
        }
    }

    private int step() throws XMLStreamException {
        inPiece = 0;
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("nested too deep");
        }
        return event;
    }
}
