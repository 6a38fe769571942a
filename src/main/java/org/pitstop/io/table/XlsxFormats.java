package org.pitstop.io.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The number format of each style of an Excel workbook, old or new. */
final class XlsxFormats {
    private static final int MOST_STYLES = 1 << 17;

    private final Map<Integer, NumberFormat> custom = new HashMap<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private final LocalDateTime dayZero;

    XlsxFormats(boolean from1904) {
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    void read(XmlPart part) throws XMLStreamException {
        while (part.nextWithin(0)) {
            if (part.is("numFmts") || part.is("cellXfs")) {
                for (int own = part.depth(); part.nextWithin(own); ) {
                    if (part.is("numFmt")) {
                        addFormat(part.number("numFmtId", 0), part.attribute("formatCode"));
                    } else if (part.is("xf")) {
                        addStyle(part.number("numFmtId", 0));
                    }
                }
            }
        }
    }

    void addFormat(int id, String code) {
        if (custom.size() < MOST_STYLES) {
            custom.put(id, NumberFormat.of(code));
        }
    }

    void addStyle(int format) {
        if (styles.size() < MOST_STYLES) {
            styles.add(custom.getOrDefault(format, NumberFormat.builtIn(format)));
        }
    }

    Entry entry(double value, int style) {
        return (style >= 0 && style < styles.size() ? styles.get(style) : NumberFormat.PLAIN).entry(value, dayZero);
    }
}
