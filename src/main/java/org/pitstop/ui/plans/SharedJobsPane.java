package org.pitstop.ui.plans;

import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pitstop.ui.controls.Parts;

/** The jobs that hardly depend on which plan is chosen. */
final class SharedJobsPane extends VBox {
    SharedJobsPane(PlansViewModel plans) {
        Label note = Parts.sentence("caption", "pane-note");
        ListView<SharedJobsViewModel.Line> list = Parts.list(
                PlansScreen.TEXT,
                "safe-jobs",
                line -> new TwoLines(
                        line.instance(),
                        line.job().index(),
                        Parts.chip(line.job().action()),
                        Parts.label(line.count(), "caption"),
                        new Region()),
                line -> line.job().component().name() + ": "
                        + line.job().action().name() + ". " + line.count());
        getStyleClass().add("padded");
        getChildren().addAll(note, list);
        Parts.followWhileShown(
                this,
                () -> {
                    SharedJobsViewModel shared = SharedJobsViewModel.of(
                            plans.fronts().front(), plans.figures().get());
                    list.getItems().setAll(shared.lines());
                    note.setText(shared.note());
                },
                plans.fronts().board(),
                plans.figures());
    }
}
