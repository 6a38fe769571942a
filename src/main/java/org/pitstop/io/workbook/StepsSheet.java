package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.StepRow;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.Trades;
import org.pitstop.document.Values;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;

/** The sheet of steps: those of actions, and those that open and close subsystems, each in its order. */
final class StepsSheet {
    static final String NAME = "Steps";

    private static final Role PART = Role.of("opening or closing", "");
    private static final Role STEP = Role.of("step", "");
    private static final List<Role> OWNER =
            List.of(Columns.ACTION_SET, Columns.ACTION, Columns.WHEN, Columns.SUBSYSTEM, PART);
    static final List<Role> ROLES = Stream.of(List.of(STEP), OWNER, Columns.roles(RowKind.STEP))
            .flatMap(List::stream)
            .toList();

    /** @param owner a text for each of {@link #OWNER} */
    record Item(List<String> owner, StepRow step) {}

    private StepsSheet() {}

    static SheetOut<Item> write(Document document) {
        List<Item> items = new ArrayList<>();
        for (ActionSetRow set : document.actionSets()) {
            set.actions()
                    .forEach(action -> action.steps().forEach(step -> items.add(new Item(owner(set, action), step))));
        }
        for (SubsystemRow subsystem : document.subsystems()) {
            for (Field part : List.of(Field.OPEN, Field.CLOSE)) {
                subsystem.get(part).asSteps().forEach(step -> items.add(new Item(owner(subsystem, part), step)));
            }
        }
        SheetOut<Item> sheet = new SheetOut<>(NAME, items);
        OWNER.forEach(role -> sheet.text(role, item -> item.owner.get(OWNER.indexOf(role))));
        sheet.offering(Stream.of(Field.OPEN.label(), Field.CLOSE.label()))
                .text(STEP, item -> item.step.name())
                .fields(RowKind.STEP, EnumSet.allOf(Extra.class), document.units(), item -> item.step.values());
        NamedColumns.write(
                sheet, Field.DURATION, Trades.of(document.crew()), item -> item.step.values(), document.units());
        return sheet;
    }

    static Document read(Document document, Layout found, Origins origins, Findings findings) {
        NamedColumns times = new NamedColumns(Field.DURATION);
        Layout layout = times.find(found, Trades.of(document.crew()), document.units(), column -> false, findings);
        List<Role> roles = List.copyOf(layout.columns().keySet());
        Cells cells = new Cells(layout, roles, findings);
        FieldCells fields = new FieldCells(cells, document.units(), origins, findings);
        Map<List<String>, List<StepRow>> steps = new LinkedHashMap<>();
        Map<List<String>, Line> firstLines = new HashMap<>();
        List<String> owner = List.of();
        for (Line line : layout.rows()) {
            if (!cells.allBlank(line, roles)) {
                owner = cells.allBlank(line, OWNER)
                        ? owner
                        : OWNER.stream().map(role -> cells.text(line, role)).toList();
                StepRow step = times.update(
                        new StepRow(RowId.next(), cells.text(line, STEP), Values.NONE), line, cells, fields, origins);
                steps.computeIfAbsent(owner, key -> new ArrayList<>()).add(fields.update(step, RowKind.STEP, line));
                firstLines.putIfAbsent(owner, line);
            }
        }
        Function<List<String>, Cell> take =
                key -> new Cell.Steps(Objects.requireNonNullElse(steps.remove(key), List.of()));
        Document read = document.withActionSets(document.actionSets().stream()
                        .map(set -> set.withActions(set.actions().stream()
                                .map(action -> action.with(Field.STEPS, take.apply(owner(set, action))))
                                .toList()))
                        .toList())
                .mapSubsystems(row -> row.with(Field.OPEN, take.apply(owner(row, Field.OPEN)))
                        .with(Field.CLOSE, take.apply(owner(row, Field.CLOSE))));
        steps.keySet()
                .forEach(
                        key -> cells.bad(
                                Objects.requireNonNull(firstLines.get(key)),
                                STEP,
                                "it belongs to "
                                        + Names.quote(String.join(" ", key).strip())
                                        + ", which is neither an action with its set and state, nor a subsystem with opening or closing; write them as on the other sheets"));
        return read;
    }

    private static List<String> owner(ActionSetRow set, ActionRow action) {
        return List.of(set.name(), action.name(), action.when(), "", "");
    }

    private static List<String> owner(SubsystemRow subsystem, Field part) {
        return List.of("", "", "", subsystem.name(), part.label());
    }
}
