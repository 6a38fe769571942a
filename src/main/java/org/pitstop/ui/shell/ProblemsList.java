package org.pitstop.ui.shell;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.document.Place;
import org.pitstop.document.Problem;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;

/** Every error and warning. A click, or Enter, goes to its cell. */
final class ProblemsList extends ListView<Problem> {
    private static final Messages TEXT = Messages.of("shell");

    ProblemsList(Session session, Consumer<Place> reveal) {
        setId("problems");
        setAccessibleText(TEXT.get("problems"));
        setPlaceholder(new Label(TEXT.get("problems.none")));
        itemsProperty()
                .bind(session.validation().map(validation -> FXCollections.observableList(validation.problems())));
        setCellFactory(list -> new Line(reveal));
        setOnKeyPressed(event -> {
            Problem problem = getItems().isEmpty()
                    ? null
                    : getItems().get(Math.max(0, getFocusModel().getFocusedIndex()));
            if (event.getCode() == KeyCode.ENTER && problem != null) {
                reveal.accept(problem.place());
            }
        });
    }

    private static final class Line extends ListCell<Problem> {
        Line(Consumer<Place> reveal) {
            setOnMouseClicked(
                    event -> Optional.ofNullable(getItem()).map(Problem::place).ifPresent(reveal));
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setText(problem == null ? null : problem.message());
            setGraphic(
                    problem == null
                            ? null
                            : new FontIcon(problem.isError() ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE));
            pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), problem != null && problem.isError());
        }
    }
}
