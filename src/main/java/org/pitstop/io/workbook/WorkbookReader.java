package org.pitstop.io.workbook;

import static org.pitstop.io.workbook.Columns.AVAILABLE_TIME;
import static org.pitstop.io.workbook.Columns.COUNT;
import static org.pitstop.io.workbook.Columns.CREW;
import static org.pitstop.io.workbook.Columns.FIXED_COST;
import static org.pitstop.io.workbook.Columns.SETTING;
import static org.pitstop.io.workbook.Columns.VALUE;
import static org.pitstop.io.workbook.Columns.VARIABLE_COST;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;

/** Reads a whole document from its sheets. Sheets and columns of the user's own are passed over. */
final class WorkbookReader {
    static final int FORMAT = 1;

    private final TableFile file;
    private final Import.Options options;
    private final Findings findings;
    private final Origins origins = new Origins();

    WorkbookReader(TableFile file, Import.Options options) {
        this.file = file;
        this.options = new Import.Options(options.choices(), false, options.keepUnfinished());
        findings = new Findings(options.choices());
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
        Document document =
                general(sheet(Columns.GENERAL_SHEET, List.of(SETTING, VALUE), 2).orElseThrow());
        document = document.withCrew(crew(document.units()));
        document = document.withActionSets(new ActionsSheet(
                        document,
                        sheet(Columns.ACTIONS_SHEET, ActionsSheet.ROLES, 4).orElseThrow(),
                        origins,
                        findings)
                .read());
        Layout components = Layout.of(
                file.name(), file.sheet(Columns.COMPONENTS_SHEET).orElseThrow(), Columns.OF_COMPONENTS, findings);
        ComponentMerge merge = new ComponentMerge(document, components, options, origins, findings);
        document = merge.apply();
        document = sheet(FitsSheet.NAME, FitsSheet.ROLES, FitsSheet.ROLES.size())
                .flatMap(FitsSheet::read)
                .map(document::with)
                .orElse(document);
        document = sheet(ChosenPlanSheet.NAME, ChosenPlanSheet.ROLES, ChosenPlanSheet.ROLES.size())
                .flatMap(ChosenPlanSheet::read)
                .map(document::with)
                .orElse(document);
        document = sheet(ScenariosSheet.NAME, ScenariosSheet.ROLES, 4)
                .flatMap(ScenariosSheet::read)
                .map(document::with)
                .orElse(document);
        origins.report(Document.EMPTY, document, options.keepUnfinished(), findings);
        return new Import(document, merge.layout(), findings);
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
        return cell instanceof Cell.Decimal decimal ? Cell.of(decimal.value()) : cell;
    }

    /** @param needed how many of the first roles must have a column */
    private Optional<Cells> sheet(String name, List<Role> roles, int needed) throws FileException {
        Optional<Grid> grid = file.sheet(name).filter(found -> !found.lines().isEmpty());
        if (grid.isEmpty()) {
            return Optional.empty();
        }
        Findings own = new Findings(Choices.NONE);
        Layout layout = Layout.of(file.name(), grid.get(), roles, own);
        own.problems().forEach(findings::bad);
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

    private Document general(Cells cells) throws FileException {
        Map<Setting, Line> lines = new EnumMap<>(Setting.class);
        for (Line line : cells.layout().rows()) {
            String label = cells.text(line, SETTING);
            Optional<Setting> setting = Setting.labelled(label);
            if (setting.isPresent() && lines.putIfAbsent(setting.get(), line) != null) {
                cells.bad(line, SETTING, Names.quote(label) + " is there twice; remove one");
            } else if (setting.isEmpty() && !cells.allBlank(line, List.of(VALUE))) {
                cells.bad(
                        line,
                        SETTING,
                        "the setting " + Names.quote(label) + " is not known; "
                                + Names.suggest(
                                        label,
                                        Stream.of(Setting.values())
                                                .map(Setting::label)
                                                .toList()));
            }
        }
        Function<Setting, String> text = setting -> Optional.ofNullable(lines.get(setting))
                .map(line -> cells.text(line, VALUE))
                .orElse("");
        Line format = lines.get(Setting.FORMAT);
        if (format != null && !text.apply(Setting.FORMAT).isEmpty() && figure(cells, format, VALUE) > FORMAT) {
            throw new FileException(file.name() + " is in format " + text.apply(Setting.FORMAT)
                    + ", and this version reads format " + FORMAT + ". Open it with a newer Pitstop.");
        }
        Units units =
                new Units(text.apply(Setting.AGE_UNIT), text.apply(Setting.WORK_UNIT), text.apply(Setting.CURRENCY));
        return Document.EMPTY
                .withName(text.apply(Setting.NAME))
                .withUnits(units)
                .withMissionLength(length(cells, lines.get(Setting.MISSION_LENGTH), Field.MISSION_LENGTH, units.age()))
                .withBreakLength(length(cells, lines.get(Setting.BREAK_LENGTH), Field.BREAK_LENGTH, units.work()));
    }

    private Cell length(Cells cells, @Nullable Line line, Field field, String unit) {
        if (line == null) {
            return Cell.blank();
        }
        origins.put(new Place(RowId.TOP, field), cells.layout().address(line, VALUE));
        return held(cells.amount(line, VALUE, unit));
    }

    private List<CrewRow> crew(Units units) throws FileException {
        List<Role> roles = List.of(CREW, FIXED_COST, VARIABLE_COST, COUNT, AVAILABLE_TIME);
        Cells cells = sheet(Columns.CREW_SHEET, roles, 3).orElseThrow();
        List<CrewRow> crew = new ArrayList<>();
        for (Line line : cells.layout().rows()) {
            if (!cells.allBlank(line, roles)) {
                CrewRow row = new CrewRow(
                        RowId.next(),
                        cells.text(line, CREW),
                        held(cells.number(line, COUNT)),
                        held(cells.number(line, FIXED_COST)),
                        held(cells.number(line, VARIABLE_COST)),
                        held(cells.amount(line, AVAILABLE_TIME, units.work())));
                origins.put(
                        row.id(),
                        cells.layout(),
                        line,
                        Map.of(
                                Field.NAME,
                                CREW,
                                Field.COUNT,
                                COUNT,
                                Field.FIXED_COST,
                                FIXED_COST,
                                Field.VARIABLE_COST,
                                VARIABLE_COST,
                                Field.AVAILABLE_TIME,
                                AVAILABLE_TIME));
                crew.add(row);
            }
            if (crew.size() > Limits.CREW_ROWS) {
                throw new FileException(
                        file.name() + ", sheet " + Columns.CREW_SHEET + " is past the limit of 100 crew rows.");
            }
        }
        return crew;
    }
}
