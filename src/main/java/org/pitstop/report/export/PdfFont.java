package org.pitstop.report.export;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.pitstop.report.chart.Fonts;

/** A bundled DejaVu face. Text that it cannot set is drawn in outline with the system's fonts, so nothing stops a report. */
final class PdfFont {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final PDType0Font embedded;
    private final Font outlines;
    private final Set<String> unprintable = new LinkedHashSet<>();

    PdfFont(PDDocument document, String face) throws IOException {
        try (InputStream in = Objects.requireNonNull(
                PdfFont.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + face + ".ttf"))) {
            byte[] bytes = in.readAllBytes();
            embedded = PDType0Font.load(document, new ByteArrayInputStream(bytes));
            outlines = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes));
        } catch (FontFormatException broken) {
            throw new IOException(broken);
        }
    }

    /** The lines that were shown with characters for which the machine has no font. */
    Set<String> unprintable() {
        return unprintable;
    }

    Font forCharts() {
        return outlines.deriveFont(12f);
    }

    float width(String text, float size) throws IOException {
        return canSet(text)
                ? embedded.getStringWidth(text) * size / 1000
                : layout(text, size).getAdvance();
    }

    /** Breaks at spaces, and inside a word that is too long for a line. */
    List<String> wrap(String text, float size, float room) throws IOException {
        String rest = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cntrl}\\s]+", " ")
                .strip();
        List<String> lines = new ArrayList<>();
        while (!rest.isEmpty()) {
            int end = rest.offsetByCodePoints(
                    0, Math.min(rest.codePointCount(0, rest.length()), (int) (4 * room / size) + 1));
            while (width(rest.substring(0, end), size) > room && rest.codePointCount(0, end) > 1) {
                int space = rest.lastIndexOf(' ', end - 1);
                end = space > 0 ? space : rest.offsetByCodePoints(end, -1);
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    void show(PDPageContentStream page, String text, float size, float x, float baseline) throws IOException {
        if (canSet(text)) {
            page.beginText();
            page.setFont(embedded, size);
            page.newLineAtOffset(x, baseline);
            page.showText(text);
            page.endText();
            return;
        }
        if (!Fonts.canShow(text, outlines)) {
            unprintable.add(text);
        }
        Shape shape = layout(text, size).getOutline(null);
        float[] point = new float[6];
        for (PathIterator path = shape.getPathIterator(new AffineTransform(1, 0, 0, -1, x, baseline), 0.01);
                !path.isDone();
                path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
                default -> page.closePath();
            }
        }
        page.fill();
        // Unseen text under the outlines lets a reader search for the part that the font does have.
        StringBuilder known = new StringBuilder();
        for (int codePoint : text.codePoints().toArray()) {
            known.append(canSet(Character.toString(codePoint)) ? Character.toString(codePoint) : "?");
        }
        page.setRenderingMode(RenderingMode.NEITHER);
        show(page, known.toString(), size, x, baseline);
        page.setRenderingMode(RenderingMode.FILL);
    }

    /** Scripts that run from right to left need shaping, which only the outlines get. */
    private boolean canSet(String text) throws IOException {
        try {
            embedded.encode(text);
            return !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
        } catch (IllegalArgumentException noGlyph) {
            return false;
        }
    }

    private TextLayout layout(String text, float size) {
        return new TextLayout(Fonts.styled(text, outlines.deriveFont(size)).getIterator(), EXACT);
    }
}
