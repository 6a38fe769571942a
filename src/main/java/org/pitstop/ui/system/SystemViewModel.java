package org.pitstop.ui.system;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Grouping;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.SubsystemTree;
import org.pitstop.io.NumberText;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.OptionalColumns;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.diagram.Spot;
import org.pitstop.ui.diagram.StructureText;
import org.pitstop.ui.table.RowEdits;
import org.pitstop.ui.table.SheetViewModel;

/** The two tables of the system, the one selection that they share with the diagram, and the diagram's edits. */
final class SystemViewModel {
    private static final Messages TEXT = Messages.of("system");

    final SheetViewModel<ComponentLine> components;
    final SheetViewModel<SubsystemRow> subsystems;
    /** Which table shows, and so whether components or subsystems are selected. */
    final BooleanProperty onSubsystems = new SimpleBooleanProperty();

    final GroupingViewModel grouping;

    /** Blocks picked one by one in the diagram, which need not be a range of either table. */
    final ObjectProperty<Set<RowId>> marked = new SimpleObjectProperty<>(Set.of());

    private final Workspace workspace;
    private final Session session;

    SystemViewModel(Workspace workspace, Consumer<ComponentRow> editPredecessors, Consumer<Place> editSteps) {
        this.workspace = workspace;
        session = workspace.session();
        components = new SheetViewModel<>(session, new ComponentSheet(editPredecessors));
        subsystems = new SheetViewModel<>(session, new SubsystemSheet(editSteps));
        grouping = new GroupingViewModel(workspace);
        components.onChanged(() -> marked.set(Set.of()));
        subsystems.onChanged(() -> marked.set(Set.of()));
        session.onReplaced(() -> onSubsystems.set(false));
    }

    SheetViewModel<?> table() {
        return onSubsystems.get() ? subsystems : components;
    }

    Set<RowId> selected() {
        return marked.get().isEmpty()
                ? table().selectedRows().stream().map(Row::id).collect(Collectors.toSet())
                : marked.get();
    }

    /** Adds a block to the selection, or takes it out. */
    void mark(Spot spot) {
        SubsystemRow subsystem = session.document().subsystems().get(spot.subsystem());
        RowId id =
                spot.isComponent() ? subsystem.components().get(spot.member()).id() : subsystem.id();
        Set<RowId> ids = new HashSet<>(selected());
        if (!ids.remove(id)) {
            ids.add(id);
        }
        marked.set(ids);
    }

    /** What the active subsystem needs, and what those around it do. */
    String sentence() {
        return activeSpot()
                .map(spot -> StructureText.withHolders(tree(), spot.subsystem()))
                .orElse("");
    }

    void group(Grouping.Kind kind) {
        grouping.group(selected(), kind).ifPresent(made -> {
            onSubsystems.set(true);
            subsystems.selectRow(made.id(), false);
        });
    }

    /** The active row's place in the diagram. */
    Optional<Spot> activeSpot() {
        Optional<RowId> active = table().activeRow().map(Row::id);
        List<SubsystemRow> all = session.document().subsystems();
        for (int s = 0; s < all.size() && active.isPresent(); s++) {
            int member = all.get(s).components().stream().map(Row::id).toList().indexOf(active.get());
            if (member >= 0 || all.get(s).id().equals(active.get())) {
                return Optional.of(new Spot(s, member));
            }
        }
        return Optional.empty();
    }

    void pick(Spot spot, boolean extend) {
        SubsystemRow subsystem = session.document().subsystems().get(spot.subsystem());
        boolean sameTable = onSubsystems.get() != spot.isComponent();
        onSubsystems.set(!spot.isComponent());
        table().selectRow(
                        spot.isComponent()
                                ? subsystem.components().get(spot.member()).id()
                                : subsystem.id(),
                        extend && sameTable);
    }

    void reveal(Place place) {
        onSubsystems.set(!components.reveal(place));
        subsystems.reveal(place);
    }

    /** At the end of the series. */
    void addSubsystem() {
        session.commitDraft();
        new SubsystemForm(session.document())
                .ask(workspace.dialogs(), components.activeRow().map(ComponentLine::component))
                .ifPresent(grown -> {
                    SubsystemRow added =
                            grown.subsystems().get(grown.subsystems().size() - 1);
                    session.edit(TEXT.get("edit.addSubsystem", added.name()), document -> grown);
                    if (grown.subsystems().size() == 1) {
                        // It stands in place of the examples, which were what needed a scale.
                        session.shown().set(OptionalColumns.SCALE, OptionalColumns.SCALE.isNeededBy(grown));
                    }
                    subsystems.selectRow(added.id(), false);
                    components.selectRow(added.components().get(0).id(), false);
                });
    }

