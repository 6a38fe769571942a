package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.pitstop.io.FileException;

/** Reads the cells of one sheet of an xlsx. A formula gives its stored value. */
final class XlsxSheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})");
    private static final int MOST_ZEROS = 100_000;

    private record Spot(int row, int column) {}

    private final List<String> strings;
    private final XlsxFormats formats;
    private final SheetBuilder sheet;
    private final List<Spot> zeroFormulas = new ArrayList<>();

    /** Libraries that write formulas store 0 for each, and ask for a calculation on loading. Any other value clears them. */
    private boolean uncalculated;

    XlsxSheet(List<String> strings, XlsxFormats formats, SheetBuilder sheet, boolean calculatesOnLoad) {
        this.strings = strings;
        this.formats = formats;
        this.sheet = sheet;
        uncalculated = calculatesOnLoad;
    }

    Grid read(XmlPart part) throws XMLStreamException, FileException {
        int row = 0;
        while (part.nextWithin(0)) {
            if (part.is("row")) {
                row = part.number("r", row + 1);
                if (part.flag("hidden")) {
                    sheet.hideRow(row);
                }
                row(part, row);
            } else if (part.is("col") && part.flag("hidden")) {
                sheet.hideColumns(part.number("min", 0) - 1, part.number("max", 0) - 1);
            } else if (part.is("mergeCell")) {
                Matcher range = RANGE.matcher(part.attribute("ref"));
                if (range.matches()) {
                    sheet.merge(
                            column(range.group(1)), Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)));
                }
            }
        }
        for (Spot spot : uncalculated ? zeroFormulas : List.<Spot>of()) {
            sheet.replace(spot.row, spot.column, Entry.NO_VALUE);
        }
        return sheet.build();
    }

    private void row(XmlPart part, int row) throws XMLStreamException, FileException {
        int column = -1;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.is("c")) {
                column = part.attribute("r").isEmpty() ? column + 1 : column(part.attribute("r"));
                sheet.put(row, column, cell(part, row, column));
            }
        }
    }

    private Entry cell(XmlPart part, int row, int column) throws XMLStreamException {
        String type = part.attribute("t");
        int style = part.number("s", 0);
        String value = "";
        boolean formula = false;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.is("v")) {
                value = part.text();
            } else if (part.is("is")) {
                value = part.richText();
            } else if (part.is("f")) {
                formula = true;
                sheet.formula(row, column, part.text());
            }
        }
        if (value.isBlank()) {
            return formula && !type.equals("str") ? Entry.NO_VALUE : Entry.BLANK;
        }
        if (formula && uncalculated) {
            uncalculated = value.equals("0");
            if (zeroFormulas.size() < MOST_ZEROS) {
                zeroFormulas.add(new Spot(row, column));
            }
        }
        return switch (type) {
            case "s" -> new Entry(Entry.Kind.TEXT, strings.get(Integer.parseInt(value.strip())));
            case "str" -> Entry.text(XmlPart.unescaped(value));
            case "inlineStr" -> Entry.text(value);
            case "b" -> Entry.of(value.equals("1") || value.equals("true"));
            case "e" -> new Entry(Entry.Kind.ERROR, Entry.clean(value));
            case "d" -> new Entry(Entry.Kind.DATE, Entry.clean(value));
            default -> formats.entry(Double.parseDouble(value), style);
        };
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}
