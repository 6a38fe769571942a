package org.pitstop.ui.reading;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.document.Difference;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** Questions on the left, and on the right what will change in the document, or else what is wrong. */
public final class PreviewDialog {
    private static final Messages TEXT = Messages.of("reading");

    private final Label heading = Parts.label("", Styles.TITLE_4);
    private final Label summary = Parts.sentence(Styles.TEXT_BOLD);
    private final Label warnings = Parts.sentence(Styles.WARNING);
    private final Label notes = Parts.sentence(Styles.TEXT_MUTED);
    private final ChangesTable changes = new ChangesTable();
    private final ListView<String> problems = ReadingPane.problems();
    private final ScrollPane left;
    private final OwnedDialog dialog;
    private final Node button;

    /**
     * @param options go below the changes
     * @param apply returns whether the dialog may close
     */
    public PreviewDialog(
            String title,
            String action,
            String id,
            Node questions,
            List<? extends Node> options,
            BooleanSupplier apply) {
        left = new ScrollPane(questions);
        left.setFitToWidth(true);
        left.setMinWidth(330);
        left.setPrefWidth(330);
        left.managedProperty().bind(left.visibleProperty());
        Parts.showWhen(heading.textProperty().isNotEmpty(), heading);
        Parts.showWhen(Bindings.isNotEmpty(problems.getItems()), problems);
        Parts.showWhen(Bindings.isEmpty(problems.getItems()), changes);
        GradualBox right = new GradualBox(8);
        right.show(Stream.concat(Stream.of(summary, warnings, changes, problems, notes), options.stream())
                .toList());
        HBox.setHgrow(right, Priority.ALWAYS);
        right.setPrefWidth(0);
        HBox body = new HBox(14, left, right);
        body.setPrefHeight(0);
        body.setMinHeight(0);
        changes.setMinHeight(0);
        VBox.setVgrow(body, Priority.ALWAYS);
        GradualBox content = new GradualBox(10, heading, body);
        content.getStyleClass().add("import");
        content.setPrefSize(1020, 520);
        content.setMinHeight(0);

        dialog = new OwnedDialog(title, "imports", content);
        ButtonType ok = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(ok, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        button = dialog.getDialogPane().lookupButton(ok);
        button.setId(id);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            if (!apply.getAsBoolean()) {
                event.consume();
            }
        });
    }

    public void open(Runnable closed) {
        dialog.setOnHidden(event -> closed.run());
        // Else Cancel takes the focus, while there is no other control yet.
        dialog.getDialogPane().getContent().requestFocus();
        dialog.show();
    }

    public void close() {
        dialog.close();
    }

    public void allowApply(boolean allowed) {
        button.setDisable(!allowed);
    }

    public void showQuestions(boolean any) {
        left.setVisible(any);
    }

    public void setHeading(String text) {
        heading.setText(text);
    }

    public void setSummary(String text, boolean blocked) {
        summary.setText(text);
        summary.pseudoClassStateChanged(PseudoClass.getPseudoClass("blocked"), blocked);
    }

    /** Any problems take the place of the changes. */
    public void setOutcome(List<Difference> differences, List<String> bad, List<String> doubts, List<String> remarks) {
        changes.getItems().setAll(differences);
        problems.getItems().setAll(bad);
        warnings.setText(String.join(" ", doubts));
        notes.setText(String.join(" ", remarks));
    }
}
