package org.pitstop.io.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitstop.document.Names;
import org.pitstop.io.Encodings;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;

/**
 * The tables of a file or of the clipboard. The content tells what kind of file it is, whatever the file is called.
 *
 * @param name what messages call it
 * @param encoding the question of its code page, if there is one
 */
public record TableFile(String name, List<Grid> grids, Optional<Doubt> encoding) {
    public static final List<String> EXTENSIONS = List.of(
            ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".xml", ".fods", ".html", ".htm", ".mht",
            ".mhtml");

    private static final Pattern XML_SHEET = Pattern.compile("<(?:\\w+:)?Workbook\\b|<office:document\\b");
    private static final Pattern PAGE = Pattern.compile("(?i)\\A\\s*<[!?a-z]");
    private static final Pattern ARCHIVE =
            Pattern.compile("(?i)\\A(?:[\\w-]+:.*\\R(?:[ \\t].*\\R){0,5}){0,8}MIME-Version:");

    /** The roles are the columns that are looked for. Their names help to find the separator. */
    public static TableFile read(Path file, List<Role> roles, Choices choices) throws FileException {
        return read(SafeFiles.read(file), file.toString(), roles, choices);
    }

    public static TableFile read(byte[] content, String name, List<Role> roles, Choices choices) throws FileException {
        if (isPacked(content)) {
            return new TableFile(
                    name,
                    content[0] == 'P' ? XlsxFile.read(content, name) : XlsFile.read(content, name),
                    Optional.empty());
        }
        String start = Encodings.decode(Arrays.copyOf(content, Math.min(content.length, 4096)))
                .replaceFirst("^ï»¿", "");
        if (ARCHIVE.matcher(start).find()) {
            return ofPage(HtmlTables.readArchive(content, name), name);
        }
        if (PAGE.matcher(start).find()) {
            return ofPage(
                    XML_SHEET.matcher(start).find()
                            ? XmlSpreadsheet.read(content, name)
                            : HtmlTables.read(HtmlTables.decode(content, ""), name),
                    name);
        }
        Optional<String> encoding = choices.answer(Topic.ENCODING);
        TableFile text = ofText(
                encoding.isPresent() ? new String(content, Charset.forName(encoding.get())) : Encodings.decode(content),
                name,
                roles);
        return new TableFile(name, text.grids, CodePages.doubt(content, encoding));
    }

    public static TableFile ofText(String text, String name, List<Role> roles) throws FileException {
        if (text.chars().limit(4096).filter(c -> c < '\t').count() > 8
                || text.startsWith("%PDF")
                || text.startsWith("<")) {
            throw notTable(name);
        }
        Predicate<String> isHeading = cell -> {
            Heading heading = Heading.of(cell);
            return roles.stream().anyMatch(role -> role.rank(heading).isPresent());
        };
        return new TableFile(name, List.of(DelimitedText.read(text, name, isHeading)), Optional.empty());
    }

    private static TableFile ofPage(List<Grid> grids, String name) throws FileException {
        if (grids.isEmpty()) {
            throw notTable(name);
        }
        return new TableFile(name, grids, Optional.empty());
    }

    /** Whether it starts as a spreadsheet does, and not as text. */
    public static boolean isPacked(byte[] content) {
        return content.length > 3
                && ((content[0] == 'P' && content[1] == 'K' && content[2] < '\t')
                        || (content[0] == (byte) 0xD0 && content[1] == (byte) 0xCF && content[2] == 0x11));
    }

    /** A file's name without its ending, as a title. */
    public static String stem(String name) {
        return name.replaceFirst("\\.[^.]*$", "");
    }

    /** Whether its name ends as a table's does. */
    public static boolean isNamedAsTable(Path file) {
        return EXTENSIONS.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    public Optional<Grid> sheet(String sheet) {
        return grids.stream()
                .filter(grid -> grid.sheet().equals(sheet))
                .findFirst()
                .or(() -> grids.stream()
                        .filter(grid -> Heading.fold(grid.sheet()).equals(Heading.fold(sheet)))
                        .findFirst());
    }

    public List<String> filledSheets() {
        return grids.stream()
                .filter(grid -> !grid.lines().isEmpty())
                .map(Grid::sheet)
                .toList();
    }

    /** The sheet that was asked for, or else the one with most of the columns. */
    public Layout best(List<Role> roles, Findings findings) throws FileException {
        Layout layout =
                Trimmings.without(Layout.of(name, bestSheet(roles, findings), roles, findings), findings, false);
        encoding.filter(doubt -> findings.answer(doubt).isPresent() || CodePages.matter(layout))
                .ifPresent(doubt -> findings.ask(doubt.topic(), doubt.cause(), doubt.options()));
        return layout;
    }

    /** One sheet of a workbook, where a row counts as a total only if its figures show it. */
    public Layout layoutOf(Grid sheet, List<Role> roles, Findings findings) throws FileException {
        return Trimmings.without(Layout.of(name, sheet, roles, findings), findings, true);
    }

    /** How many of the roles the best of its sheets names. */
    public int score(List<Role> roles, Choices choices) {
        return choices.answer(Topic.SHEET).flatMap(this::sheet).map(List::of).orElse(grids).stream()
                .mapToInt(grid -> Layout.score(grid, roles))
                .max()
                .orElse(0);
    }

    private Grid bestSheet(List<Role> roles, Findings findings) throws FileException {
        List<Grid> filled =
                grids.stream().filter(grid -> !grid.lines().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw new FileException(name + " is empty. It needs a row of headings, and rows below that.");
        }
        List<String> names = filledSheets();
        Optional<String> asked = findings.choices().answer(Topic.SHEET);
        if (asked.isPresent()) {
            return sheet(asked.get())
                    .filter(found -> !found.lines().isEmpty())
                    .orElseThrow(() -> new FileException(name + " has no sheet " + Names.quote(asked.get())
                            + " with anything in it"
                            + (names.contains("") ? "; it is text." : "; " + Names.suggest(asked.get(), names))));
        }
        // A hidden sheet is most often an old copy, so any sheet in sight that will do comes first.
        boolean inSight = filled.stream().anyMatch(grid -> !grid.hidden() && Layout.score(grid, roles) > 1);
        TreeMap<Integer, List<Grid>> byScore = filled.stream()
                .filter(grid -> !inSight || !grid.hidden())
                .collect(Collectors.groupingBy(
                        grid -> 2 * Layout.score(grid, roles) - (grid.hidden() ? 1 : 0),
                        TreeMap::new,
                        Collectors.toList()));
        List<Grid> tied = byScore.lastEntry().getValue();
        if (tied.size() > 1) {
            findings.ask(
                    Topic.SHEET,
                    "More than one sheet could be the table.",
                    tied.stream()
                            .map(grid -> new Doubt.Option(grid.sheet(), grid.sheet()))
                            .toList());
        }
        return tied.get(0);
    }

    static FileException notTable(String file) {
        return new FileException(file
                + " is neither CSV nor a spreadsheet, and holds no table. Save it from a spreadsheet as .xlsx or CSV.");
    }

    static FileException damaged(String file) {
        return new FileException(
                file + " is damaged, or was cut short. Open it in a spreadsheet and save it again as .xlsx.");
    }
}
