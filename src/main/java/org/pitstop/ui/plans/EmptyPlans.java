package org.pitstop.ui.plans;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.Workspace;

/** In place of the plans: what to do next, or why there are none. */
final class EmptyPlans extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;

    EmptyPlans(Workspace workspace, FrontViewModel fronts) {
        getStyleClass().add("empty-state");
        SolveViewModel solving = workspace.solving();
        FontIcon icon = new FontIcon();
        Label title = Parts.label("", Styles.TITLE_3);
        Label reason = Parts.sentence(Styles.TEXT_MUTED, "reason");
        reason.setId("no-plan-reason");
        Button solve =
                Commands.button(new Command(Command.Group.SOLVE, TEXT.get("solve"), solving::solve), Feather.PLAY);
        solve.getStyleClass().add(Styles.ACCENT);
        Button undo = new Button(TEXT.get("undoRule"));
        undo.setOnAction(event -> fronts.undoRule());
        HBox buttons = new HBox(8, solve, undo);
        buttons.setAlignment(Pos.CENTER);
        buttons.visibleProperty().bind(solving.running().not());
        undo.managedProperty().bind(undo.visibleProperty());
        getChildren().addAll(icon, title, reason, buttons);
        Parts.follow(
                () -> {
                    Optional<Board> failed = fronts.board()
                            .get()
                            .filter(board -> !solving.running().get()
                                    && !solving.outOfDate().get());
                    String state = solving.running().get() ? "solving" : failed.isPresent() ? "none" : "unsolved";
                    icon.setIconCode(failed.isPresent() ? Feather.ALERT_TRIANGLE : Feather.TRENDING_UP);
                    title.setText(TEXT.get("empty." + state));
                    reason.setText(failed.map(Board::reason).orElse(TEXT.get("empty.explanation")));
                    undo.setVisible(failed.isPresent() && fronts.canUndoRule());
                },
                fronts.board(),
                solving.running(),
                solving.outOfDate(),
                workspace.session().undoName());
    }
}
