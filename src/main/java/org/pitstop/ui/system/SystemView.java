package org.pitstop.ui.system;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.Extra;
import org.pitstop.document.Grouping;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.diagram.BlockDiagram;
import org.pitstop.ui.diagram.DocumentDiagram;
import org.pitstop.ui.diagram.Spot;
import org.pitstop.ui.table.ExtrasMenu;
import org.pitstop.ui.table.SheetView;

/** The general fields, then the diagram beside the curves, then one of the two tables. */
final class SystemView extends BorderPane {
    private static final Messages TEXT = Messages.of("system");

    private final Workspace workspace;
    private final SystemViewModel model;
    private final GeneralFields general;
    private final BlockDiagram diagram;
    private final LifeCurves curves = new LifeCurves();
    private final SheetView<ComponentLine> components;
    private final SheetView<SubsystemRow> subsystems;
    private final SystemSplit split;
    private DocumentDiagram content;

    SystemView(Workspace workspace, SystemViewModel model) {
        this.workspace = workspace;
        this.model = model;
        Session session = workspace.session();
        general = new GeneralFields(workspace);
        content = new DocumentDiagram(session.document(), session.validation().get());
        diagram = new BlockDiagram(content, workspace.dark());
        diagram.setId("diagram");
        makeEditable();

        Command addSubsystem = new Command(Command.Group.EDIT, TEXT.get("addSubsystem"), model::addSubsystem);
        components = table("components", new SheetView<>(workspace, model.components, TEXT.get("components")), false);
        Button add = Commands.button(addSubsystem, Feather.PLUS_SQUARE);
        add.getStyleClass().add(Styles.FLAT);
        components.addTool(add);
        subsystems = table(
                "subsystems",
                new SheetView<>(workspace, model.subsystems, TEXT.get("subsystems"), model::addSubsystem),
                true);

        components.addTool(groupMenu());
        components.addTool(
                new ExtrasMenu(workspace, "components", Extra.MTBF, Extra.CAPACITY, Extra.PRECEDENCE, Extra.DETAILS));
        subsystems.addTool(groupMenu());
        subsystems.addTool(new ExtrasMenu(workspace, "subsystems", Extra.ACCESS, Extra.OPENING, Extra.CAPACITY));

        SplitPane pictures = new SplitPane(diagram, curves);
        pictures.setDividerPositions(0.66);
        split = new SystemSplit(pictures, List.of(components, subsystems));
        setTop(general);
        setCenter(split);
        setMinSize(0, 0);

        session.documentProperty().addListener((property, was, document) -> {
            content = new DocumentDiagram(document, session.validation().get());
            diagram.show(content);
            showSelection();
        });
        session.onReplaced(diagram::resetView);
        model.components.onChanged(this::showSelection);
        model.subsystems.onChanged(this::showSelection);
        model.marked.addListener((property, was, now) -> showSelection());
        model.onSubsystems.addListener((property, was, now) -> showSelection());
        workspace.dark().addListener((property, was, now) -> showSelection());
        showSelection();
    }

    void reveal(Place place) {
        if (!general.reveal(place)) {
            split.showCells();
            model.reveal(place);
            focusTable();
        }
    }

    void focusTable() {
        (model.onSubsystems.get() ? subsystems : components).focusCells();
    }

    private void makeEditable() {
        diagram.setOnPick(model::pick);
        diagram.setOnMark(model::mark);
        diagram.setOnDrop(model::move);
        diagram.setOnActivate(spot -> {
            if (spot.isComponent()) {
                model.toggleFailed();
            } else {
                model.askRequired();
            }
        });
        ObservableValue<Boolean> any = model.subsystems.hasRows().or(model.components.hasRows());
        diagram.offer(
                Stream.concat(
                                Stream.of(
                                        command("toggleFailed", "Space", model::toggleFailed)
                                                .enabledWhen(
                                                        model.onSubsystems.not().and(model.components.hasRows())),
                                        command("addComponent", "Shortcut+Enter", model::addComponent),
                                        command("addSubsystem", "", model::addSubsystem),
                                        command("duplicate", "Shortcut+Shift+D", model::duplicate)
                                                .enabledWhen(any),
                                        command("delete", "Delete", model::delete)
                                                .enabledWhen(any),
                                        command("requireMore", "Shortcut+Up", () -> model.changeRequired(1))
                                                .enabledWhen(any),
                                        command("requireFewer", "Shortcut+Down", () -> model.changeRequired(-1))
                                                .enabledWhen(any)),
                                groupCommands().stream())
                        .toList(),
                workspace);
    }

    private List<Command> groupCommands() {
        return Stream.of(
                        command("group.TRAIN", "Shortcut+G", () -> model.group(Grouping.Kind.TRAIN)),
                        command("group.PARALLEL", "", () -> model.group(Grouping.Kind.PARALLEL)),
                        command("group.STANDBY", "", () -> model.group(Grouping.Kind.STANDBY)),
                        command(
                                "ungroup",
                                "Shortcut+Shift+G",
                                () -> model.activeSubsystem().ifPresent(model.grouping::ungroup)),
                        command("moveOut", "", () -> model.activeSubsystem().ifPresent(model.grouping::moveOut)),
                        command(
                                "copies.command",
                                "",
                                () -> model.activeSubsystem().ifPresent(model.grouping::duplicate)))
                .map(command -> command.enabledWhen(model.subsystems.hasRows()))
                .toList();
    }

    private Node groupMenu() {
        MenuButton menu = new MenuButton(TEXT.get("group"));
        menu.getStyleClass().addAll(Styles.FLAT, "extras", "group-as");
        menu.setMinWidth(USE_PREF_SIZE);
        groupCommands().forEach(command -> menu.getItems().add(Commands.item(command.withShortcut(""))));
        return menu;
    }

    private static Command command(String key, String shortcut, Runnable action) {
        return new Command(Command.Group.EDIT, TEXT.get(key), action).withShortcut(shortcut);
    }

    private <R extends Row> SheetView<R> table(String id, SheetView<R> view, boolean ofSubsystems) {
        view.setId(id);
        HBox tabs = new HBox(tab("components", false, ofSubsystems), tab("subsystems", true, ofSubsystems));
        tabs.getStyleClass().add("tabs");
        view.lead(tabs);
        model.onSubsystems.subscribe(shown -> {
            view.setVisible(shown == ofSubsystems);
            view.setFirstFocus(shown == ofSubsystems);
        });
        return view;
    }

    private ToggleButton tab(String key, boolean leadsToSubsystems, boolean onSubsystems) {
        ToggleButton tab = new ToggleButton(TEXT.get(key));
        tab.getStyleClass().add(leadsToSubsystems ? Styles.RIGHT_PILL : Styles.LEFT_PILL);
        tab.setMinWidth(USE_PREF_SIZE);
        tab.setSelected(leadsToSubsystems == onSubsystems);
        tab.setOnAction(event -> {
            tab.setSelected(leadsToSubsystems == onSubsystems);
            model.onSubsystems.set(leadsToSubsystems);
            focusTable();
            event.consume();
        });
        return tab;
    }

    private void showSelection() {
        Set<RowId> selected = model.selected();
        diagram.select(
                model.activeSpot().orElse(Spot.ofSubsystem(0)),
                spot -> selected.contains(content.row(spot).id()));
        diagram.say(model.sentence());
        curves.show(
                workspace.session().document(),
                model.components
                        .activeRow()
                        .map(ComponentLine::component)
                        .filter(component -> !model.onSubsystems.get()),
                workspace.dark().get());
    }
}
