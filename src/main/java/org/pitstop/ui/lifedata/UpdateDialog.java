package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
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
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.StyleSheets;
import org.pitstop.ui.reading.ChangesTable;
import org.pitstop.ui.reading.ReadingPane;

/** The few questions on the left, and on the right what the history will change. */
final class UpdateDialog {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private final UpdateViewModel model;
    private final VBox questions = new VBox();
    private final Label summary = Parts.sentence(Styles.TEXT_BOLD);
    private final Label warnings = Parts.sentence(Styles.WARNING);
    private final Label notes = Parts.sentence(Styles.TEXT_MUTED);
    private final ChangesTable changes = new ChangesTable();
    private final ListView<String> problems = ReadingPane.problems();

    UpdateDialog(UpdateViewModel model) {
        this.model = model;
    }

    void show() {
        questions.getStyleClass().add("reading");
        questions.getStylesheets().add(StyleSheets.of("reading"));
        ScrollPane left = new ScrollPane(questions);
        left.setFitToWidth(true);
        left.setMinWidth(290);
        left.setPrefWidth(290);
        Parts.showWhen(Bindings.isNotEmpty(questions.getChildren()), left);
        Parts.showWhen(Bindings.isNotEmpty(problems.getItems()), problems);
        Parts.showWhen(Bindings.isEmpty(problems.getItems()), changes);
        summary.setText(TEXT.get("busy"));
        VBox right = new VBox(8, summary, warnings, changes, problems, notes);
        HBox.setHgrow(right, Priority.ALWAYS);
        right.setPrefWidth(0);
        HBox body = new HBox(14, left, right);
        body.setPrefSize(1000, 500);
        body.getStyleClass().add("import");

        OwnedDialog dialog = new OwnedDialog(TEXT.get("update.title"), "imports", body);
        ButtonType apply = new ButtonType(TEXT.get("update.apply"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(apply, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Node button = dialog.getDialogPane().lookupButton(apply);
        button.setId("apply-history");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            if (!model.apply()) {
                event.consume();
            }
        });
        Parts.follow(() -> button.setDisable(!model.canApply()), model.busy(), model.preview());
        model.preview()
                .subscribe(
                        preview -> preview.ifPresent(shown -> ReadingPane.keepingFocus(questions, () -> fill(shown))));
        dialog.setOnHidden(event -> model.cancel());
        dialog.show();
    }

    private void fill(UpdateViewModel.Preview shown) {
        questions.getChildren().clear();
        if (model.hasOwnPlant()) {
            ask(
                    "update-target",
                    TEXT.get("update.target"),
                    List.of(TEXT.get("update.open"), TEXT.get("update.fresh")),
                    shown.fresh() ? 1 : 0,
                    index -> model.startAfresh(index == 1));
        }
        if (shown.asksNeeded()) {
            List<UpdateViewModel.Needed> rules = List.of(UpdateViewModel.Needed.values());
            ask(
                    "update-needed",
                    TEXT.get("update.needed"),
                    rules.stream()
                            .map(rule -> TEXT.get("update.needed." + rule))
                            .toList(),
                    shown.needed().map(rules::indexOf).orElse(-1),
                    index -> model.need(rules.get(index)));
        }
        for (UpdateViewModel.FactorUse use : shown.factors()) {
            ask(
                    "update-factor-" + questions.getChildren().size(),
                    TEXT.get("update.factor", use.code()),
                    Stream.concat(Stream.of(TEXT.get("update.factor.none")), use.candidates().stream())
                            .toList(),
                    use.candidates().indexOf(use.action()) + 1,
                    index -> model.giveFactor(
                            use.code(), index == 0 ? "" : use.candidates().get(index - 1)));
        }
        summary.setText(
                !shown.problems().isEmpty()
                        ? TEXT.get("update.bad")
                        : shown.differences().isEmpty()
                                ? TEXT.get("update.same")
                                : TEXT.get("update.summary", shown.matched()));
        warnings.setText(String.join(" ", shown.warnings()));
        notes.setText(shown.notes().stream().limit(6).collect(Collectors.joining(" ")));
        changes.getItems().setAll(shown.differences());
        problems.getItems().setAll(shown.problems());
    }

    private void ask(String id, String question, List<String> options, int said, Consumer<Integer> picked) {
        questions
                .getChildren()
                .add(ReadingPane.question(question, said < 0, ReadingPane.list(id, question, options, said, picked)));
    }
}
