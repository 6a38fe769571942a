package org.pitstop.ui.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.diagram.Spot;
import org.pitstop.ui.table.RowEdits;
import org.pitstop.ui.table.SheetViewModel;

/** The two tables of the system, the one selection that they share with the diagram, and the diagram's edits. */
final class SystemViewModel {
    private static final Messages TEXT = Messages.of("system");

    final SheetViewModel<ComponentLine> components;
    final SheetViewModel<SubsystemRow> subsystems;
    /** Which table shows, and so whether components or subsystems are selected. */
    final BooleanProperty onSubsystems = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Session session;

    SystemViewModel(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
        components = new SheetViewModel<>(session, new ComponentSheet());
        subsystems = new SheetViewModel<>(session, new SubsystemSheet());
        session.onReplaced(() -> onSubsystems.set(false));
    }

    SheetViewModel<?> table() {
        return onSubsystems.get() ? subsystems : components;
    }

    Set<RowId> selected() {
        return table().selectedRows().stream().map(Row::id).collect(Collectors.toSet());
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
                .ifPresent(added -> {
                    session.edit(
                            TEXT.get("edit.addSubsystem", added.name()),
                            document -> document.withSubsystems(
                                    Stream.concat(document.subsystems().stream(), Stream.of(added))
                                            .toList()));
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
                                        subsystem.components().size(),
                                        (long) subsystem.required().asDouble() + step))));
    }

    void askRequired() {
        activeSubsystem().filter(subsystem -> !subsystem.components().isEmpty()).ifPresent(subsystem -> {
            List<String> counts = IntStream.rangeClosed(
                            1, subsystem.components().size())
                    .mapToObj(Integer::toString)
                    .toList();
            String now = counts.contains(subsystem.required().plain())
                    ? subsystem.required().plain()
                    : "1";
            workspace
                    .dialogs()
                    .ask(
                            subsystem.name(),
                            List.of(new Dialogs.Question(TEXT.get("form.required"), now, counts)),
                            answers -> Optional.empty())
                    .ifPresent(answers -> setRequired(subsystem, Long.parseLong(answers.get(0))));
        });
    }

    /** Puts a component in the place of another, or at the end of a subsystem. */
    void move(Spot from, Spot to) {
        List<SubsystemRow> all = new ArrayList<>(session.document().subsystems());
        SubsystemRow source = all.get(from.subsystem());
        List<ComponentRow> left = new ArrayList<>(source.components());
        ComponentRow moved = left.remove(from.member());
        all.set(from.subsystem(), source.withComponents(left));
        SubsystemRow target = all.get(to.subsystem());
        List<ComponentRow> joined = new ArrayList<>(target.components());
        joined.add(to.isComponent() ? to.member() : joined.size(), moved);
        all.set(to.subsystem(), target.withComponents(joined));
        all.removeIf(subsystem ->
                subsystem.id().equals(source.id()) && subsystem.components().isEmpty());
        session.edit(TEXT.get("edit.move", moved.name(), target.name()), document -> document.withSubsystems(all));
    }

    private Optional<SubsystemRow> activeSubsystem() {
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
