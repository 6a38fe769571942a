package org.pitstop.io.workbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Formats;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.SupplyRow;
import org.pitstop.document.Values;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;
import org.pitstop.model.Limits;

/** Reads a whole document from its sheets. Columns that the user added to the components are kept, and other sheets and columns of theirs are passed over. */
final class WorkbookReader {

    private final TableFile file;
    private final Import.Options options;
    private final Findings findings;
    private final Origins origins = new Origins();

    WorkbookReader(TableFile file, Import.Options options) {
        this.file = file;
        this.options = new Import.Options(
                new Choices(
                        options.choices().answers(),
                        options.choices().columns(),
                        options.choices().meanings(),
                        Optional.empty()),
                false,
                options.keepUnfinished());
        findings = new Findings(this.options.choices());
    }

    Import read() throws FileException {
        List<String> missing = Stream.of(
                        Columns.GENERAL_SHEET, Columns.COMPONENTS_SHEET, Columns.ACTIONS_SHEET, Columns.CREW_SHEET)
                .filter(name ->
                        file.sheet(name).filter(grid -> !grid.lines().isEmpty()).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            throw new FileException(
                    file.name() + " is not a whole Pitstop workbook: it lacks the "
                            + (missing.size() == 1 ? "sheet " : "sheets ") + String.join(", ", missing) + ". "
                            + (Import.isWorkbook(file)
                                    ? "Export a workbook to see the layout."
                                    : "A table of components goes into a system: give it as --components, or use Import in the window."));
        }
        Document document = GeneralSheet.read(
                file.name(), sheet(Columns.GENERAL_SHEET, GeneralSheet.ROLES, 2).orElseThrow(), origins, findings);
        int format = Formats.said(document);
        document = withRows(document.without(Formats.SaidLatest.class));
        List<Role> ofActions = Columns.OF_ACTIONS.stream()
                .filter(role -> !role.equals(Columns.CREW) && !role.equals(Columns.DURATION))
                .toList();
        document = new ActionsSheet(
                        document,
                        sheet(Columns.ACTIONS_SHEET, ofActions, 4).orElseThrow().layout(),
                        true,
                        origins,
                        findings)
                .apply();
        Layout components =
                file.layoutOf(file.sheet(Columns.COMPONENTS_SHEET).orElseThrow(), Columns.OF_COMPONENTS, findings);
        ComponentMerge merge = new ComponentMerge(
                document, KnownNames.ofWorkbook(components, format), options, true, origins, findings);
        document = merge.apply();
        Optional<Cells> steps = laterSheet(StepsSheet.NAME, StepsSheet.ROLES);
        if (steps.isPresent()) {
            document = StepsSheet.read(document, steps.get().layout(), origins, findings);
        }
        document = sheet(FitsSheet.NAME, FitsSheet.ROLES, FitsSheet.ROLES.size())
                .flatMap(FitsSheet::read)
                .map(document::with)
                .orElse(document);
        document = DecisionSheets.read(document, this::sheet);
        document = sheet(ScenariosSheet.NAME, ScenariosSheet.ROLES, 4)
                .flatMap(ScenariosSheet::read)
                .map(document::with)
                .orElse(document);
        origins.report(Document.EMPTY, document, options.keepUnfinished(), findings);
        return new Import(Formats.readAs(document, format), merge.layout(), findings);
    }

    /** A number that cannot be left unfinished. If there is none, the cell is named. */
    static double figure(Cells cells, Line line, Role role) {
        double value = cells.number(line, role).asDouble();
        if (Double.isFinite(value)) {
            return value;
        }
        cells.bad(
                line,
                role,
                role.key() + " is "
                        + (cells.text(line, role).isEmpty() ? "missing" : Names.quote(cells.text(line, role)))
                        + "; it must be a number");
        return 1;
    }

    /** As a document holds it, which is as text if it is too large to work with. */
    static Cell held(Cell cell) {
        return FieldCells.held(cell);
    }

    /** @param needed how many of the first roles must have a column */
    private Optional<Cells> sheet(String name, List<Role> roles, int needed) throws FileException {
        Optional<Grid> grid = file.sheet(name).filter(found -> !found.lines().isEmpty());
        if (grid.isEmpty()) {
            return Optional.empty();
        }
        Findings own = new Findings(Choices.NONE);
        boolean totalled = List.of(Columns.ACTIONS_SHEET, Columns.CREW_SHEET, Columns.SUPPLIES_SHEET, StepsSheet.NAME)
                .contains(name);
        Layout layout =
                totalled ? file.layoutOf(grid.get(), roles, own) : Layout.of(file.name(), grid.get(), roles, own);
        own.problems().forEach(findings::bad);
        own.notes().forEach(note -> findings.note("Sheet " + name + ": " + note));
        own.warnings().forEach(warning -> findings.warn("Sheet " + name + ": " + warning));
        roles.stream()
                .limit(needed)
                .filter(role -> !layout.has(role))
                .forEach(role -> findings.bad(layout.lacks(role)));
        if (layout.rows().size() > 10 * Limits.COMPONENTS) {
            throw new FileException(
                    file.name() + ", sheet " + name + " is past the limit of 200,000 rows in a workbook's sheet.");
        }
        return Optional.of(new Cells(layout, roles, findings));
    }

    /** A sheet of format 2. An older workbook may have one of the user's own under that name, which lacks its headings. */
    private Optional<Cells> laterSheet(String name, List<Role> roles) throws FileException {
        boolean ours = file.sheet(name).isPresent() && file.score(roles, Choices.NONE.with(Topic.SHEET, name)) >= 3;
        return ours ? sheet(name, roles, 1) : Optional.empty();
    }

    private Document withRows(Document document) throws FileException {
        Layout crew =
                sheet(Columns.CREW_SHEET, Columns.OF_CREW, 1).orElseThrow().layout();
        Stream.of(Columns.FIXED_COST, Columns.VARIABLE_COST)
                .filter(role -> !crew.has(role))
                .forEach(role -> findings.bad(crew.lacks(role)));
        if (!crew.unread().isEmpty()) {
            findings.note("Passed over on sheet " + Columns.CREW_SHEET + ": " + crew.unread() + ".");
        }
        List<CrewRow> rows = RowsSheet.merge(
                List.<CrewRow>of(),
                name -> new CrewRow(RowId.next(), name, Values.NONE),
                RowKind.CREW,
                crew,
                document.units(),
                origins,
                findings);
        if (rows.size() > Limits.CREW_ROWS_IN_FORMAT_2) {
            throw new FileException(file.name() + ", sheet " + Columns.CREW_SHEET + " is past the limit of "
                    + Limits.CREW_ROWS_IN_FORMAT_2 + " crew rows.");
        }
        return document.withCrew(rows)
                .withSupplies(laterSheet(Columns.SUPPLIES_SHEET, Columns.OF_SUPPLIES)
                        .map(cells -> RowsSheet.merge(
                                List.<SupplyRow>of(),
                                name -> new SupplyRow(RowId.next(), name, Values.NONE),
                                RowKind.SUPPLY,
                                cells.layout(),
                                document.units(),
                                origins,
                                findings))
                        .orElse(List.of()));
    }
}
