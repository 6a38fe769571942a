package org.pitstop.report.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.ui.Drawable;
import org.pitstop.report.Words;
import org.pitstop.report.chart.ChartTheme;

/** A PDF that is written from the top of a page down, and flows on to new pages. Lengths are in points. */
public final class PdfPages implements Closeable {
    private static final float MARGIN = 44;
    private static final float LEADING = 1.35f;
    private static final float CELL_PADDING = 5;

    /** Charts are laid out for a screen, and shrunk by this. */
    private static final float CHART_SCALE = 0.68f;

    public enum Style {
        TITLE(20, true, false, 2),
        FIGURE(18, true, false, 1),
        HEADING(11, true, false, 2),
        BODY(9.5f, false, false, 40),
        STRONG(9.5f, true, false, 12),
        REMARK(8.5f, false, false, 2),
        NOTE(8.5f, false, true, 12),
        LABEL(8, false, true, 2);

        private final float size;
        private final boolean bold;
        private final boolean muted;
        /** Longer text is cut short, so that no name can outgrow a page. */
        private final int mostLines;

        Style(float size, boolean bold, boolean muted, int mostLines) {
            this.size = size;
            this.bold = bold;
            this.muted = muted;
            this.mostLines = mostLines;
        }
    }

    /** A column of a table, with its share of the page's width. */
    public record Column(String header, float share, boolean right) {
        /** Headed by the words of this key. */
        static Column text(String key, float share) {
            return new Column(Words.get(key), share, false);
        }

        /** The same, set to the right. */
        static Column figure(String key, float share) {
            return new Column(Words.get(key), share, true);
        }
    }

    private final PDDocument document = new PDDocument();
    private final PDRectangle paper = Set.of("US", "CA")
                    .contains(Locale.getDefault(Locale.Category.FORMAT).getCountry())
            ? PDRectangle.LETTER
            : PDRectangle.A4;
    private final PdfFont regular = new PdfFont(document, "DejaVuSansCondensed");
    private final PdfFont bold = new PdfFont(document, "DejaVuSansCondensed-Bold");
    private final ChartTheme theme = ChartTheme.LIGHT.withFont(regular.forCharts());
    private PDPageContentStream page;
    private float y;
    private String continued = "";

    PdfPages() throws IOException {
        page = openPage();
    }

    public ChartTheme theme() {
        return theme;
    }

    /** The height that is left on this page. */
    public float room() {
        return y - MARGIN - 8;
    }

    /** Starts a page with a title, which is repeated on the pages that it flows on to. */
    public void start(String title) throws IOException {
        if (y < paper.getHeight() - MARGIN) {
            page.close();
            page = openPage();
        }
        text(title, Style.TITLE);
        continued = Words.get("pdf.continued", title);
    }

    public void heading(String text) throws IOException {
        skip(8);
        need(60);
        text(text, Style.HEADING);
    }

    public void skip(float height) {
        y -= height;
    }

    public void text(String text, Style style) throws IOException {
        row(List.of(new Column("", 1, false)), List.of(text), style, 0);
    }

    /** The height that {@link #text} would take. */
    public float height(String text, Style style) throws IOException {
        return lines(text, style, width()).size() * style.size * LEADING;
    }

    /** Texts side by side, each with its share of the page's width. */
    public void across(List<Float> shares, List<String> texts, Style style) throws IOException {
        row(shares.stream().map(share -> new Column("", share, false)).toList(), texts, style, 0);
    }

    /** The headers are repeated on each page. */
    public void table(List<Column> columns, List<List<String>> rows) throws IOException {
        table(columns, rows, row -> List.of());
    }

    /** With notes under each row, from its second column on. They flow on to new pages, and are never cut short. */
    public void table(List<Column> columns, List<List<String>> rows, IntFunction<List<String>> notes)
            throws IOException {
        int headed = 0;
        int row = 0;
        for (List<String> cells : rows) {
            need(rowHeight(columns, cells, Style.BODY, CELL_PADDING) + (headed == 0 ? 32 : 0));
            if (headed != document.getNumberOfPages()) {
                headed = document.getNumberOfPages();
                row(columns, columns.stream().map(Column::header).toList(), Style.LABEL, CELL_PADDING);
                rule(theme.muted());
            }
            row(columns, cells, Style.BODY, CELL_PADDING);
            float indent = columns.get(0).share();
            List<String> lines = wrapped(String.join("\n", notes.apply(row++)), Style.REMARK, (1 - indent) * width());
            for (String line : lines) {
                across(List.of(indent, 1 - indent), List.of("", line), Style.REMARK);
            }
            skip(lines.isEmpty() ? 0 : CELL_PADDING);
            rule(theme.grid());
        }
    }

