package org.pitstop.io.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.pitstop.io.FileException;
import org.pitstop.model.Limits;

/** Reads the sheets of an OpenDocument spreadsheet, packed or flat. A formula gives its stored value. */
final class OdsContent {
    private static final Pattern MEASURE = Pattern.compile("[-0-9.,' ]+(\\p{L}+)\\.?");

    /** Digits behind a letter or a zero, which only a format can have put there. */
    private static final Pattern TAG = Pattern.compile("\\p{L}[\\p{L}_ -]*[0-9]+|0[0-9]+");

    private record Merged(int column, int firstRow, int lastRow) {}

    private final XmlPart part;
    private final Allowance allowance;
    private final Set<String> hiddenStyles = new HashSet<>();

    OdsContent(XmlPart part, Allowance allowance) {
        this.part = part;
        this.allowance = allowance;
    }

    List<Grid> sheets() throws XMLStreamException, FileException {
        List<Grid> grids = new ArrayList<>();
        String style = "";
        while (part.nextWithin(0)) {
            if (part.is("style")) {
                style = part.attribute("name");
            } else if (part.is("table-properties") && part.attribute("display").equals("false")) {
                allowance.keep(style);
                hiddenStyles.add(style);
            } else if (part.is("table")) {
                allowance.countSheet(grids.size());
                grids.add(sheet());
            }
        }
        return grids;
    }

    private Grid sheet() throws XMLStreamException, FileException {
        SheetBuilder sheet = new SheetBuilder(
                part.attribute("name"), hiddenStyles.contains(part.attribute("style-name")), allowance);
        List<Merged> merged = new ArrayList<>();
        int row = 1;
        int column = 0;
        for (int own = part.depth(); part.nextWithin(own); ) {
            boolean hidden = part.attribute("visibility").matches("collapse|filter");
            if (part.is("table-column")) {
                int count = repeats("number-columns-repeated");
                if (hidden) {
                    sheet.hideColumns(column, column + count - 1);
                }
                column = Math.min(Grid.MOST_COLUMNS, column + count);
            } else if (part.is("table-row")) {
                int count = repeats("number-rows-repeated");
                Map<Integer, Entry> cells = cells(sheet, row, merged);
                for (int copy = 0; copy < count && !cells.isEmpty(); copy++) {
                    for (Map.Entry<Integer, Entry> cell : cells.entrySet()) {
                        sheet.put(row + copy, cell.getKey(), cell.getValue());
                    }
                    if (hidden) {
                        sheet.hideRow(row + copy);
                    }
                }
                row = Math.addExact(row, count);
            }
        }
        for (Merged area : merged) {
            sheet.merge(area.column, area.firstRow, area.lastRow);
        }
        return sheet.build();
    }

    private Map<Integer, Entry> cells(SheetBuilder sheet, int row, List<Merged> merged)
            throws XMLStreamException, FileException {
        Map<Integer, Entry> cells = new LinkedHashMap<>();
        int column = 0;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.is("table-cell") || part.is("covered-table-cell")) {
                int count = repeats("number-columns-repeated");
                int rows = repeats("number-rows-spanned");
                if (rows > 1) {
                    allowance.keep("");
                    merged.add(new Merged(column, row, row + rows - 1));
                }
                sheet.formula(row, column, part.attribute("formula"));
                boolean covered = part.is("covered-table-cell");
                Entry entry = entry();
                for (int copy = 0;
                        copy < count && column + copy <= Grid.MOST_COLUMNS && !covered && !entry.isBlank();
                        copy++) {
                    cells.put(column + copy, entry);
                }
                column = Math.min(Grid.MOST_COLUMNS, column + count);
            }
        }
        return cells;
    }

    private Entry entry() throws XMLStreamException {
        String type = part.attribute("value-type");
        boolean formula = !part.attribute("formula").isEmpty();
        String currency = part.attribute("currency");
        String value = part.attribute(type.matches("date|time|boolean") ? type + "-value" : "value");
        String shown = Entry.clean(part.allText("annotation"));
        if (formula && shown.matches("#[A-Z/0]+[!?]?|Err:\\d+")) {
            return new Entry(Entry.Kind.ERROR, shown);
        }
        if (value.isEmpty() || type.equals("string")) {
            return formula && type.isEmpty() && shown.isEmpty() ? Entry.NO_VALUE : Entry.text(shown);
        }
        return switch (type) {
            case "date" -> new Entry(Entry.Kind.DATE, Entry.clean(value));
            case "time" -> Entry.clock(Duration.parse(value).toSeconds());
            case "boolean" -> Entry.of(value.equals("true"));
            default -> number(Entry.of(Double.parseDouble(value)), shown, currency);
        };
    }

    private static Entry number(Entry stored, String shown, String currency) {
        Matcher measure = MEASURE.matcher(shown);
        String label = measure.matches() && Unit.named(measure.group(1)).isPresent()
                ? measure.group(1)
                : Entry.clean(currency);
        if (!label.isEmpty() && stored.kind() == Entry.Kind.NUMBER) {
            return new Entry(Entry.Kind.MEASURE, stored.text() + " " + label);
        }
        return TAG.matcher(shown).matches() ? Entry.text(shown) : stored;
    }

    private int repeats(String attribute) {
        return Math.max(1, Math.min(2 * Limits.TABLE_ROWS, part.number(attribute, 1)));
    }
}
