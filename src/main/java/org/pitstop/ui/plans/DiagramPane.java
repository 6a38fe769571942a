package org.pitstop.ui.plans;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.diagram.BlockDiagram;
import org.pitstop.ui.diagram.PlanDiagram;

/** The block diagram under the selected plan. It is built when its tab is first shown. */
final class DiagramPane extends StackPane {
    private final PlansViewModel plans;
    private final ObservableValue<Boolean> dark;
    private @Nullable BlockDiagram diagram;

    DiagramPane(PlansViewModel plans, ObservableValue<Boolean> dark) {
        this.plans = plans;
        this.dark = dark;
        setMinSize(0, 0);
        Parts.followWhileShown(
                this,
                () -> plans.selection().get().ifPresent(selected -> show(new PlanDiagram(selected.plan()))),
                plans.selection());
    }

    private void show(PlanDiagram content) {
        if (diagram == null) {
            BlockDiagram built = new BlockDiagram(content, dark);
            built.setId("plan-diagram");
            built.setOnPick((spot, extend) -> {
                built.select(spot, spot::equals);
                plans.selection()
                        .get()
                        .filter(shown -> spot.isComponent())
                        .ifPresent(shown -> plans.component()
                                .set(shown.plan().instance().firstComponent(spot.subsystem()) + spot.member()));
            });
            getChildren().add(built);
            diagram = built;
        }
        diagram.show(content);
    }
}
