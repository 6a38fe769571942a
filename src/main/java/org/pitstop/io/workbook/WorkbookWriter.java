package org.pitstop.io.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.document.Names;
import org.pitstop.document.Row;
import org.pitstop.document.SubsystemRow;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.io.table.ExactText;
import org.pitstop.io.table.Role;
import org.pitstop.model.Units;

/** Writes a document as a workbook: one sheet for each table, which also serves as a template. */
public final class WorkbookWriter {
    /** A child with its parent. A parent with no children still gets a row. */
    record Nested<P, C>(P parent, Optional<C> child, int index) {
        static <P, C> List<Nested<P, C>> of(List<P> parents, Function<P, List<C>> children) {
            List<Nested<P, C>> rows = new ArrayList<>();
            for (P parent : parents) {
                List<C> own = children.apply(parent);
                for (int i = 0; i < Math.max(1, own.size()); i++) {
                    rows.add(new Nested<>(parent, own.isEmpty() ? Optional.empty() : Optional.of(own.get(i)), i));
                }
            }
            return rows;
        }

        String text(Function<C, String> getter) {
            return child.map(getter).orElse("");
        }

        Cell cell(Function<C, Cell> getter) {
            return child.map(getter).orElse(Cell.blank());
        }
    }

    public static final String EXTENSION = ".xlsx";

    private WorkbookWriter() {}

    public static boolean isNamedAsWorkbook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static void write(Document document, Path file) throws FileException {
        SafeFiles.write(file, out -> {
            Workbook workbook = new Workbook(out, "Pitstop", null);
            general(document).addTo(workbook);
            components(document).addTo(workbook);
            actions(document).addTo(workbook);
            crew(document).addTo(workbook);
            ScenariosSheet.write(document).addTo(workbook);
            document.attachment(Fits.class)
                    .ifPresent(fits -> FitsSheet.write(fits).addTo(workbook));
            document.attachment(ChosenPlan.class)
                    .ifPresent(plan -> ChosenPlanSheet.write(plan).addTo(workbook));
            workbook.finish();
        });
    }

    private static SheetOut<Setting> general(Document document) {
        return new SheetOut<>(Columns.GENERAL_SHEET, List.of(Setting.values()))
                .text(Columns.SETTING, Setting::label)
                .cell(Columns.VALUE, "", setting -> switch (setting) {
                    case NAME -> Cell.text(ExactText.write(document.name()));
                    case MISSION_LENGTH -> document.missionLength();
                    case BREAK_LENGTH -> document.breakLength();
                    case AGE_UNIT -> Cell.text(ExactText.write(document.units().age()));
                    case WORK_UNIT -> Cell.text(ExactText.write(document.units().work()));
                    case CURRENCY -> Cell.text(ExactText.write(document.units().currency()));
                    case FORMAT -> Cell.of(WorkbookReader.FORMAT);
                })
                .text(Role.of("meaning", ""), Setting::meaning);
    }

    private static SheetOut<Nested<SubsystemRow, ComponentRow>> components(Document document) {
        String age = document.units().age();
        List<SubsystemRow> subsystems = apart(document.subsystems(), SubsystemRow::withName);
        return new SheetOut<>(Columns.COMPONENTS_SHEET, Nested.of(subsystems, SubsystemRow::components))
                .text(Columns.SUBSYSTEM, row -> row.parent().name())
                .cell(
                        Columns.REQUIRED,
                        "",
                        row -> row.index() == 0 ? row.parent().required() : Cell.blank())
                .text(Columns.COMPONENT, row -> row.text(ComponentRow::name))
                .cell(Columns.SHAPE, "", row -> row.cell(ComponentRow::shape))
                .cell(Columns.SCALE, age, row -> row.cell(ComponentRow::scale))
                .cell(Columns.AGE, age, row -> row.cell(ComponentRow::age))
                .cell(Columns.WORKING, "", row -> row.cell(ComponentRow::working))
                .offering(Stream.of("yes", "no"))
                .text(Columns.ACTION_SET, row -> row.text(ComponentRow::actionSet))
                .offeringRange(Columns.ACTIONS_SHEET + "!$A$2:$A$"
                        + (200
                                + Nested.of(document.actionSets(), ActionSetRow::actions)
                                        .size()))
                .cell(Columns.MANDATORY, "", row -> row.cell(ComponentRow::mandatory))
                .offering(Stream.of("yes", "no"))
                .verbatim(Columns.ALLOWED, row -> row.text(component -> AllowedText.write(component.allowedActions())));
    }

    private static SheetOut<Nested<ActionSetRow, ActionRow>> actions(Document document) {
        List<ActionSetRow> sets = apart(document.actionSets(), ActionSetRow::withName);
        SheetOut<Nested<ActionSetRow, ActionRow>> sheet = new SheetOut<>(
                        Columns.ACTIONS_SHEET, Nested.of(sets, ActionSetRow::actions))
                .text(Columns.ACTION_SET, row -> row.parent().name())
                .text(Columns.ACTION, row -> row.text(ActionRow::name))
                .text(Columns.WHEN, row -> row.text(ActionRow::when))
                .offering(Stream.of(ActionRow.FAILED, ActionRow.WORKING))
                .cell(Columns.AGE_FACTOR, "", row -> row.cell(ActionRow::ageFactor))
                .cell(Columns.PARTS_COST, document.units().currency(), row -> row.cell(ActionRow::partsCost));
        Set<String> crews = new LinkedHashSet<>(Names.keys(document.crew()));
        sets.forEach(set ->
                set.actions().forEach(action -> crews.addAll(action.durations().keySet())));
        for (String crew : crews) {
            sheet.cell(timeHeading(crew, document.units()), row -> row.cell(action -> action.duration(crew)));
        }
        return sheet;
    }

    static String timeHeading(String crew, Units units) {
        return Columns.TIME_OF + ExactText.write(crew) + Columns.inBrackets(units.work());
    }

    private static SheetOut<CrewRow> crew(Document document) {
        Units units = document.units();
        String rate = units.work().isBlank() ? units.currency() : (units.currency() + " per " + units.work()).strip();
        return new SheetOut<>(Columns.CREW_SHEET, apart(document.crew(), CrewRow::withName))
                .text(Columns.CREW, CrewRow::name)
                .cell(Columns.COUNT, "", CrewRow::count)
                .cell(Columns.FIXED_COST, units.currency(), CrewRow::fixedCost)
                .cell(Columns.VARIABLE_COST, rate, CrewRow::variableCost)
                .cell(Columns.AVAILABLE_TIME, units.work(), CrewRow::availableTime);
    }

    /** Rows that share a name, in unfinished work, would otherwise come back as one. */
    private static <R extends Row> List<R> apart(List<R> rows, BiFunction<R, String, R> rename) {
        List<String> keys = Names.keys(rows);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rename.apply(rows.get(i), keys.get(i)))
                .toList();
    }
}
