package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.Document;
import org.pitstop.document.RowId;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** Asks which components get the fit. Those of the fitted type are ticked to begin with. */
final class ApplyDialog {
    private static final Messages TEXT = LifeDataViewModel.TEXT;

    private record Item(RowId id, String text, BooleanProperty ticked) {
        @Override
        public String toString() {
            return text;
        }
    }

    private ApplyDialog() {}

    static void show(Document document, LifeDataViewModel model) {
        Set<RowId> suggested = model.suggested();
        List<Item> items = ComponentLine.of(document).stream()
                .sorted(Comparator.comparing(line -> !suggested.contains(line.id())))
                .map(line -> new Item(
                        line.id(),
                        TEXT.get(
                                "apply.item",
                                line.subsystem(),
                                line.name(),
                                line.component().actionSet()),
                        new SimpleBooleanProperty(suggested.contains(line.id()))))
                .toList();
        ListView<Item> list = new ListView<>();
        list.setAccessibleText(TEXT.get("apply.title"));
        list.getStyleClass().add(Styles.DENSE);
        list.setCellFactory(CheckBoxListCell.forListView(Item::ticked));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && list.isFocused()) {
                list.getSelectionModel()
                        .getSelectedItems()
                        .forEach(item -> item.ticked().set(!item.ticked().get()));
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        TextField filter = new TextField();
        filter.setPromptText(TEXT.get("apply.filter"));
        filter.setAccessibleText(TEXT.get("apply.filter"));
        filter.textProperty()
                .subscribe(text -> list.getItems()
                        .setAll(items.stream()
                                .filter(item -> item.text()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(text.strip().toLowerCase(Locale.ROOT)))
                                .toList()));
        HBox.setHgrow(filter, Priority.ALWAYS);
        HBox tools = new HBox(8, filter, ticker("apply.all", list, true), ticker("apply.none", list, false));
        VBox content = new VBox(8, Parts.label(TEXT.get("apply.title"), Styles.TITLE_4), tools, list);
        content.setPrefSize(560, 440);

        OwnedDialog dialog = new OwnedDialog(TEXT.get("title"), "lifedata", content);
        ButtonType ok = new ButtonType("", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(ok, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Button button = (Button) dialog.getDialogPane().lookupButton(ok);
        button.setId("apply-fit");
        Set<RowId> chosen = new HashSet<>();
        Runnable count = () -> {
            button.setText(TEXT.get("apply.count", chosen.size()));
            button.setDisable(chosen.isEmpty());
        };
        items.forEach(item -> item.ticked().subscribe(ticked -> {
            if (ticked) {
                chosen.add(item.id());
            } else {
                chosen.remove(item.id());
            }
            count.run();
        }));
        count.run();
        dialog.showAndWait().filter(ok::equals).ifPresent(any -> model.apply(chosen));
    }

    private static Button ticker(String key, ListView<Item> list, boolean ticked) {
        Button button = new Button(TEXT.get(key));
        button.setOnAction(
                event -> list.getItems().forEach(item -> item.ticked().set(ticked)));
        return button;
    }
}
