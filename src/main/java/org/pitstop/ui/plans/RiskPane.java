package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pitstop.analysis.RiskProfile;
import org.pitstop.model.Instance;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Survival;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** Where the remaining risk lies: subsystems by their chance of failing, or components by their importance. */
final class RiskPane extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;

    private record Rank(String name, String aside, String figure, double share) {}

    private final PlansViewModel plans;
    private final ToggleButton components = new ToggleButton(TEXT.get("risk.components"));
    private final Label meaning = Parts.sentence("caption", "pane-note");
    private final ListView<Rank> list = Parts.list(
            TEXT, "risks", RiskPane::graphic, rank -> rank.name() + ", " + rank.aside() + ": " + rank.figure());

    RiskPane(PlansViewModel plans) {
        this.plans = plans;
        components.setId("risk-components");
        HBox tools = new HBox(Parts.either(new ToggleButton(TEXT.get("risk.subsystems")), components));
        tools.getStyleClass().add("list-tools");
        getChildren().addAll(tools, meaning, list);
        Parts.followWhileShown(
                this,
                () -> {
                    meaning.setText(
                            TEXT.get(components.isSelected() ? "risk.components.note" : "risk.subsystems.note"));
                    list.getItems()
                            .setAll(plans.selection().get().map(this::ranks).orElse(List.of()));
                },
                plans.selection(),
                plans.figures(),
                components.selectedProperty());
    }

    private List<Rank> ranks(Selection shown) {
        Instance instance = shown.plan().instance();
        Figures figures = plans.figures().get();
        RiskProfile profile = RiskProfile.of(shown.plan(), shown.evaluator());
        if (components.isSelected()) {
            double most = profile.components().get(0).birnbaum();
            return profile.components().stream()
                    .map(one -> new Rank(
                            instance.components().get(one.component()).name(),
                            TEXT.get(
                                    "risk.lasts",
                                    instance.subsystems()
                                            .get(instance.subsystemOf(one.component()))
                                            .name(),
                                    figures.percent(one.survival())),
                            figures.percent(one.birnbaum()),
                            one.birnbaum() / most))
                    .toList();
        }
        double most = profile.subsystems().get(0).survival().fails();
        return profile.subsystems().stream()
                .map(one -> {
                    Subsystem subsystem = instance.subsystems().get(one.subsystem());
                    return new Rank(
                            subsystem.name(),
                            TEXT.get(
                                    "risk.needs",
                                    subsystem.required(),
                                    subsystem.components().size()),
                            figures.percent(new Survival(
                                    /* survives= */ one.survival().fails(),
                                    /* fails= */ one.survival().survives())),
                            one.survival().fails() / most);
                })
                .toList();
    }

    private static Node graphic(Rank rank) {
        ProgressBar bar = new ProgressBar(Double.isNaN(rank.share()) ? 0 : rank.share());
        bar.setMaxWidth(Double.MAX_VALUE);
        Label figure = Parts.label(rank.figure(), "subject");
        figure.setMinWidth(USE_PREF_SIZE);
        HBox line = new HBox(
                6, Parts.label(rank.name(), "subject"), Parts.label(rank.aside(), "caption"), new Spacer(), figure);
        line.setAlignment(Pos.CENTER_LEFT);
        return new VBox(3, line, bar);
    }
}
