package org.pitstop.ui.plans;

import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** Where the remaining risk lies: subsystems by their chance of failing, or components by their importance. */
final class RiskPane extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;

    RiskPane(PlansViewModel plans, RiskViewModel risk) {
        ToggleButton components = new ToggleButton(TEXT.get("risk.components"));
        components.setId("risk-components");
        HBox tools = new HBox(Parts.either(new ToggleButton(TEXT.get("risk.subsystems")), components));
        tools.getStyleClass().add("list-tools");
        Label meaning = Parts.sentence("caption", "pane-note");
        ListView<Ranking> list = RankingList.create("risks");
        list.setItems(risk.lines());
        getChildren().addAll(tools, meaning, list);
        Parts.followWhileShown(
                this,
                () -> {
                    meaning.setText(
                            TEXT.get(components.isSelected() ? "risk.components.note" : "risk.subsystems.note"));
                    plans.selection()
                            .get()
                            .ifPresent(shown -> risk.show(
                                    shown,
                                    components.isSelected(),
                                    plans.figures().get()));
                },
                plans.selection(),
                plans.figures(),
                components.selectedProperty());
    }
}
