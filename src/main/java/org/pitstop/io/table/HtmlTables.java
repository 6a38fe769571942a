package org.pitstop.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.LeafNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.pitstop.io.Encodings;
import org.pitstop.io.FileException;

/**
 * Reads the tables of a web page, which is what many maintenance systems export under the name .xls. Rows are dropped
 * from the page as they are read, so that it is never whole in memory. Nothing that it links to is fetched.
 */
final class HtmlTables {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\W{0,2}([\\w-]+)");
    private static final int MOST_OPEN_ELEMENTS = 200_000;

    /** A table while it is being read. */
    private static final class Open {
        private final SheetBuilder sheet;

        /** By column, the first and the last row of a cell that spans rows. */
        private final Map<Integer, int[]> spans = new HashMap<>();

        private final List<int[]> merged = new ArrayList<>();
        private int row;

        Open(SheetBuilder sheet) {
            this.sheet = sheet;
        }
    }

    private final String file;
    private final Allowance allowance;
    private final List<Grid> grids = new ArrayList<>();

    private HtmlTables(String file) {
        this.file = file;
        allowance = new Allowance(file);
    }

    static List<Grid> read(String page, String file) throws FileException {
        HtmlTables tables = new HtmlTables(file);
        tables.add(page);
        return tables.grids;
    }

    /** Of a page packed with its parts as one message: MHTML. */
    static List<Grid> readArchive(byte[] content, String file) throws FileException {
        HtmlTables tables = new HtmlTables(file);
        MimeTokenStream message = new MimeTokenStream(
                MimeConfig.custom().setMaxContentLen(-1).setMaxLineLen(-1).build());
        message.setRecursionMode(org.apache.james.mime4j.stream.RecursionMode.M_NO_RECURSE);
        try {
            message.parse(new ByteArrayInputStream(content));
            int parts = 0;
            for (EntityState state = message.getState(); state != EntityState.T_END_OF_STREAM; state = message.next()) {
                if (state == EntityState.T_START_MULTIPART && ++parts > 20) {
                    throw TableFile.damaged(file);
                }
                if (state == EntityState.T_BODY
                        && message.getBodyDescriptor().getMimeType().equals("text/html")) {
                    tables.add(decode(
                            message.getDecodedInputStream().readAllBytes(),
                            String.valueOf(message.getBodyDescriptor().getCharset())));
                }
            }
        } catch (IOException | MimeException | RuntimeException e) {
            throw TableFile.damaged(file);
        }
        return tables.grids;
    }

    /** As Unicode if it is that, and else as the page or its wrapper declares. */
    static String decode(byte[] page, String declaredOutside) {
        Matcher declared =
                CHARSET.matcher(new String(page, 0, Math.min(page.length, 4096), StandardCharsets.ISO_8859_1));
        String name = declared.find() ? declared.group(1) : declaredOutside;
        boolean known = name.matches("(?i)(?!utf|us-ascii|iso-8859-1$)[a-z][\\w-]*") && Charset.isSupported(name);
        return known && !Encodings.isUnicode(page) ? new String(page, Charset.forName(name)) : Encodings.decode(page);
    }

    private void add(String page) throws FileException {
        IdentityHashMap<Element, Open> open = new IdentityHashMap<>();
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(page, "")) {
            int sinceRow = 0;
            for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
                Element element = elements.next();
                Element table = element.nameIs("tr") ? element.closest("table") : null;
                if (table != null) {
                    allowance.countSheet(grids.size() + open.size());
                    String name = "Table " + (grids.size() + open.size() + 1);
                    row(
                            element,
                            open.computeIfAbsent(table, key -> new Open(new SheetBuilder(name, false, allowance))));
                    // The line ends between rows would pile up, and make each removal slower than the last.
                    while (element.previousSibling() instanceof LeafNode between) {
                        between.remove();
                    }
                    element.remove();
                    sinceRow = 0;
                } else if (open.containsKey(element)) {
                    finish(Objects.requireNonNull(open.remove(element)));
                } else if (++sinceRow > MOST_OPEN_ELEMENTS) {
                    throw TableFile.notTable(file);
                }
            }
        } catch (XmlPart.TooLarge e) {
            throw e.about(file);
        } catch (UncheckedIOException | IllegalArgumentException e) {
            throw TableFile.damaged(file);
        }
    }

    private void row(Element row, Open table) throws FileException {
        int number = ++table.row;
        if (row.attr("style").matches("(?is).*display\\s*:\\s*none.*")) {
            table.sheet.hideRow(number);
        }
        int column = 0;
        for (Element cell : row.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                while (table.spans.containsKey(column) && table.spans.get(column)[1] >= number) {
                    column++;
                }
                table.sheet.put(number, column, entry(cell));
                table.sheet.formula(number, column, cell.attr("x:fmla"));
                int rows = span(cell, "rowspan");
                int end = Math.min(Grid.MOST_COLUMNS, column + span(cell, "colspan"));
                if (rows > 1) {
                    allowance.keep("");
                    table.merged.add(new int[] {column, number, number + rows - 1});
                    for (int covered = column; covered < end; covered++) {
                        table.spans.put(covered, new int[] {number, number + rows - 1});
                    }
                }
                column = end;
            }
        }
    }

    /** Excel gives the number in full in an attribute, beside what it shows. */
    private static Entry entry(Element cell) {
        String shown = cell.text();
        String stored = cell.attr("x:num");
        return stored.matches("-?\\d{1,20}(\\.\\d{1,30})?(E[-+]?\\d{1,2})?")
                        && shown.matches("-?(?!0\\d)[\\d ']*[.,]?[\\d ']*([.,]\\d{3})*([.,]\\d{1,3})?")
                ? Entry.of(Double.parseDouble(stored))
                : Entry.text(shown);
    }

    private static int span(Element cell, String attribute) {
        String span = cell.attr(attribute).strip();
        return span.matches("[1-9]\\d{0,3}") ? Integer.parseInt(span) : 1;
    }

    private void finish(Open table) throws FileException {
        for (int[] area : table.merged) {
            table.sheet.merge(area[0], area[1], area[2]);
        }
        grids.add(table.sheet.build());
    }
}
