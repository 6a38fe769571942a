package org.pitstop.io.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.Fits;
import org.pitstop.document.Names;
import org.pitstop.document.Row;
import org.pitstop.document.RowKind;
import org.pitstop.document.SiteWords;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.Trades;
import org.pitstop.document.Values;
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
            Set<Extra> used = Extra.usedBy(document);
            GeneralSheet.write(document, used).addTo(workbook);
            components(document, used).addTo(workbook);
            actions(document, used).addTo(workbook);
            if (used.contains(Extra.STEPS) || used.contains(Extra.OPENING)) {
                StepsSheet.write(document).addTo(workbook);
            }
            rows(Columns.CREW_SHEET, Columns.CREW, RowKind.CREW, document.crew(), used, document.units())
                    .addTo(workbook);
            if (used.contains(Extra.SUPPLIES)) {
                rows(
                                Columns.SUPPLIES_SHEET,
                                Columns.SUPPLY,
                                RowKind.SUPPLY,
                                document.supplies(),
                                used,
                                document.units())
                        .addTo(workbook);
            }
            ScenariosSheet.write(document).addTo(workbook);
            document.attachment(Fits.class)
                    .ifPresent(fits -> FitsSheet.write(fits).addTo(workbook));
            DecisionSheets.write(document, workbook);
            workbook.finish();
        });
    }

    /** A subsystem's own fields stand on its first row. */
    private static SheetOut<Nested<SubsystemRow, ComponentRow>> components(Document document, Set<Extra> used) {
        Units units = document.units();
        SheetOut<Nested<SubsystemRow, ComponentRow>> sheet = new SheetOut<>(
                Columns.COMPONENTS_SHEET,
                Nested.of(apart(document.subsystems(), SubsystemRow::withName), SubsystemRow::components));
        int actionRows = Nested.of(document.actionSets(), ActionSetRow::actions).size();
        sheet.text(Columns.SUBSYSTEM, row -> row.parent().name())
                .fields(
                        RowKind.SUBSYSTEM,
                        used,
                        units,
                        row -> row.index() == 0 ? row.parent().values() : Values.NONE)
                .text(Columns.COMPONENT, row -> row.text(ComponentRow::name))
                .fields(
                        RowKind.COMPONENT,
                        used,
                        units,
                        row -> row.child().map(ComponentRow::values).orElse(Values.NONE))
                .offering(Columns.ACTION_SET, Columns.ACTIONS_SHEET + "!$A$2:$A$" + (200 + actionRows));
        for (String heading : SiteWords.of(document).headings()) {
            sheet.verbatim(
                    OwnColumns.heading(heading),
                    row -> ExactText.write(row.text(component -> component.detail(heading))));
        }
        return sheet;
    }

    private static SheetOut<Nested<ActionSetRow, ActionRow>> actions(Document document, Set<Extra> used) {
        SheetOut<Nested<ActionSetRow, ActionRow>> sheet = new SheetOut<>(
                Columns.ACTIONS_SHEET,
                Nested.of(apart(document.actionSets(), ActionSetRow::withName), ActionSetRow::actions));
        Function<Nested<ActionSetRow, ActionRow>, Values> values =
                row -> row.child().map(ActionRow::values).orElse(Values.NONE);
        sheet.text(Columns.ACTION_SET, row -> row.parent().name())
                .text(Columns.ACTION, row -> row.text(ActionRow::name))
                .fields(RowKind.ACTION, used, document.units(), values)
                .offering(Columns.WHEN, "\"" + ActionRow.FAILED + "," + ActionRow.WORKING + "\"");
        NamedColumns.write(sheet, Field.DURATION, Trades.of(document.crew()), values, document.units());
        NamedColumns.write(sheet, Field.USES, Names.keys(document.supplies()), values, document.units());
        return sheet;
    }

    private static <R extends FieldRow<R>> SheetOut<R> rows(
            String sheet, Role name, RowKind kind, List<R> rows, Set<Extra> used, Units units) {
        return new SheetOut<>(sheet, apart(rows, FieldRow::withName))
                .text(name, Row::name)
                .fields(kind, used, units, FieldRow::values);
    }

    /** Rows that share a name, in unfinished work, would otherwise come back as one. */
    private static <R extends Row> List<R> apart(List<R> rows, BiFunction<R, String, R> rename) {
        List<String> keys = Names.keys(rows);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rename.apply(rows.get(i), keys.get(i)))
                .toList();
    }
}
