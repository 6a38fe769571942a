package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.pitstop.io.FileException;

/** Reads the cells of one sheet. A formula gives its stored value, and cells merged downwards each get the top one's. */
final class XlsxSheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})");
    private static final int LONGEST_ROW = 1 << 22;

    private final List<String> strings;
    private final XlsxFormats formats;
    private final Allowance allowance;
    private final List<Line> lines = new ArrayList<>();

    XlsxSheet(List<String> strings, XlsxFormats formats, Allowance allowance) {
        this.strings = strings;
        this.formats = formats;
        this.allowance = allowance;
    }

    List<Line> read(XmlPart part) throws XMLStreamException, FileException {
        int row = 0;
        while (part.nextWithin(0)) {
            if (part.is("row")) {
                row = part.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(part.attribute("r"));
                allowance.add(lines, row, row(part));
            } else if (part.is("mergeCell")) {
                fillMerged(part.attribute("ref"));
            }
        }
        return lines;
    }

    private List<Entry> row(XmlPart part) throws XMLStreamException {
        List<Entry> entries = new ArrayList<>();
        int column = -1;
        long length = 0;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.is("c")) {
                column = part.attribute("r").isEmpty() ? column + 1 : column(part.attribute("r"));
                Entry entry = cell(part);
                length += entry.text().length();
                if (column >= Grid.MOST_COLUMNS || length > LONGEST_ROW) {
                    throw new XmlPart.TooLarge("is past the limit of 16,384 columns or 4,000,000 characters in a row");
                }
                if (!entry.isBlank()) {
                    put(entries, column, entry);
                }
            }
        }
        return entries;
    }

    private Entry cell(XmlPart part) throws XMLStreamException {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String value = "";
        boolean formula = false;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.is("v")) {
                value = part.text();
            } else if (part.is("is")) {
                value = part.richText();
            } else if (part.is("f")) {
                formula = true;
            }
        }
        if (value.isBlank()) {
            return formula && !type.equals("str") ? new Entry(Entry.Kind.ERROR, "=") : Entry.BLANK;
        }
        return switch (type) {
            case "s" -> new Entry(Entry.Kind.TEXT, strings.get(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> Entry.text(value);
            case "b" -> Entry.text(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
            case "e" -> new Entry(Entry.Kind.ERROR, Entry.clean(value));
            case "d" -> new Entry(Entry.Kind.DATE, Entry.clean(value));
            default -> formats.entry(value, style.isEmpty() ? 0 : Integer.parseInt(style));
        };
    }

    private void fillMerged(String reference) throws FileException {
        Matcher range = RANGE.matcher(reference);
        if (!range.matches()) {
            return;
        }
        int column = column(range.group(1));
        int last = Integer.parseInt(range.group(3));
        int top = Collections.binarySearch(
                lines, new Line(Integer.parseInt(range.group(2)), List.of()), Comparator.comparingInt(Line::number));
        Entry shared = top < 0 ? Entry.BLANK : lines.get(top).at(column);
        for (int i = top + 1;
                !shared.isBlank() && i < lines.size() && lines.get(i).number() <= last;
                i++) {
            List<Entry> entries = lines.get(i).entries();
            put(entries, column, shared);
            lines.set(i, new Line(lines.get(i).number(), entries));
            allowance.keep(lines.get(i).packed());
        }
    }

    private static void put(List<Entry> entries, int column, Entry entry) {
        while (entries.size() <= column) {
            entries.add(Entry.BLANK);
        }
        entries.set(column, entry);
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}
