package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.NextBreakViewModel.Row;

/** Asks which components failed during the mission, and how old each now is. */
final class NextBreakDialog {
    private static final Messages TEXT = PlansScreen.TEXT;

    private NextBreakDialog() {}

    static void show(NextBreakViewModel model) {
        Label explanation = Parts.sentence();
        explanation.setText(model.explanation());
        Label cleared = Parts.sentence(Styles.TEXT_MUTED);
        cleared.setText(model.cleared());
        Label objection = Parts.sentence(Styles.DANGER);
        objection.textProperty().bind(model.objection());
        TextField search = new TextField();
        search.setPromptText(TEXT.get("next.find"));
        search.setAccessibleText(TEXT.get("next.find"));
        ListView<Row> list = new ListView<>();
        list.setId("next-rows");
        list.setFocusTraversable(false);
        list.setFixedCellSize(34);
        list.setCellFactory(view -> new RowCell());
        VBox.setVgrow(list, Priority.ALWAYS);
        search.textProperty()
                .subscribe(text -> list.getItems()
                        .setAll(model.rows().stream()
                                .filter(row -> row.address()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(text.strip().toLowerCase(Locale.ROOT)))
                                .toList()));
        HBox header = new HBox(
                Parts.label(TEXT.get("next.failed"), "subject"),
                new Spacer(),
                Parts.label(Figures.header(TEXT.get("next.age"), model.ageUnit()), "subject"));
        VBox content = new VBox(
                8,
                Parts.label(TEXT.get("next.title"), Styles.TITLE_4),
                explanation,
                search,
                header,
                list,
                cleared,
                objection);
        content.getStyleClass().addAll("parts", "next-break");
        content.setPrefSize(600, 520);

        OwnedDialog dialog = new OwnedDialog(TEXT.get("next.window"), Workspace.PLANS, content);
        ButtonType save = new ButtonType(TEXT.get("next.save"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(save, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Node button = dialog.getDialogPane().lookupButton(save);
        button.setId("save-next");
        button.addEventFilter(
                ActionEvent.ACTION,
                event -> model.save()
                        .ifPresentOrElse(file -> Platform.runLater(() -> model.offer(file)), event::consume));
        dialog.show();
    }

    /** Its fields write straight to the row that it shows, so nothing typed is lost when the list scrolls. */
    private static final class RowCell extends ListCell<Row> {
        private final CheckBox failed = new CheckBox();
        private final Label job = Parts.label("", "caption");
        private final TextField age = new TextField();
        private final HBox line = new HBox(10, failed, new Spacer(), job, age);

        RowCell() {
            setPrefWidth(0);
            line.setAlignment(Pos.CENTER_LEFT);
            failed.setMnemonicParsing(false);
            age.setAlignment(Pos.CENTER_RIGHT);
            age.setPrefWidth(110);
            age.setMinWidth(USE_PREF_SIZE);
            failed.selectedProperty()
                    .addListener((property, was, now) -> Optional.ofNullable(getItem())
                            .ifPresent(row -> row.failed().set(now)));
            age.textProperty()
                    .addListener((property, was, now) -> Optional.ofNullable(getItem())
                            .ifPresent(row -> row.age().set(now)));
            // Tab can reach only the rows that have cells, so the list scrolls ahead of it.
            line.focusWithinProperty().addListener((property, was, focused) -> {
                if (focused && getListView().lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                    flow.scrollTo(Math.max(0, getIndex() - 1));
                    flow.scrollTo(Math.min(getListView().getItems().size() - 1, getIndex() + 1));
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(empty ? null : line);
            if (row != null) {
                failed.setText(row.address());
                failed.setSelected(row.failed().get());
                failed.setDisable(!row.ran());
                job.setText(row.job());
                if (!age.getText().equals(row.age().get())) {
                    age.setText(row.age().get());
                }
                age.setAccessibleText(TEXT.get("next.ageOf", row.address()));
            }
        }
    }
}
