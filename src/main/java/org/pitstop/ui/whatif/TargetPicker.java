package org.pitstop.ui.whatif;

import atlantafx.base.controls.Spacer;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pitstop.model.Target;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.whatif.ScenarioFormViewModel.Line;

/** Ticks the rows that a change is limited to. With none ticked, it is for all. */
final class TargetPicker extends VBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    private final ObservableValue<Optional<Line>> inHand;
    private final ListView<Target> list = Parts.list(TEXT, "targets", this::graphic, Target::toString);

    TargetPicker(ObservableValue<Optional<Line>> inHand) {
        super(4);
        this.inHand = inHand;
        getStyleClass().add("target-picker");
        TextField search = new TextField();
        search.setId("find-target");
        search.setPromptText(TEXT.get("targets.find"));
        search.setAccessibleText(TEXT.get("targets.find"));
        Label none = Parts.sentence("caption", "lead");
        list.setPlaceholder(none);
        list.setOnKeyPressed(event -> {
            Target target = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && target != null) {
                tick(List.of(target), !isTicked(target));
            }
        });
        HBox links = new HBox(14, link("targets.all", true), link("targets.none", false));
        getChildren().addAll(Parts.label(TEXT.get("list.targets"), "caption"), search, list, links);
        Parts.follow(
                () -> {
                    boolean limitable = inHand.getValue()
                            .filter(line -> !line.choices("").isEmpty())
                            .isPresent();
                    search.setDisable(!limitable);
                    links.setDisable(!limitable);
                    none.setText(TEXT.get(limitable ? "targets.noMatch" : "targets.whole"));
                    list.getItems()
                            .setAll(inHand.getValue()
                                    .map(line -> line.choices(search.getText()))
                                    .orElse(List.of()));
                    list.refresh();
                },
                inHand,
                inHand.flatMap(held -> held.map(line -> line.quantity).orElse(null)),
                search.textProperty());
    }

    private Node link(String key, boolean on) {
        Hyperlink link = new Hyperlink(TEXT.get(key));
        link.setOnAction(event -> tick(list.getItems(), on));
        return link;
    }

    private Node graphic(Target target) {
        CheckBox box = new CheckBox(target.label());
        box.setMnemonicParsing(false);
        box.setFocusTraversable(false);
        box.setSelected(isTicked(target));
        box.setOnAction(event -> tick(List.of(target), box.isSelected()));
        Label kind = Parts.label(TEXT.get("kind." + target.kind().name()), "caption");
        kind.setMinWidth(USE_PREF_SIZE);
        HBox row = new HBox(6, box, new Spacer(), kind);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private boolean isTicked(Target target) {
        return inHand.getValue()
                .filter(line -> line.only.get().contains(target))
                .isPresent();
    }

    private void tick(List<Target> targets, boolean on) {
        inHand.getValue().ifPresent(line -> line.tick(targets, on));
        list.refresh();
    }
}
