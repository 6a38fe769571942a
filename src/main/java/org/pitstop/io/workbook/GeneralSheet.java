package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.Formats;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.ExactText;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Units;

/** The sheet General: a row for the title, each field at the top of the document, each unit, and the format. */
final class GeneralSheet {
    static final List<Role> ROLES = List.of(Columns.SETTING, Columns.VALUE);

    private static final String NAME = "Name";
    private static final String AGE_UNIT = "Unit of age";
    private static final String WORK_UNIT = "Unit of work";
    private static final String CURRENCY = "Currency";
    private static final String FORMAT = "Format";
    private static final Map<Field, String> MEANINGS = Map.of(
            Field.MISSION_LENGTH, "How long the system must run after the break, in the unit of age.",
            Field.BREAK_LENGTH, "How long the break lasts, in the unit of work.",
            Field.START, "The local date and time, as 2027-03-06T06:00. It only labels times.",
            Field.OVERRUN_LIMIT, "How much longer the break may run, in the unit of work.",
            Field.OVERRUN_COST, "The production lost for each unit of time beyond the break.");

    record Setting(String label, Cell value, String meaning) {}

    private GeneralSheet() {}

    static SheetOut<Setting> write(Document document, Set<Extra> used) {
        return new SheetOut<>(Columns.GENERAL_SHEET, settings(document, used))
                .text(Columns.SETTING, Setting::label)
                .cell(Columns.VALUE, "", Setting::value)
                .text(Role.of("meaning", ""), Setting::meaning);
    }

    private static List<Setting> settings(Document document, Set<Extra> used) {
        List<Setting> settings = new ArrayList<>(List.of(text(NAME, document.name(), "A title for reports.")));
        for (Field field : Field.of(RowKind.TOP)) {
            if (field.extra().map(used::contains).orElse(true)) {
                settings.add(new Setting(label(field), document.get(field), MEANINGS.getOrDefault(field, "")));
            }
        }
        settings.add(text(AGE_UNIT, document.units().age(), "Of ages, scales and the mission, such as days."));
        settings.add(text(WORK_UNIT, document.units().work(), "Of the break and of jobs, such as h."));
        settings.add(text(CURRENCY, document.units().currency(), "Such as $ or EUR."));
        settings.add(new Setting(
                FORMAT, Cell.of(Formats.needed(document)), "The version of this layout. Leave it as it is."));
        return settings;
    }

    static Document read(String file, Cells cells, Origins origins, Findings findings) throws FileException {
        Map<String, Line> lines = lines(cells);
        Function<String, String> text = label -> Optional.ofNullable(lines.get(label))
                .map(line -> cells.text(line, Columns.VALUE))
                .orElse("");
        Line formatLine = lines.get(FORMAT);
        double format = formatLine == null || text.apply(FORMAT).isEmpty()
                ? 1
                : WorkbookReader.figure(cells, formatLine, Columns.VALUE);
        if (format > Formats.LATEST) {
            throw new FileException(file + " is in format " + text.apply(FORMAT)
                    + ", and this version reads up to format " + Formats.LATEST + ". Open it with a newer Pitstop.");
        }
        Units units = new Units(text.apply(AGE_UNIT), text.apply(WORK_UNIT), text.apply(CURRENCY));
        Document document = Document.EMPTY.withName(text.apply(NAME)).withUnits(units);
        for (Field field : Field.of(RowKind.TOP)) {
            Line line = lines.get(label(field));
            if (line != null && cells.layout().has(Columns.VALUE)) {
                // The row's label may give a unit, as a column's heading does.
                Layout layout = cells.layout()
                        .withHeading(
                                cells.layout().column(Columns.VALUE),
                                Heading.of("Value "
                                        + cells.text(line, Columns.SETTING).replaceFirst("^[^(\\[]*", "")));
                origins.put(new Place(RowId.TOP, field), cells.layout().address(line, Columns.VALUE));
                document = document.with(
                        field,
                        new FieldCells(new Cells(layout, ROLES, findings), units, origins, findings)
                                .read(line, Columns.VALUE, field));
            }
        }
        return Formats.readAs(document, (int) format);
    }

    /** By the label as Pitstop writes it. */
    private static Map<String, Line> lines(Cells cells) {
        List<String> labels = settings(Document.EMPTY, EnumSet.allOf(Extra.class)).stream()
                .map(Setting::label)
                .toList();
        Map<String, Line> lines = new HashMap<>();
        for (Line line : cells.layout().rows()) {
            String written = cells.text(line, Columns.SETTING);
            Optional<String> label = labels.stream()
                    .filter(known ->
                            Heading.fold(known).equals(Heading.of(written).key()))
                    .findFirst();
            if (label.isPresent() && lines.putIfAbsent(label.get(), line) != null) {
                cells.bad(line, Columns.SETTING, Names.quote(written) + " is there twice; remove one");
            } else if (label.isEmpty() && !cells.allBlank(line, List.of(Columns.VALUE))) {
                cells.bad(
                        line,
                        Columns.SETTING,
                        "the setting " + Names.quote(written) + " is not known; " + Names.suggest(written, labels));
            }
        }
        return lines;
    }

    private static Setting text(String label, String value, String meaning) {
        return new Setting(label, Cell.text(ExactText.write(value)), meaning);
    }

    private static String label(Field field) {
        return Columns.title(Columns.of(field, RowKind.TOP), "");
    }
}
