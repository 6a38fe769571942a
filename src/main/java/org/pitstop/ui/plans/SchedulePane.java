package org.pitstop.ui.plans;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.layout.StackPane;
import org.pitstop.ui.controls.Parts;

/** The tab of the break: a schedule on a clock if the work is timed, and otherwise each person's jobs end to end. */
final class SchedulePane extends StackPane {
    SchedulePane(PlansViewModel plans, ChartViewModel chart, BooleanProperty enlarged) {
        ScheduleViewModel model = new ScheduleViewModel(plans);
        ScheduleView timed = new ScheduleView(model, chart, enlarged);
        // In a pane of its own, whose visibility tells it when to follow the selection.
        StackPane untimed = new StackPane(new GanttView(plans, chart));
        timed.visibleProperty().bind(model.timeline().map(Optional::isPresent));
        untimed.visibleProperty().bind(timed.visibleProperty().not());
        setMinSize(0, 0);
        timed.setMinSize(0, 0);
        getChildren().addAll(untimed, timed);
        Parts.followWhileShown(this, model::refresh, plans.selection(), plans.figures());
    }
}
