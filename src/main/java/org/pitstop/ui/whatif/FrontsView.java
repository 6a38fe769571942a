package org.pitstop.ui.whatif;

import atlantafx.base.controls.Spacer;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.Workforce;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** The fronts overlaid, and the jobs of one plan of the scenario in focus. */
final class FrontsView extends HBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    private final WhatIfViewModel model;
    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final Label name = Parts.label("", "subject");
    private final Label chance = Parts.label("", "figure");
    private final Label note = Parts.sentence("caption");
    private final ListView<Job> jobs = Parts.list(
            TEXT,
            "scenario-jobs",
            this::graphic,
            job -> address(job) + ": " + job.action().name() + ", "
                    + job.person().label());

    FrontsView(WhatIfViewModel model) {
        this.model = model;
        note.setId("scenario-plan");
        VBox summary = new VBox(name, chance, note);
        summary.getStyleClass().add("summary");
        summary.setMinHeight(USE_PREF_SIZE);
        jobs.setPlaceholder(new Label());
        VBox side = new VBox(summary, jobs);
        side.getStyleClass().add("scenario-plan");
        OverlayPlot plot = new OverlayPlot(model, plan);
        getChildren().addAll(plot, side);
        plan.subscribe(this::describe);
        Parts.followWhileShown(
                this,
                () -> {
                    plan.set(model.scenarios.focused().flatMap(this::atBudget));
                    describe();
                    plot.redraw();
                },
                model.scenarios.study(),
                model.scenarios.focus(),
                model.budget());
        Parts.follow(plot::redraw, model.theme(), model.figures(), model.scenarios.drawn());
    }

    private Optional<Plan> atBudget(ScenarioResult result) {
        return result.front()
                .bestWithin(model.budget().get().orElse(0))
                .or(() -> result.front().plans().stream().findFirst());
    }

    private void describe() {
        Figures figures = model.figures().getValue();
        Optional<ScenarioResult> result = model.scenarios.focused();
        Optional<Plan> shown = plan.get();
        name.setText(
                result.map(ScenarioResult::scenario).map(ScenarioText::title).orElse(""));
        chance.setText(shown.map(figures::reliability).orElse(""));
        note.setText(shown.map(
                        one -> TEXT.get("plan.note", figures.money(one.cost()), Workforce.people(one), one.jobCount()))
                .or(() -> result.map(none -> none.outcome().reason()))
                .orElse(""));
        jobs.getItems().setAll(shown.map(Plan::jobs).orElse(List.of()));
    }

    private Node graphic(Job job) {
        HBox below = new HBox(
                6,
                Parts.chip(job.action()),
                new Spacer(),
                Parts.label(job.person().label(), "who"));
        below.setAlignment(Pos.CENTER_LEFT);
        return new VBox(2, Parts.label(address(job), "subject"), below);
    }

    private String address(Job job) {
        return plan.get()
                .map(shown -> PlanText.address(shown.instance(), job.index()))
                .orElse("");
    }
}
