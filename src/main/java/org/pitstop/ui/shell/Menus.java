package org.pitstop.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.pitstop.io.Sample;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.FilesViewModel;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.Workspace;

/** The menu bar: the window's own commands, and those that the screens add. */
final class Menus extends MenuBar {
    private static final Messages TEXT = Messages.of("shell");

    private final Workspace workspace;
    private final List<Command> added;
    private final BooleanProperty problemsShown;

    Menus(
            Workspace workspace,
            List<Screen> screens,
            List<Command> added,
            BooleanProperty problemsShown,
            Runnable quit) {
        this.workspace = workspace;
        this.added = added;
        this.problemsShown = problemsShown;
        setUseSystemMenuBar(true);
        getMenus().addAll(List.of(file(quit), edit(), solving(), view(screens), help()));
    }

    /** If Alt comes up before the letter that opened a menu, the bar takes it for Alt alone, and closes that menu again. */
    void keepOpen(KeyEvent released) {
        if (released.getCode() == KeyCode.ALT && getMenus().stream().anyMatch(Menu::isShowing)) {
            released.consume();
        }
    }

    Command solve() {
        return onDocument("solve", "F5", () -> {
            if (workspace.solving().solve()) {
                workspace.screen().set(Workspace.PLANS);
            } else {
                problemsShown.set(true);
            }
        });
    }

    Command save() {
        return onDocument("menu.save", "Shortcut+S", workspace.files()::save);
    }

    Command undo() {
        return command("menu.undo", "Shortcut+Z", workspace.session()::undo)
                .enabledWhen(workspace.session().undoName().isNotEmpty());
    }

    Command redo() {
        return command("menu.redo", "Shortcut+Y", workspace.session()::redo)
                .enabledWhen(workspace.session().redoName().isNotEmpty());
    }

    private Menu file(Runnable quit) {
        FilesViewModel files = workspace.files();
        Menu recent = new Menu(TEXT.get("menu.recent"));
        follow(files.recent().paths(), () -> {
            recent.getItems()
                    .setAll(files.recent().paths().stream()
                            .map(path -> Commands.item(
                                    new Command(Command.Group.FILE, path.toString(), () -> files.open(path))))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        Menu samples = new Menu(TEXT.get("menu.samples"));
        for (Sample sample : Sample.values()) {
            samples.getItems().add(Commands.item(command("sample." + sample.id(), "", () -> files.open(sample))));
        }
        Menu menu = new Menu(TEXT.get("menu.file"));
        section(
                menu,
                command("menu.new", "Shortcut+N", files::createNew),
                command("menu.open", "Shortcut+O", files::open));
        menu.getItems().addAll(List.of(recent, samples));
        section(menu, save(), onDocument("menu.saveAs", "Shortcut+Shift+S", files::saveAs));
        section(menu, addedTo(Command.Group.IMPORT));
        Menu exports = new Menu(TEXT.get("menu.export"));
        section(exports, addedTo(Command.Group.EXPORT));
        menu.getItems().add(exports);
        section(menu, addedTo(Command.Group.FILE));
        section(menu, onDocument("menu.close", "Shortcut+W", files::close), command("menu.quit", "Shortcut+Q", quit));
        return menu;
    }

    private Menu edit() {
        Menu menu = new Menu(TEXT.get("menu.edit"));
        section(menu, undo(), redo());
        menu.getItems()
                .get(0)
                .textProperty()
                .bind(workspace.session().undoName().map(name -> TEXT.get("menu.undo") + " " + name));
        menu.getItems()
                .get(1)
                .textProperty()
                .bind(workspace.session().redoName().map(name -> TEXT.get("menu.redo") + " " + name));
        section(menu, addedTo(Command.Group.EDIT));
        int fixed = menu.getItems().size();
        follow(workspace.editCommands(), () -> {
            menu.getItems().remove(fixed, menu.getItems().size());
            section(menu, workspace.editCommands().toArray(Command[]::new));
        });
        return menu;
    }

    private Menu solving() {
        SolveViewModel solving = workspace.solving();
        Menu menu = new Menu(TEXT.get("menu.solve"));
        section(menu, solve(), command("stop", "Shift+F5", solving::stop).enabledWhen(solving.running()));
        menu.getItems().add(solvers());
        section(menu, addedTo(Command.Group.SOLVE));
        return menu;
    }

    private Menu solvers() {
        Menu menu = new Menu(TEXT.get("solver"));
        ToggleGroup group = new ToggleGroup();
        for (String name : Solvers.names()) {
            RadioMenuItem item = new RadioMenuItem(TEXT.get("solver." + name));
            item.setToggleGroup(group);
            item.setOnAction(event -> workspace.solving().solver().set(name));
            workspace.solving().solver().subscribe(chosen -> item.setSelected(name.equals(chosen)));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu view(List<Screen> screens) {
        Menu menu = new Menu(TEXT.get("menu.view"));
        for (int i = 0; i < screens.size(); i++) {
            String id = screens.get(i).id();
            menu.getItems()
                    .add(Commands.item(new Command(
                            Command.Group.VIEW,
                            Messages.of(id).get("title"),
                            "Shortcut+" + (i + 1),
                            workspace.session().isOpen(),
                            () -> workspace.screen().set(id))));
        }
        menu.getItems()
                .addAll(List.of(
                        new SeparatorMenuItem(),
                        check("problems", "F8", problemsShown),
                        check("menu.dark", "Shortcut+Shift+T", workspace.dark())));
        section(menu, addedTo(Command.Group.VIEW));
        return menu;
    }

    private Menu help() {
        Menu menu = new Menu(TEXT.get("menu.help"));
        section(menu, addedTo(Command.Group.HELP));
        section(menu, command("about", "", () -> About.show(workspace)));
        return menu;
    }

    private Command[] addedTo(Command.Group group) {
        return added.stream().filter(command -> command.group() == group).toArray(Command[]::new);
    }

    private Command onDocument(String key, String shortcut, Runnable action) {
        return command(key, shortcut, action).enabledWhen(workspace.session().isOpen());
    }

    private static Command command(String key, String shortcut, Runnable action) {
        return new Command(Command.Group.FILE, TEXT.get(key), action).withShortcut(shortcut);
    }

    private static MenuItem check(String key, String shortcut, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(TEXT.get(key));
        item.setAccelerator(KeyCombination.valueOf(shortcut));
        item.selectedProperty().bindBidirectional(state);
        return item;
    }

    private static void section(Menu menu, Command... commands) {
        if (commands.length > 0 && !menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        menu.getItems().addAll(Stream.of(commands).map(Commands::item).toList());
    }

    private static void follow(Observable source, Runnable update) {
        source.addListener(changed -> update.run());
        update.run();
    }
}
