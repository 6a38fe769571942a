package org.pitstop.ui.system;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.SubsystemRow;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Unit;
import org.pitstop.io.workbook.Columns;
import org.pitstop.model.Limits;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.Sheet;

/** Every component, each with its subsystem, as an asset register lists them. */
public final class ComponentSheet implements Sheet<ComponentLine> {
    private static final Messages TEXT = Messages.of("system");

    @Override
    public String noun() {
        return TEXT.get("component.noun");
    }

    @Override
    public int mostRows() {
        return Limits.COMPONENTS;
    }

    @Override
    public List<Column<ComponentLine>> columns(Document document) {
        String age = document.units().age();
        return List.of(
                Column.text(
                                heading("subsystem", "", 144),
                                Field.NAME,
                                ComponentLine::subsystem,
                                ComponentLine::withSubsystem)
                        .at(line -> new Place(line.home().id(), Field.NAME))
                        .offering(line -> Names.keys(document.subsystems())),
                Column.<ComponentLine>of(
                                heading("required", "", 82),
                                CellKind.NUMBER,
                                Field.REQUIRED,
                                line -> line.home().required(),
                                ComponentLine::withRequired)
                        .at(line -> new Place(line.home().id(), Field.REQUIRED)),
                text(heading("component", "", 120), Field.NAME, ComponentRow::name, ComponentRow::withName),
                cell(
                        heading("shape", "", 70),
                        CellKind.NUMBER,
                        Field.SHAPE,
                        ComponentRow::shape,
                        ComponentRow::withShape),
                cell(
                        heading("scale", age, 78),
                        CellKind.NUMBER,
                        Field.SCALE,
                        ComponentRow::scale,
                        ComponentRow::withScale),
                cell(heading("age", age, 78), CellKind.NUMBER, Field.AGE, ComponentRow::age, ComponentRow::withAge),
                cell(
                        heading("state", "", 88),
                        CellKind.STATE,
                        Field.WORKING,
                        ComponentRow::working,
                        ComponentRow::withWorking),
                text(
                                heading("actionSet", "", 124),
                                Field.ACTION_SET,
                                ComponentRow::actionSet,
                                ComponentRow::withActionSet)
                        .oneOf(line -> Names.keys(document.actionSets())),
                cell(
                        heading("mandatory", "", 72),
                        CellKind.YES_NO,
                        Field.MANDATORY,
                        ComponentRow::mandatory,
                        ComponentRow::withMandatory),
                text(
                                heading("allowed", "", 112),
                                Field.ALLOWED_ACTIONS,
                                ComponentSheet::allowed,
                                (component, names) -> withAllowed(document, component, names))
                        .offering(line -> Stream.concat(
                                        Stream.of(TEXT.get("allowed.any"), TEXT.get("allowed.none")),
                                        actionNames(document, line.component()))
                                .toList()),
                Column.computed(
                        heading("chance", "", 116),
                        CellKind.CHANCE,
                        line -> CellKind.chance(line.component().survival(document.missionLength()))));
    }

    @Override
    public List<ComponentLine> rows(Document document) {
        return ComponentLine.of(document);
    }

    @Override
    public Document withRows(Document document, List<ComponentLine> rows) {
        return ComponentLine.regroup(document, rows);
    }

    @Override
    public ComponentLine newRow(Document document, Optional<ComponentLine> neighbour, Set<String> taken) {
        ComponentRow component = NewRows.component(document, neighbour.map(ComponentLine::component), taken);
        return neighbour
                .map(line -> line.withRequired(Cell.blank()).with(component))
                .orElseGet(() -> {
                    SubsystemRow home = document.subsystems().stream()
                            .findFirst()
                            .orElseGet(() -> NewRows.subsystem(
                                    NewRows.subsystemName(document, new HashSet<>()), 1, 0, component));
                    return new ComponentLine(home, home.name(), Cell.blank(), component);
                });
    }

    @Override
    public ComponentLine withoutFigures(ComponentLine line) {
        return line.with(
                line.component().withShape(Cell.blank()).withScale(Cell.blank()).withAge(Cell.blank()));
    }

    @Override
    public ComponentLine duplicate(ComponentLine line, Set<String> taken) {
        return line.with(line.component().copy().withName(Names.takeFree(line.name(), taken)));
    }

    @Override
    public boolean needsImport(Document document, List<String> cells, boolean inPlace) {
        List<Heading> headings = cells.stream().map(Heading::of).toList();
        Predicate<Role> named =
                role -> headings.stream().anyMatch(heading -> role.rank(heading).isPresent());
        return named.test(Columns.COMPONENT)
                && Columns.OF_COMPONENTS.stream().filter(named).count() > 1
                && cells.stream()
                        .noneMatch(cell -> NumberText.ofUser().decimal(cell).isPresent())
                && (!inPlace
                        || headings.stream()
                                .anyMatch(heading -> Unit.differ(
                                        heading.unit(), document.units().age())));
    }

    private static String allowed(ComponentRow component) {
        List<String> allowed = component.allowedActions();
        return allowed == null ? "" : allowed.isEmpty() ? TEXT.get("allowed.none") : String.join("; ", allowed);
    }

    private static ComponentRow withAllowed(Document document, ComponentRow component, String text) {
        if (actionNames(document, component).anyMatch(text::equals)) {
            return component.withAllowedActions(List.of(text));
        }
        if (text.isEmpty() || text.equalsIgnoreCase(TEXT.get("allowed.any"))) {
            return component.withAllowedActions(null);
        }
        return component.withAllowedActions(
                text.equalsIgnoreCase(TEXT.get("allowed.none"))
                        ? List.of()
                        : Stream.of(text.split(";"))
                                .map(String::strip)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .toList());
    }

    private static Stream<String> actionNames(Document document, ComponentRow component) {
        String when = component.working().is(true) ? ActionRow.WORKING : ActionRow.FAILED;
        return Names.find(document.actionSets(), component.actionSet()).stream()
                .flatMap(set -> set.actions().stream())
                .filter(action -> action.when().equals(when))
                .map(Row::name);
    }

    private static Column<ComponentLine> cell(
            Column.Heading heading,
            CellKind kind,
            Field field,
            Function<ComponentRow, Cell> getter,
            BiFunction<ComponentRow, Cell, ComponentRow> setter) {
        return Column.of(
                heading,
                kind,
                field,
                line -> getter.apply(line.component()),
                (line, value) -> line.with(setter.apply(line.component(), value)));
    }

    private static Column<ComponentLine> text(
            Column.Heading heading,
            Field field,
            Function<ComponentRow, String> getter,
            BiFunction<ComponentRow, String, ComponentRow> setter) {
        return Column.text(
                heading,
                field,
                line -> getter.apply(line.component()),
                (line, value) -> line.with(setter.apply(line.component(), value)));
    }

    private static Column.Heading heading(String key, String unit, double width) {
        return Column.Heading.of(TEXT, key, unit, width);
    }
}
