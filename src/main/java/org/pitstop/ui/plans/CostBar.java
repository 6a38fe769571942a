package org.pitstop.ui.plans;

import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pitstop.model.Plan;
import org.pitstop.report.CostPart;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Parts;

/** A plan's cost, split into hiring, labour, parts, and whatever else it pays for. */
final class CostBar extends VBox {
    private final GridPane bar = new GridPane();
    private final FlowPane key = new FlowPane(12, 1);

    CostBar() {
        setId("cost-bar");
        setMinHeight(USE_PREF_SIZE);
        key.setPrefWrapLength(340);
        getChildren().addAll(bar, key);
    }

    void show(Plan plan, Figures figures) {
        bar.getChildren().clear();
        bar.getColumnConstraints().clear();
        key.getChildren().clear();
        for (CostPart part : CostPart.of(plan.instance())) {
            double amount = part.in(plan.breakdown());
            if (amount == 0 && part.compareTo(CostPart.PARTS) > 0) {
                continue;
            }
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(plan.cost() > 0 ? 100 * amount / plan.cost() : 0);
            bar.getColumnConstraints().add(column);
            Region share = swatch(part, "share");
            share.setVisible(amount > 0);
            bar.addRow(0, share);
            Label label = Parts.label(part.title() + " " + figures.amount(amount), "caption");
            label.setGraphic(swatch(part, "swatch"));
            key.getChildren().add(label);
        }
    }

    private static Region swatch(CostPart part, String style) {
        Region swatch = new Region();
        swatch.getStyleClass().addAll(part.key(), style);
        return swatch;
    }
}
