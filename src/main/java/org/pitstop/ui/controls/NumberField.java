package org.pitstop.ui.controls;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.pitstop.io.NumberText;
import org.pitstop.ui.core.Messages;

/** A field for a number from 0 up to a limit, after its label. While the text is no such number, the label says so. */
public final class NumberField extends HBox {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final TextField field = new TextField();
    private final PauseTransition pause = new PauseTransition(Duration.millis(450));
    private final ObservableValue<String> unit;
    private final double most;

    /**
     * The texts are under {@code id}, {@code id.tip} and {@code id.bad}.
     *
     * @param entered hears of a valid number, or of an emptied field, on Enter, on leaving, and after a pause in typing
     */
    public NumberField(
            Messages text, String id, ObservableValue<String> unit, double most, Consumer<OptionalDouble> entered) {
        this.unit = unit;
        this.most = most;
        getStyleClass().add("number-field");
        setMinWidth(USE_PREF_SIZE);
        field.setId(id);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setAccessibleText(text.get(id));
        Tips.set(field, text.get(id + ".tip"));
        Label label = new Label(text.get(id));
        label.setLabelFor(field);
        Label after = new Label();
        after.textProperty().bind(unit);
        Parts.showWhen(after.textProperty().isNotEmpty(), after);
        getChildren().addAll(label, field, after);

        Runnable commit = () -> {
            pause.stop();
            if (!isBad()) {
                entered.accept(value());
            }
        };
        pause.setOnFinished(event -> commit.run());
        field.setOnAction(event -> commit.run());
        field.textProperty().subscribe(() -> {
            field.pseudoClassStateChanged(DANGER, isBad());
            label.pseudoClassStateChanged(DANGER, isBad());
            label.setText(text.get(isBad() ? id + ".bad" : id));
            pause.playFromStart();
        });
        field.focusedProperty().subscribe(() -> {
            if (pause.getStatus() == Animation.Status.RUNNING) {
                commit.run();
            }
        });
    }

    /** What an empty field stands for. */
    public void setPrompt(String prompt) {
        field.setPromptText(prompt);
    }

    /** Nobody hears of it. */
    public void setText(String text) {
        field.setText(text);
        pause.stop();
    }

    private boolean isBad() {
        return !field.getText().isBlank() && value().isEmpty();
    }

    private OptionalDouble value() {
        return NumberText.ofUser().decimal(field.getText().replace(unit.getValue(), "")).stream()
                .mapToDouble(BigDecimal::doubleValue)
                .filter(number -> number >= 0 && number <= most)
                .findFirst();
    }
}
