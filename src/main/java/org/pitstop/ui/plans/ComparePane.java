package org.pitstop.ui.plans;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.PlanDifference;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** Just what differs between the pinned plan and the selected one. */
final class ComparePane extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;

    /** The instance is here for the component's name. */
    private record Line(Instance instance, PlanDifference.Change change) {}

    private final PlansViewModel plans;
    private final Label summary = Parts.sentence("subject", "pane-note");
    private final Label details = Parts.sentence("caption", "pane-note");
    private final ListView<Line> list = Parts.list(TEXT, "differences", ComparePane::graphic, ComparePane::spoken);

    ComparePane(PlansViewModel plans) {
        this.plans = plans;
        summary.setId("difference");
        Hyperlink unpin = new Hyperlink(TEXT.get("compare.unpin"));
        unpin.getStyleClass().add("pane-note");
        unpin.setOnAction(event -> plans.pin(false));
        Parts.showWhen(plans.pinned().map(Optional::isPresent), unpin);
        getStyleClass().add("padded");
        getChildren().addAll(summary, details, list, unpin);
        Parts.followWhileShown(this, this::show, plans.selection(), plans.pinned(), plans.figures());
    }

    private void show() {
        Optional<PlanDifference> found = plans.difference();
        list.getItems()
                .setAll(found.stream()
                        .flatMap(one -> one.jobs().stream()
                                .map(change -> new Line(one.to().instance(), change)))
                        .toList());
        if (found.isEmpty()) {
            summary.setText("");
            details.setText(TEXT.get(plans.pinned().get().isPresent() ? "compare.selectAnother" : "compare.pinOne"));
            return;
        }
        PlanDifference difference = found.get();
        Figures figures = plans.figures().get();
        summary.setText(TEXT.get(
                "compare.summary",
                sign(difference.cost()) + figures.money(Math.abs(difference.cost())),
                sign(difference.reliability()) + plans.text().points(difference.reliability())));
        String people = difference.people().entrySet().stream()
                .map(more -> sign(more.getValue()) + Math.abs(more.getValue()) + " " + more.getKey())
                .collect(Collectors.joining(", "));
        details.setText(TEXT.get(
                "compare.details",
                plans.text().point(difference.from()),
                people.isEmpty() ? TEXT.get("compare.samePeople") : people,
                list.getItems().size()));
    }

    private static String sign(double difference) {
        return difference < 0 ? "−" : "+";
    }

    private static Node graphic(Line line) {
        Job before = line.change().before();
        Job after = line.change().after();
        return new TwoLines(
                line.instance(),
                line.change().component(),
                TwoLines.chip(after == null ? null : after.action()),
                Parts.label(TEXT.get("compare.was", describe(before)), "caption"),
                Parts.label(after == null ? "" : after.person().crew().name(), "who"));
    }

    private static String spoken(Line line) {
        return PlanText.address(line.instance(), line.change().component()) + ": "
                + describe(line.change().after()) + ". "
                + TEXT.get("compare.was", describe(line.change().before()));
    }

    private static String describe(@Nullable Job job) {
        return job == null
                ? TEXT.get("job.none")
                : job.action().name() + ", " + job.person().crew().name();
    }
}
