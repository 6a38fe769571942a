package org.pitstop.ui.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
import org.pitstop.document.RowKind;
import org.pitstop.document.SubsystemRow;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Role;
import org.pitstop.io.workbook.Columns;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.OptionalColumns;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.FieldColumns;
import org.pitstop.ui.table.Sheet;

/** Every component, each with its subsystem, as an asset register lists them. */
public final class ComponentSheet implements Sheet<ComponentLine> {
    private static final Messages TEXT = Messages.of("system");

    private final ComponentReview review = new ComponentReview();
    private final Consumer<ComponentRow> editPredecessors;
    private final boolean hidesOptional;

    /** With every column of format 1, so that each keeps its place. */
    public ComponentSheet() {
        editPredecessors = component -> {};
        hidesOptional = false;
    }

    ComponentSheet(Consumer<ComponentRow> editPredecessors) {
        this.editPredecessors = editPredecessors;
        hidesOptional = true;
    }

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
        return columns(document, ShownExtras.of(document));
    }

    @Override
    public List<Column<ComponentLine>> columns(Document document, ShownExtras shown) {
        List<Column<ComponentLine>> columns = new ArrayList<>();
        columns.add(Column.text(
                        heading("subsystem", "", 144),
                        Field.NAME,
                        ComponentLine::subsystem,
                        ComponentLine::withSubsystem)
                .at(line -> new Place(line.home().id(), Field.NAME))
                .offering(line -> Names.keys(document.subsystems())));
        columns.add(Column.<ComponentLine>of(
                        FieldColumns.heading(Field.REQUIRED, document.units()),
                        CellKind.NUMBER,
                        Field.REQUIRED,
                        line -> line.home().required(),
                        ComponentLine::withRequired)
                .at(line -> new Place(line.home().id(), Field.REQUIRED)));
        ownColumns(document, shown)
                .forEach(column -> columns.add(column.within(ComponentLine::component, ComponentLine::with)));
        return columns;
    }

    private List<Column<ComponentRow>> ownColumns(Document document, ShownExtras shown) {
        Units units = document.units();
        List<Column<ComponentRow>> columns = new ArrayList<>();
        columns.add(Column.text(heading("component", "", 120), Field.NAME, ComponentRow::name, ComponentRow::withName));
        for (Field field : Field.of(RowKind.COMPONENT).stream()
                .filter(each -> shown.has(each)
                        && (!hidesOptional
                                || OptionalColumns.of(each).map(shown::has).orElse(true)))
                .toList()) {
            switch (field) {
                case ACTION_SET ->
                    columns.add(FieldColumns.<ComponentRow>of(field, units)
                            .oneOf(row -> Names.keys(document.actionSets())));
                case ALLOWED_ACTIONS ->
                    columns.add(Column.<ComponentRow>text(
                                    FieldColumns.heading(field, units),
                                    field,
                                    ComponentSheet::allowed,
                                    (row, names) -> withAllowed(document, row, names))
                            .offering(row -> Stream.concat(
                                            Stream.of(TEXT.get("allowed.any"), TEXT.get("allowed.none")),
                                            actionNames(document, row))
                                    .toList()));
                case AFTER ->
                    columns.add(FieldColumns.<ComponentRow>of(field, units).editedBy(editPredecessors));
                case DETAILS, ASSUMED -> {}
                default -> columns.add(FieldColumns.of(field, units));
            }
        }
        columns.add(Column.computed(
                heading("chance", "", 100),
                CellKind.CHANCE,
                row -> CellKind.chance(row.survival(document.missionLength()))));
        shown.headings().forEach(own -> columns.add(FieldColumns.ofName(Field.DETAILS, own, "", units)));
        return columns;
    }

    @Override
    public Optional<Reviewed> reviewed(Document document, List<ComponentLine> rows, Dialogs dialogs) {
        return review.review(document, rows, dialogs);
    }

    /** A line shows what its old subsystem requires, and may be on its way to another. */
    @Override
    public boolean restates(Column<ComponentLine> column) {
        return column.heading().equals(FieldColumns.heading(Field.REQUIRED, Units.NONE));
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
        return line.with(line.component()
                .with(Field.MTBF, Cell.blank())
                .with(Field.ASSUMED, Cell.blank())
                .withShape(Cell.blank())
                .withScale(Cell.blank())
                .withAge(Cell.blank()));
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
                && !inPlace;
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

    private static Column.Heading heading(String key, String unit, double width) {
        return Column.Heading.of(TEXT, key, unit, width);
    }
}
