package org.pitstop.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.solver.auto.AutoSolver;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The menus and the toolbar, on one line to leave the height to the screens. */
final class TopBar extends HBox {
    private static final Messages TEXT = Messages.of("shell");

    TopBar(Workspace workspace, Menus menus) {
        getStyleClass().add("top-bar");
        ComboBox<String> solver = new ComboBox<>(FXCollections.observableArrayList(Solvers.names()));
        solver.setId("solver");
        solver.setAccessibleText(TEXT.get("solver"));
        Tips.set(solver, TEXT.get("solver.tip"));
        solver.valueProperty().bindBidirectional(workspace.solving().solver());
        solver.setConverter(Parts.named(name -> TEXT.get("solver." + name)));
        // The Solve menu has the choice. Here it is a reminder that it is not the usual one.
        Parts.showWhen(workspace.solving().solver().map(name -> !name.equals(AutoSolver.NAME)), solver);

        Button solve = Commands.button(menus.solve(), Feather.PLAY);
        solve.setId("solve");
        solve.getStyleClass().add(Styles.ACCENT);
        HBox tools = new HBox(
                Commands.iconButton(menus.undo(), Feather.CORNER_UP_LEFT),
                Commands.iconButton(menus.redo(), Feather.CORNER_UP_RIGHT),
                Commands.iconButton(menus.save(), Feather.SAVE),
                solver,
                solve);
        tools.getStyleClass().add("tools");
        tools.visibleProperty().bind(workspace.session().isOpen());
        setHgrow(menus, Priority.ALWAYS);
        getChildren().addAll(menus, tools);
    }
}
