package org.pitstop.ui.shell;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.Workspace;

/** The state of the solver and of the document, with progress and Stop. */
final class StatusLine extends HBox {
    private static final Messages TEXT = Messages.of("shell");

    StatusLine(Workspace workspace, BooleanProperty problemsShown) {
        getStyleClass().add("status-line");
        SolveViewModel solving = workspace.solving();
        Label status = new Label();
        status.setId("status");
        // A notice is news, so in a narrow window it wraps, and the status gives way.
        status.minWidthProperty().bind(workspace.notice().map(text -> text.isEmpty() ? USE_PREF_SIZE : 0));
        status.textProperty().bind(solving.status());
        Label stale = new Label(TEXT.get("status.outOfDate"), new FontIcon(Feather.CLOCK));
        stale.setId("out-of-date");
        stale.setMinWidth(USE_PREF_SIZE);
        stale.getStyleClass().add(Styles.WARNING);
        Label notice = new Label();
        notice.setId("notice");
        notice.setWrapText(true);
        notice.textProperty().bind(workspace.notice());
        notice.getStyleClass().add(Styles.TEXT_MUTED);

        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText(TEXT.get("status.solving"));
        progress.progressProperty()
                .bind(Bindings.when(solving.running()).then(solving.progress()).otherwise(0));
        Button stop =
                Commands.button(new Command(Command.Group.SOLVE, TEXT.get("stop"), solving::stop), Feather.SQUARE);
        stop.setId("stop");

        showWhen(solving.outOfDate(), stale);
        showWhen(solving.running(), progress, stop);
        showWhen(workspace.session().isOpen(), this);
        getChildren()
                .addAll(
                        status,
                        stale,
                        notice,
                        new Spacer(),
                        progress,
                        stop,
                        problems(workspace.session(), problemsShown));
    }

    private static Button problems(Session session, BooleanProperty shown) {
        Button button = new Button();
        button.setId("show-problems");
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> shown.set(!shown.get()));
        session.validation().subscribe(validation -> {
            int errors = validation.errors().size();
            int warnings = validation.problems().size() - errors;
            button.setText(
                    errors + warnings == 0
                            ? TEXT.get("problems.none")
                            : TEXT.get(
                                    errors == 0
                                            ? "problems.warnings"
                                            : warnings == 0 ? "problems.errors" : "problems.both",
                                    errors,
                                    warnings));
            button.setGraphic(new FontIcon(
                    errors > 0 ? Feather.X_CIRCLE : warnings > 0 ? Feather.ALERT_TRIANGLE : Feather.CHECK));
            button.getStyleClass()
                    .setAll("button", Styles.FLAT, errors > 0 ? Styles.DANGER : warnings > 0 ? "suspicious" : "clean");
        });
        return button;
    }

    private static void showWhen(ObservableValue<Boolean> condition, Node... nodes) {
        for (Node node : nodes) {
            node.visibleProperty().bind(condition);
            node.managedProperty().bind(condition);
        }
    }
}
