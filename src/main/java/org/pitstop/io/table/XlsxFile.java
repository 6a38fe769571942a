package org.pitstop.io.table;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.pitstop.io.FileException;
import org.pitstop.model.Limits;

/**
 * Finds the sheets of an xlsx, or of an ods, which is packed the same way. It walks the XML itself because fastexcel's reader neither reports merged cells nor
 * bounds what it keeps in memory.
 */
final class XlsxFile {

    private final ZipFile zip;
    private final String file;
    private final Allowance allowance;

    /** By name in lower case, since the names of parts ignore case. */
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    private long unpacked;

    private record Link(String type, String part) {}

    private record Tab(String name, boolean hidden, String link) {}

    private XlsxFile(ZipFile zip, String file) {
        this.zip = zip;
        this.file = file;
        allowance = new Allowance(file);
        Collections.list(zip.getEntries()).forEach(entry -> parts.putIfAbsent(partName(entry.getName()), entry));
    }

    static List<Grid> read(byte[] content, String file) throws FileException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            return new XlsxFile(zip, file).sheets();
        } catch (XmlPart.TooLarge e) {
            throw e.about(file);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Damage shows in many ways: in the archive, in the XML, or as a number or an index that is none.
            throw TableFile.damaged(file);
        }
    }

    private List<Grid> sheets() throws IOException, XMLStreamException, FileException {
        checkSize(Collections.list(zip.getEntries()).stream()
                .mapToDouble(ZipArchiveEntry::getSize)
                .sum());
        if (has("content.xml") && !has("_rels/.rels")) {
            try (XmlPart part = open("content.xml")) {
                return new OdsContent(part, allowance).sheets();
            }
        }
        String book = part(links(""), "officeDocument")
                .filter(name -> name.endsWith(".xml") && !name.startsWith("word/"))
                .orElseThrow(() -> TableFile.notTable(file));
        List<Tab> tabs = new ArrayList<>();
        boolean from1904 = false;
        boolean calculatesOnLoad = false;
        try (XmlPart part = open(book)) {
            while (part.nextWithin(0)) {
                if (part.is("workbookPr")) {
                    from1904 |= part.flag("date1904");
                } else if (part.is("calcPr")) {
                    calculatesOnLoad = part.flag("fullCalcOnLoad");
                } else if (part.is("sheet")) {
                    Tab tab = new Tab(
                            Entry.clean(part.attribute("name")),
                            part.attribute("state").endsWith("idden"),
                            part.attribute("id"));
                    count(tabs.size(), tab);
                    tabs.add(tab);
                }
            }
        }
        Map<String, Link> links = links(book);
        XlsxFormats formats = new XlsxFormats(from1904);
        Optional<String> styles = part(links, "styles");
        if (styles.isPresent()) {
            try (XmlPart part = open(styles.get())) {
                formats.read(part);
            }
        }
        List<String> strings = strings(part(links, "sharedStrings"));
        List<Grid> grids = new ArrayList<>();
        for (Tab tab : tabs) {
            Link link = links.get(tab.link());
            if (link != null && link.type().endsWith("/worksheet")) {
                try (XmlPart part = open(link.part())) {
                    SheetBuilder sheet = new SheetBuilder(tab.name(), tab.hidden(), allowance);
                    grids.add(new XlsxSheet(strings, formats, sheet, calculatesOnLoad).read(part));
                }
            }
        }
        return grids;
    }

    private List<String> strings(Optional<String> name) throws IOException, XMLStreamException, FileException {
        List<String> strings = new ArrayList<>();
        if (name.isPresent() && has(name.get())) {
            try (XmlPart part = open(name.get())) {
                while (part.nextWithin(0)) {
                    if (part.is("si")) {
                        String text = Entry.clean(part.richText());
                        allowance.keep(text);
                        strings.add(text);
                    }
                }
            }
        }
        return strings;
    }

    /** What a part refers to, by id. */
    private Map<String, Link> links(String owner) throws IOException, XMLStreamException, FileException {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
        if (!has(name)) {
            throw TableFile.notTable(file);
        }
        Map<String, Link> links = new HashMap<>();
        try (XmlPart part = open(name)) {
            while (part.nextWithin(0)) {
                if (part.is("Relationship")) {
                    String target = part.attribute("Target");
                    Link link = new Link(
                            part.attribute("Type"),
                            target.startsWith("/") ? target.substring(1) : folder + target.replaceFirst("^\\./", ""));
                    count(links.size(), link + part.attribute("Id"));
                    links.put(part.attribute("Id"), link);
                }
            }
        }
        return links;
    }

    private void count(int soFar, Object kept) throws FileException {
        allowance.keep(kept.toString());
        allowance.countSheet(soFar);
    }

    private boolean has(String name) {
        return parts.containsKey(partName(name));
    }

    private static String partName(String name) {
        return name.replace("\\", "/").toLowerCase(Locale.ROOT);
    }

    private static Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::part)
                .findFirst();
    }

    private XmlPart open(String name) throws IOException, XMLStreamException, FileException {
        ZipArchiveEntry entry = parts.get(partName(name));
        if (entry == null) {
            throw new NoSuchFileException(name);
        }
        // Counted again, because many sheets can point at one part.
        unpacked += entry.getSize();
        checkSize((double) unpacked);
        return new XmlPart(zip.getInputStream(entry), entry.getSize());
    }

    private void checkSize(double bytes) throws FileException {
        if (bytes > Limits.UNPACKED_BYTES) {
            throw new FileException(
                    file + " unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MB.");
        }
    }
}
