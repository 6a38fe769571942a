package org.pitstop.ui.plans;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pitstop.analysis.KneeRegion;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** The jobs that nearly all plans in the knee region share, which can start before the decision is made. */
final class SafeJobsPane extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;

    private record Line(KneeRegion region, KneeRegion.SharedJob shared) {
        String count() {
            return TEXT.get("safe.count", shared.plans(), region.plans().size());
        }
    }

    SafeJobsPane(PlansViewModel plans) {
        Label note = Parts.sentence("caption", "pane-note");
        ListView<Line> list = Parts.list(
                TEXT,
                "safe-jobs",
                line -> new TwoLines(
                        line.region().knee().instance(),
                        line.shared().job().index(),
                        Parts.chip(line.shared().job().action()),
                        Parts.label(line.count(), "caption"),
                        new Region()),
                line -> line.shared().job().component().name() + ": "
                        + line.shared().job().action().name() + ". " + line.count());
        getStyleClass().add("padded");
        getChildren().addAll(note, list);
        Parts.followWhileShown(
                this,
                () -> {
                    Figures figures = plans.figures().get();
                    Optional<KneeRegion> region = KneeRegion.of(plans.fronts().front());
                    list.getItems()
                            .setAll(region.stream()
                                    .flatMap(
                                            found -> found.sharedJobs().stream().map(shared -> new Line(found, shared)))
                                    .toList());
                    note.setText(region.map(found -> TEXT.get(
                                    list.getItems().isEmpty() ? "safe.none" : "safe.note",
                                    figures.money(found.fromCost()),
                                    figures.money(found.toCost())))
                            .orElse(TEXT.get("safe.noKnee")));
                },
                plans.fronts().board(),
                plans.figures());
    }
}
