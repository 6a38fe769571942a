package org.pitstop.ui.plans;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.EmptyState;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.Workspace;

/** In place of the plans: what to do next, or why there are none. */
final class EmptyPlans extends EmptyState {
    private static final Messages TEXT = PlansScreen.TEXT;

    EmptyPlans(Workspace workspace, FrontViewModel fronts) {
        SolveViewModel solving = workspace.solving();
        Button solve =
                Commands.button(new Command(Command.Group.SOLVE, TEXT.get("solve"), solving::solve), Feather.PLAY);
        Button undo = new Button(TEXT.get("undoRule"));
        undo.setOnAction(event -> fronts.undoRule());
        Parts.follow(
                () -> {
                    Optional<Board> failed = fronts.board()
                            .get()
                            .filter(board -> !solving.outOfDate().get());
                    if (solving.running().get()) {
                        say(Feather.TRENDING_UP, TEXT.get("empty.solving"), TEXT.get("empty.explanation"), List.of());
                    } else if (failed.isPresent()) {
                        say(
                                Feather.ALERT_TRIANGLE,
                                TEXT.get("empty.none"),
                                failed.get().reason(),
                                fronts.canUndoRule() ? List.of(solve, undo) : List.of(solve));
                    } else {
                        say(
                                Feather.TRENDING_UP,
                                TEXT.get("empty.unsolved"),
                                TEXT.get("empty.explanation"),
                                List.of(solve));
                    }
                },
                fronts.board(),
                solving.running(),
                solving.outOfDate(),
                workspace.session().undoName());
    }
}
