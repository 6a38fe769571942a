package org.pitstop.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Builds an xlsx from raw XML, for what spreadsheets write and Pitstop's own writer does not. */
public final class Xlsx {
    /** Styles: 1 is a date, 2 is [h]:mm, and 3 is 000. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="000"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

    private Xlsx() {}

    public static byte[] sheet(String rows, String after) throws IOException {
        return sheet(out -> out.write(("<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>")
                .getBytes(StandardCharsets.UTF_8)));
    }

    public static byte[] sheet(SafeFiles.Content sheet) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            put(
                    zip,
                    "_rels/.rels",
                    "<Relationships><Relationship Id='1' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r='r'><sheets><sheet name='Assets' r:id='1'/></sheets></workbook>");
            put(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='1' Type='x/worksheet' Target='/xl/one.xml'/>"
                            + "<Relationship Id='2' Type='x/styles' Target='styles.xml'/></Relationships>");
            put(zip, "xl/styles.xml", STYLES);
            zip.putNextEntry(new ZipEntry("xl/one.xml"));
            sheet.writeTo(zip);
        }
        return bytes.toByteArray();
    }

    /** A cell that starts with an angle bracket is XML, and any other is text. */
    public static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    /** The same archive with the text of each part changed. */
    public static byte[] edited(byte[] xlsx, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile old = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(xlsx))
                        .get();
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(old.getEntries())) {
                put(
                        zip,
                        entry.getName(),
                        edit.apply(new String(old.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)));
            }
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
