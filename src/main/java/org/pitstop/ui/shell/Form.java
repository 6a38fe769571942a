package org.pitstop.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.pitstop.ui.core.Dialogs;

/** The fields of a dialog that asks for a few values. */
final class Form extends GridPane {
    /** With more, the lines are packed closer, to fit a small screen. */
    private static final int MOST_ROOMY_LINES = 6;

    private final List<Control> fields = new ArrayList<>();
    private final List<Supplier<String>> answers = new ArrayList<>();
    private final Label objection = new Label();

    Form(List<Dialogs.Question> questions) {
        getStyleClass().add("form");
        pseudoClassStateChanged(PseudoClass.getPseudoClass("long"), questions.size() > MOST_ROOMY_LINES);
        for (Dialogs.Question question : questions) {
            Control field = field(question);
            field.setPrefWidth(220);
            field.setAccessibleText(question.label());
            Label label = new Label(question.label());
            label.setLabelFor(field);
            addRow(fields.size(), label, field);
            fields.add(field);
        }
        objection.getStyleClass().add(Styles.DANGER);
        objection.setWrapText(true);
        objection.setPrefSize(420, 64);
        add(objection, 0, fields.size(), 2, 1);
    }

    List<String> answers() {
        return answers.stream().map(Supplier::get).toList();
    }

    void object(String reason) {
        objection.setText(reason);
    }

    void focusFirst() {
        fields.get(0).requestFocus();
    }

    private Control field(Dialogs.Question question) {
        if (question.choices().isEmpty()) {
            TextField text = new TextField(question.initial());
            answers.add(text::getText);
            return text;
        }
        ComboBox<String> choice = new ComboBox<>(FXCollections.observableArrayList(question.choices()));
        choice.setValue(question.initial());
        choice.setEditable(question.open());
        // As in a text field, typing replaces what is there.
        choice.focusedProperty().subscribe(focused -> {
            if (focused) {
                Platform.runLater(choice.getEditor()::selectAll);
            }
        });
        answers.add(question.open() ? choice.getEditor()::getText : choice::getValue);
        return choice;
    }
}
