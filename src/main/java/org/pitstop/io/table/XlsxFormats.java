package org.pitstop.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.pitstop.document.Cell;

/** The number formats of an xlsx. Only its format tells a date, a time or the tag 007 from a plain number. */
final class XlsxFormats {
    private static final int MOST_STYLES = 1 << 17;
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|;.*");
    private static final double LAST_DAY = 2_958_465;

    private final List<Format> styles = new ArrayList<>();
    private final LocalDateTime dayZero;

    private enum Look {
        NUMBER,
        DATE,
        CLOCK
    }

    private record Format(Look look, int leastDigits) {
        static final Format PLAIN = new Format(Look.NUMBER, 0);
    }

    XlsxFormats(boolean from1904) {
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    void read(XmlPart part) throws XMLStreamException {
        Map<Integer, Format> custom = new HashMap<>();
        while (part.nextWithin(0)) {
            if (part.is("numFmts") || part.is("cellXfs")) {
                for (int own = part.depth(); part.nextWithin(own); ) {
                    String id = part.attribute("numFmtId");
                    int number = id.isEmpty() ? 0 : Integer.parseInt(id);
                    if (part.is("numFmt") && custom.size() < MOST_STYLES) {
                        custom.put(number, custom(part.attribute("formatCode")));
                    } else if (part.is("xf") && styles.size() < MOST_STYLES) {
                        styles.add(custom.getOrDefault(number, builtIn(number)));
                    }
                }
            }
        }
    }

    Entry entry(String stored, int style) {
        double value = Double.parseDouble(stored);
        if (!Double.isFinite(value)) {
            return new Entry(Entry.Kind.ERROR, "#NUM!");
        }
        Format format = style >= 0 && style < styles.size() ? styles.get(style) : Format.PLAIN;
        if (format.look() == Look.NUMBER || value < 0 || value > LAST_DAY) {
            String digits = new Cell.Decimal(shortest(value)).plain();
            int zeros = value >= 0 && value == Math.rint(value) ? format.leastDigits() - digits.length() : 0;
            return new Entry(Entry.Kind.NUMBER, "0".repeat(Math.max(0, zeros)) + digits);
        }
        long seconds = Math.round(value * 86_400);
        return format.look() == Look.DATE
                ? new Entry(Entry.Kind.DATE, dayZero.plusSeconds(seconds).toString())
                : Entry.text(
                        String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
    }

    /** The fewest digits that give this double: Excel stores 2.3 as 2.2999999999999998. */
    static BigDecimal shortest(double value) {
        BigDecimal full = BigDecimal.valueOf(value);
        if (full.precision() <= 15) {
            return full;
        }
        BigDecimal brief = full.round(new MathContext(15));
        return brief.doubleValue() == value ? brief : full;
    }

    /** The numbers are those of ECMA-376, part 1, 18.8.30. */
    private static Format builtIn(int id) {
        boolean clock = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33;
        boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return new Format(clock ? Look.CLOCK : date ? Look.DATE : Look.NUMBER, 0);
    }

    private static Format custom(String code) {
        String brief = code.substring(0, Math.min(code.length(), 255)).toLowerCase(Locale.ROOT);
        String bare = DECORATION.matcher(brief).replaceAll("");
        if (bare.matches("0+")) {
            return new Format(Look.NUMBER, bare.length());
        }
        if (bare.matches(".*[0#?].*") && !bare.contains(":")) {
            return Format.PLAIN;
        }
        return bare.matches(".*([dy]|mmm).*")
                ? new Format(Look.DATE, 0)
                : bare.matches(".*[hs].*") ? new Format(Look.CLOCK, 0) : Format.PLAIN;
    }
}
