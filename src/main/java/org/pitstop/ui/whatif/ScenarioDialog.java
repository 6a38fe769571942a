package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.model.Change.Operation;
import org.pitstop.model.Change.Quantity;
import org.pitstop.report.ScenarioText;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.whatif.ScenarioFormViewModel.Line;

/** A scenario's name and its changes, beside the rows that the change in hand is for. */
final class ScenarioDialog extends VBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    private final ScenarioFormViewModel form;
    private final ObjectProperty<Optional<Line>> inHand;
    private final VBox lines = new VBox(2);
    private final TextField name = new TextField();

    private ScenarioDialog(ScenarioFormViewModel form) {
        this.form = form;
        getStyleClass().addAll("parts", "scenario-form");
        inHand = new SimpleObjectProperty<>(form.lines().stream().findFirst());
        name.setId("scenario-name");
        name.setAccessibleText(TEXT.get("form.name"));
        name.textProperty().bindBidirectional(form.name());
        name.promptTextProperty().bind(form.description());

        form.lines().forEach(line -> lines.getChildren().add(row(line)));
        Button add =
                Commands.button(new Command(Command.Group.EDIT, TEXT.get("form.add"), this::addLine), Feather.PLUS);
        add.setId("add-change");
        add.getStyleClass().add(Styles.FLAT);
        ScrollPane scrolled = new ScrollPane(new VBox(4, lines, add));
        scrolled.setFitToWidth(true);
        setVgrow(scrolled, Priority.ALWAYS);
        VBox changes = new VBox(4, Parts.label(TEXT.get("form.changes"), "caption"), scrolled);
        HBox.setHgrow(changes, Priority.ALWAYS);
        HBox body = new HBox(14, changes, new TargetPicker(inHand));
        setVgrow(body, Priority.ALWAYS);

        Label objection = Parts.sentence(Styles.DANGER);
        objection.setId("scenario-objection");
        objection.textProperty().bind(form.objection());
        getChildren().addAll(new VBox(4, Parts.label(TEXT.get("form.name"), "caption"), name), body, objection);
    }

    static void show(ScenarioFormViewModel form) {
        ScenarioDialog content = new ScenarioDialog(form);
        OwnedDialog dialog = new OwnedDialog(TEXT.get("form.title"), WhatIfScreen.ID, content);
        ButtonType save = new ButtonType(TEXT.get("form.save"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(save, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(save);
        button.setId("save-scenario");
        button.disableProperty().bind(form.objection().isNotEmpty());
        dialog.setOnHidden(event -> {
            if (save.equals(dialog.getResult())) {
                form.save();
            }
        });
        dialog.show();
        content.name.requestFocus();
    }

    private void addLine() {
        Line line = form.addLine();
        HBox row = row(line);
        lines.getChildren().add(row);
        inHand.set(Optional.of(line));
        row.getChildren().get(0).requestFocus();
    }

    private HBox row(Line line) {
        ComboBox<Quantity> quantity = choice("quantity", ScenarioText::name);
        quantity.getItems().setAll(form.quantities());
        quantity.setVisibleRowCount(17);
        quantity.valueProperty().bindBidirectional(line.quantity);

        ComboBox<Operation> operation = choice(
                "operation",
                how -> TEXT.get(
                        how == Operation.ALL
                                ? "operation.all." + line.quantity.get().key()
                                : line.quantity.get() == Quantity.WORKING
                                        ? "operation.failed"
                                        : "operation." + how.key()));
        line.quantity.subscribe(what -> {
            operation.setValue(null);
            operation.getItems().setAll(what.operations());
            operation.setValue(line.operation.get());
        });
        operation.valueProperty().subscribe((was, now) -> {
            if (now != null) {
                line.operation.set(now);
            }
        });

        TextField value = new TextField();
        value.getStyleClass().add("value");
        value.setAccessibleText(TEXT.get("form.value"));
        value.textProperty().bindBidirectional(line.value);
        value.visibleProperty().bind(line.operation.map(Operation::takesValue));
        Label scope = Parts.label("", "caption");
        Parts.follow(
                () -> scope.setText((form.unit(line) + "  "
                                + (line.quantity.get().targets().isEmpty()
                                        ? ""
                                        : line.only.get().isEmpty()
                                                ? TEXT.get("form.forAll")
                                                : TEXT.get("form.for", ScenarioText.targets(line.only.get()))))
                        .strip()),
                line.quantity,
                line.operation,
                line.only);
        scope.setPrefWidth(0);
        scope.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(scope, Priority.ALWAYS);

        HBox row = new HBox(quantity, operation, value, scope);
        row.getChildren()
                .add(Commands.iconButton(
                        new Command(Command.Group.EDIT, TEXT.get("form.remove"), () -> {
                            lines.getChildren().remove(row);
                            form.lines().remove(line);
                            inHand.set(form.lines().stream().findFirst());
                        }),
                        Feather.X));
        row.getStyleClass().add("change");
        row.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> inHand.set(Optional.of(line)));
        row.focusWithinProperty().subscribe((was, focused) -> {
            if (focused) {
                inHand.set(Optional.of(line));
            }
        });
        inHand.subscribe(held ->
                row.pseudoClassStateChanged(PseudoClass.getPseudoClass("in-hand"), held.equals(Optional.of(line))));
        return row;
    }

    private static <T> ComboBox<T> choice(String key, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>();
        box.getStyleClass().add(key);
        box.setAccessibleText(TEXT.get("form." + key));
        box.setConverter(Parts.named(label));
        return box;
    }
}