    public void rule(Color color) throws IOException {
        page.setStrokingColor(color);
        page.setLineWidth(0.6f);
        page.moveTo(MARGIN, y);
        page.lineTo(MARGIN + width(), y);
        page.stroke();
    }

    /** Draws in vectors, across the page. */
    public void chart(float height, Drawable chart) throws IOException {
        need(height);
        Rectangle2D.Float bounds = new Rectangle2D.Float(0, 0, width() / CHART_SCALE, height / CHART_SCALE);
        PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, bounds.width, bounds.height);
        chart.draw(g, bounds);
        g.dispose();
        y -= height;
        page.saveGraphicsState();
        page.transform(new Matrix(CHART_SCALE, 0, 0, CHART_SCALE, MARGIN, y));
        page.drawForm(g.getXFormObject());
        page.restoreGraphicsState();
    }

    /** Goes on to a new page unless this much is left. */
    public void need(float height) throws IOException {
        turnFor(height);
    }

    /** The same, and returns whether it did. */
    boolean turnFor(float height) throws IOException {
        if (room() >= height) {
            return false;
        }
        page.close();
        page = openPage();
        text(continued, Style.HEADING);
        skip(6);
        return true;
    }

    List<String> unprintable() {
        return Stream.concat(bold.unprintable().stream(), regular.unprintable().stream())
                .distinct()
                .toList();
    }

    /** Stamps and numbers the pages, and writes them out. A stamp that is a warning stands out. */
    void save(String title, String stamp, boolean warning, String footer, OutputStream out) throws IOException {
        int count = document.getNumberOfPages();
        int number = 0;
        for (PDPage each : document.getPages()) {
            page.close();
            page = new PDPageContentStream(document, each, PDPageContentStream.AppendMode.APPEND, true);
            page.setNonStrokingColor(warning ? theme.danger() : theme.muted());
            float size = warning ? Style.HEADING.size : Style.NOTE.size;
            bold.show(page, stamp, size, MARGIN + width() - bold.width(stamp, size), paper.getHeight() - MARGIN + 10);
            y = MARGIN - 4;
            write(
                    List.of(new Column("", 0.85f, false), new Column("", 0.15f, true)),
                    List.of(footer, Words.get("pdf.page", ++number, count)),
                    Style.LABEL,
                    0);
        }
        page.close();
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Pitstop");
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private PDPageContentStream openPage() throws IOException {
        PDPage next = new PDPage(paper);
        document.addPage(next);
        y = paper.getHeight() - MARGIN;
        return new PDPageContentStream(document, next);
    }

    private float width() {
        return paper.getWidth() - 2 * MARGIN;
    }

    private void row(List<Column> columns, List<String> cells, Style style, float padding) throws IOException {
        float height = rowHeight(columns, cells, style, padding);
        need(height);
        write(columns, cells, style, padding);
        y -= height;
    }

    private float rowHeight(List<Column> columns, List<String> cells, Style style, float padding) throws IOException {
        int most = 0;
        for (int c = 0; c < cells.size(); c++) {
            most = Math.max(
                    most,
                    lines(cells.get(c), style, columns.get(c).share() * width() - padding)
                            .size());
        }
        return most * style.size * LEADING + 2 * padding;
    }

    private void write(List<Column> columns, List<String> cells, Style style, float padding) throws IOException {
        PdfFont font = style.bold ? bold : regular;
        page.setNonStrokingColor(style.muted ? theme.muted() : theme.text());
        float left = MARGIN;
        for (int c = 0; c < cells.size(); c++) {
            float room = columns.get(c).share() * width();
            float baseline = y - padding - style.size;
            for (String line : lines(cells.get(c), style, room - padding)) {
                font.show(
                        page,
                        line,
                        style.size,
                        columns.get(c).right() ? left + room - font.width(line, style.size) : left,
                        baseline);
                baseline -= style.size * LEADING;
            }
            left += room;
        }
    }

    private List<String> wrapped(String text, Style style, float room) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            lines.addAll((style.bold ? bold : regular).wrap(paragraph, style.size, room));
        }
        return lines;
    }

    private List<String> lines(String text, Style style, float room) throws IOException {
        List<String> lines = wrapped(text, style, room);
        if (lines.size() > style.mostLines) {
            lines = new ArrayList<>(lines.subList(0, style.mostLines));
            lines.set(style.mostLines - 1, lines.get(style.mostLines - 1).replaceFirst(".?.$", "…"));
        }
        return lines;
    }
}
