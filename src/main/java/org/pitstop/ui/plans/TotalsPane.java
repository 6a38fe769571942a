package org.pitstop.ui.plans;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pitstop.document.SiteWords;
import org.pitstop.ui.controls.Parts;

/** The supplies that the plan uses, and its cost by a column of the site's own. */
final class TotalsPane extends VBox {
    TotalsPane(PlansViewModel plans, ObservableValue<?> document) {
        ComboBox<String> column = new ComboBox<>();
        column.setId("total-by");
        column.setAccessibleText(PlansScreen.TEXT.get("totals.column"));
        HBox tools = new HBox(Parts.label(PlansScreen.TEXT.get("totals.column"), "caption"), column);
        tools.getStyleClass().add("list-tools");
        Parts.showWhen(column.valueProperty().isNotNull(), tools);
        ListView<Ranking> list = RankingList.create("totals");
        getChildren().addAll(tools, list);
        Parts.followWhileShown(
                this,
                () -> plans.selection().get().ifPresent(shown -> {
                    SiteWords words = plans.words();
                    if (!column.getItems().equals(words.headings())) {
                        column.getItems().setAll(words.headings());
                        column.setValue(words.headings().stream().findFirst().orElse(null));
                    }
                    list.getItems()
                            .setAll(new TotalsViewModel(
                                            shown.plan(), words, plans.figures().get())
                                    .lines(Optional.ofNullable(column.getValue())));
                }),
                plans.selection(),
                plans.figures(),
                document,
                column.valueProperty());
    }
}
