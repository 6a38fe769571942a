package org.pitstop.ui.system;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Field;
import org.pitstop.model.ComponentName;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;

/** Picks the components whose jobs one waits for, from a list that searches. */
final class PredecessorsDialog {
    private static final Messages TEXT = Messages.of("system");

    private PredecessorsDialog() {}

    static void show(Session session, ComponentRow component) {
        Set<ComponentName> chosen =
                new LinkedHashSet<>(component.get(Field.AFTER).asLinks());
        Map<ComponentName, String> labels = new LinkedHashMap<>();
        chosen.forEach(link -> labels.put(link, link.label()));
        for (ComponentLine line : ComponentLine.of(session.document())) {
            if (!line.id().equals(component.id())) {
                ComponentName name = new ComponentName(line.subsystem(), line.name());
                labels.put(
                        name,
                        Stream.concat(
                                        Stream.of(name.label()),
                                        line.component().get(Field.DETAILS).asMap().values().stream()
                                                .limit(2)
                                                .map(Cell::plain))
                                .collect(Collectors.joining("   ")));
            }
        }
        Map<ComponentName, BooleanProperty> ticks = new HashMap<>();
        Function<ComponentName, BooleanProperty> tick =
                name -> ticks.computeIfAbsent(name, key -> new SimpleBooleanProperty(chosen.contains(key)));
        ListView<ComponentName> list = new ListView<>();
        list.setId("predecessors");
        list.getStyleClass().add(Styles.DENSE);
        list.setAccessibleText(TEXT.get("after.title", component.name()));
        list.setCellFactory(
                CheckBoxListCell.forListView(tick::apply, Parts.named(name -> labels.getOrDefault(name, ""))));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && list.isFocused()) {
                list.getSelectionModel().getSelectedItems().stream()
                        .map(tick)
                        .forEach(ticked -> ticked.set(!ticked.get()));
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        TextField search = new TextField();
        search.setId("search-predecessors");
        search.setPromptText(TEXT.get("after.search"));
        search.setAccessibleText(TEXT.get("after.search"));
        search.textProperty().subscribe(text -> {
            List<String> words = List.of(text.toLowerCase(Locale.ROOT).split(" "));
            list.getItems()
                    .setAll(labels.keySet().stream()
                            .filter(name -> words.stream()
                                    .allMatch(labels.getOrDefault(name, "").toLowerCase(Locale.ROOT)::contains))
                            .toList());
        });
        Label about = Parts.sentence(Styles.TEXT_MUTED);
        about.setText(TEXT.get("after.about"));
        VBox content = new VBox(
                8, Parts.label(TEXT.get("after.title", component.name()), Styles.TITLE_4), about, search, list);
        content.setPrefSize(520, 440);
        OwnedDialog dialog = new OwnedDialog(TEXT.get("after.title", component.name()), "system", content);
        ButtonType ok = new ButtonType(TEXT.get("after.ok"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(ok, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.getDialogPane().lookupButton(ok).setId("set-predecessors");
        dialog.resultProperty().addListener((property, was, pressed) -> {
            if (ok.equals(pressed)) {
                Cell links = new Cell.Links(labels.keySet().stream()
                        .filter(name -> tick.apply(name).get())
                        .toList());
                session.edit(
                        TEXT.get("edit.after", component.name()),
                        document -> document.mapComponents(
                                row -> row.id().equals(component.id()) ? row.with(Field.AFTER, links) : row));
            }
        });
        dialog.show();
    }
}
