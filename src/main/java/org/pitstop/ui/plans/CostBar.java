package org.pitstop.ui.plans;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pitstop.model.Cost;
import org.pitstop.model.Money;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Parts;

/** A plan's cost, split into hiring, labour and parts. */
final class CostBar extends VBox {
    private static final List<String> KINDS = List.of("hiring", "labour", "parts");

    private final GridPane bar = new GridPane();
    private final List<Label> labels = new ArrayList<>();

    CostBar() {
        setId("cost-bar");
        HBox key = new HBox(14);
        for (String kind : KINDS) {
            bar.addRow(0, swatch(kind, "share"));
            bar.getColumnConstraints().add(new ColumnConstraints());
            Label label = Parts.label("", "caption");
            label.setGraphic(swatch(kind, "swatch"));
            labels.add(label);
        }
        key.getChildren().addAll(labels);
        getChildren().addAll(bar, key);
    }

    void show(Cost cost, Figures figures) {
        List<Money> amounts = List.of(cost.hiring(), cost.labour(), cost.parts());
        double total = cost.total().amount();
        for (int i = 0; i < KINDS.size(); i++) {
            double amount = amounts.get(i).amount();
            bar.getColumnConstraints().get(i).setPercentWidth(total > 0 ? 100 * amount / total : 0);
            bar.getChildren().get(i).setVisible(amount > 0);
            labels.get(i).setText(PlansScreen.TEXT.get("column." + KINDS.get(i)) + " " + figures.amount(amount));
        }
    }

    private static Region swatch(String kind, String style) {
        Region swatch = new Region();
        swatch.getStyleClass().addAll(kind, style);
        return swatch;
    }
}
