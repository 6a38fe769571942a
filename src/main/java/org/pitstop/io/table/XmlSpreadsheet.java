package org.pitstop.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.pitstop.io.FileException;

/** Reads a spreadsheet that is one XML file: Excel 2003's SpreadsheetML, or a flat OpenDocument. */
final class XmlSpreadsheet {
    private static final Pattern SUMS_ITS_COLUMN = Pattern.compile(
            "(?i).*\\b(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|COUNTA?|MIN|MAX)\\((?:\\d+,)?R\\[?-?\\d+]?C:R\\[?-?\\d+]?C\\).*");

    private record Merged(int column, int firstRow, int lastRow) {}

    private final XmlPart part;
    private final Allowance allowance;
    private final Map<String, NumberFormat> styles = new HashMap<>();
    private final List<Merged> merged = new ArrayList<>();

    private XmlSpreadsheet(XmlPart part, Allowance allowance) {
        this.part = part;
        this.allowance = allowance;
    }

    static List<Grid> read(byte[] content, String file) throws FileException {
        try (XmlPart part = new XmlPart(new ByteArrayInputStream(content), content.length)) {
            Allowance allowance = new Allowance(file);
            return part.nextWithin(0) && part.is("Workbook")
                    ? new XmlSpreadsheet(part, allowance).sheets()
                    : new OdsContent(part, allowance).sheets();
        } catch (XmlPart.TooLarge e) {
            throw e.about(file);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw TableFile.damaged(file);
        }
    }

    private List<Grid> sheets() throws XMLStreamException, FileException {
        List<Grid> grids = new ArrayList<>();
        String style = "";
        while (part.nextWithin(0)) {
            if (part.is("Style")) {
                style = part.attribute("ID");
            } else if (part.is("NumberFormat") && part.attribute("Format").matches(".*[0#:].*")) {
                allowance.keep(style + part.attribute("Format"));
                styles.put(style, NumberFormat.of(part.attribute("Format")));
            } else if (part.is("Worksheet")) {
                allowance.countSheet(grids.size());
                grids.add(sheet());
            }
        }
        return grids;
    }

    private Grid sheet() throws XMLStreamException, FileException {
        SheetBuilder sheet = new SheetBuilder(part.attribute("Name"), false, allowance);
        merged.clear();
        boolean hidden = false;
        int row = 0;
        int column = 0;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.is("Column")) {
                int first = part.number("Index", column + 1);
                column = first + part.number("Span", 0);
                if (part.flag("Hidden")) {
                    sheet.hideColumns(first - 1, column - 1);
                }
            } else if (part.is("Row")) {
                row = part.number("Index", row + 1);
                if (part.flag("Hidden")) {
                    sheet.hideRow(row);
                }
                row(sheet, row);
            } else if (part.is("Visible")) {
                hidden = part.text().endsWith("Hidden");
            }
        }
        for (Merged area : merged) {
            sheet.merge(area.column, area.firstRow, area.lastRow);
        }
        Grid grid = sheet.build();
        return new Grid(grid.sheet(), hidden, "", grid.lines(), grid.marks());
    }

    private void row(SheetBuilder sheet, int row) throws XMLStreamException, FileException {
        int last = 0;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.is("Cell")) {
                int column = part.number("Index", last + 1) - 1;
                last = column + 1 + part.number("MergeAcross", 0);
                if (part.number("MergeDown", 0) > 0) {
                    allowance.keep("");
                    merged.add(new Merged(column, row, row + part.number("MergeDown", 0)));
                }
                if (SUMS_ITS_COLUMN.matcher(part.attribute("Formula")).matches()) {
                    sheet.total(row);
                }
                sheet.put(row, column, cell());
            }
        }
    }

    private Entry cell() throws XMLStreamException {
        NumberFormat format = styles.getOrDefault(part.attribute("StyleID"), NumberFormat.PLAIN);
        Entry entry = part.attribute("Formula").isEmpty() ? Entry.BLANK : Entry.NO_VALUE;
        for (int own = part.depth(); part.nextWithin(own); ) {
            // A comment holds its text in a Data of its own, one level further down.
            if (part.is("Data") && part.depth() == own + 1) {
                entry = entry(part.attribute("Type"), Entry.clean(part.allText("")), format);
            }
        }
        return entry;
    }

    private static Entry entry(String type, String text, NumberFormat format) {
        LocalDateTime dayZero = LocalDate.of(1899, 12, 30).atStartOfDay();
        return switch (text.isEmpty() ? "" : type) {
            case "Number" -> format.entry(Double.parseDouble(text), dayZero);
            case "DateTime" ->
                format.look() == NumberFormat.Look.CLOCK || text.startsWith("1899-12-31")
                        ? Entry.clock(java.time.Duration.between(dayZero.plusDays(1), LocalDateTime.parse(text))
                                .toSeconds())
                        : new Entry(Entry.Kind.DATE, text);
            case "Boolean" -> Entry.of(text.equals("1"));
            case "Error" -> new Entry(Entry.Kind.ERROR, text);
            default -> Entry.text(text);
        };
    }
}