    /** At the end of the active subsystem. */
    void addComponent() {
        activeSubsystem()
                .ifPresentOrElse(
                        subsystem -> {
                            ComponentRow added = NewRows.component(
                                    session.document(),
                                    subsystem.components().stream().reduce((first, second) -> second),
                                    Names.of(session.document().components()));
                            change(
                                    TEXT.get("edit.addComponent", subsystem.name()),
                                    subsystem.withComponents(
                                            Stream.concat(subsystem.components().stream(), Stream.of(added))
                                                    .toList()));
                            onSubsystems.set(false);
                            components.selectRow(added.id(), false);
                        },
                        this::addSubsystem);
    }

    /** Of the rows that are selected in the table. */
    void duplicate() {
        new RowEdits<>(workspace, table()).duplicate();
    }

    void delete() {
        new RowEdits<>(workspace, table()).delete();
    }

    /** Gives the selected components the opposite state to the active one's. */
    void toggleFailed() {
        Set<RowId> ids = selected();
        components.activeRow().ifPresent(active -> {
            boolean working = !active.component().working().is(true);
            session.edit(
                    TEXT.get(working ? "edit.working" : "edit.failed", ids.size(), active.name()),
                    document -> document.mapComponents(component ->
                            ids.contains(component.id()) ? component.withWorking(Cell.of(working)) : component));
        });
    }

    /** Raises or lowers k of the active subsystem, within 1 to n. */
    void changeRequired(int step) {
        activeSubsystem()
                .ifPresent(subsystem -> setRequired(
                        subsystem,
                        Math.max(
                                1,
                                Math.min(
                                        most(subsystem),
                                        (long) subsystem.required().asDouble() + step))));
    }

    void askRequired() {
        activeSubsystem().filter(subsystem -> most(subsystem) > 0).ifPresent(subsystem -> {
            boolean counted =
                    !tree().hasCapacities(session.document().subsystems().indexOf(subsystem));
            List<String> counts = !counted
                    ? List.of()
                    : LongStream.rangeClosed(1, most(subsystem))
                            .mapToObj(Long::toString)
                            .toList();
            String now = !counted || counts.contains(subsystem.required().plain())
                    ? NumberText.ofUser().format(subsystem.required())
                    : "1";
            workspace
                    .dialogs()
                    .ask(
                            subsystem.name(),
                            List.of(new Dialogs.Question(
                                    TEXT.get(counted ? "form.required" : "form.capacity"), now, counts)),
                            answers -> Optional.empty())
                    .ifPresent(answers -> change(
                            TEXT.get("edit.required", subsystem.name()),
                            subsystem.withRequired(NumberText.ofUser().number(answers.get(0)))));
        });
    }

    private long most(SubsystemRow subsystem) {
        return tree().capacity(session.document().subsystems().indexOf(subsystem))
                .longValue();
    }

    private SubsystemTree tree() {
        return new SubsystemTree(session.document().subsystems());
    }

    /** Puts a component in the place of another, or at the end of a subsystem; or a subsystem into another. */
    void move(Spot from, Spot to) {
        List<SubsystemRow> all = session.document().subsystems();
        SubsystemRow source = all.get(from.subsystem());
        Row moved = from.isComponent() ? source.components().get(from.member()) : source;
        session.edit(
                TEXT.get("edit.move", moved.name(), all.get(to.subsystem()).name()),
                document -> moved instanceof ComponentRow component
                        ? new Grouping(document).move(component, to.subsystem(), to.member())
                        : new Grouping(document).nest(moved.id(), to.subsystem()));
    }

    Optional<SubsystemRow> activeSubsystem() {
        session.commitDraft();
        return onSubsystems.get()
                ? subsystems.activeRow()
                : components.activeRow().map(ComponentLine::home);
    }

    private void setRequired(SubsystemRow subsystem, long required) {
        change(TEXT.get("edit.required", subsystem.name()), subsystem.withRequired(Cell.of((double) required)));
    }

    private void change(String name, SubsystemRow changed) {
        session.edit(
                name,
                document ->
                        document.mapSubsystems(subsystem -> subsystem.id().equals(changed.id()) ? changed : subsystem));
    }
}
