package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Team;
import org.pitstop.report.ScenarioText;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** Who the plans of the base hire, beside who those of the scenario in focus do. */
final class TeamsView extends HBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    /** With no team, it is the heading of those with this many people. */
    private record Line(String text, Optional<Team> team) {}

    TeamsView(ScenariosViewModel scenarios) {
        side("base-teams", scenarios, () -> scenarios.resultOf(Optional.empty()));
        side(
                "scenario-teams",
                scenarios,
                () -> scenarios
                        .focused()
                        .filter(result -> scenarios.focus().get().isPresent()));
    }

    private void side(String id, ScenariosViewModel scenarios, Supplier<Optional<ScenarioResult>> source) {
        Label title = Parts.label("", "lead", Styles.TEXT_BOLD);
        ListView<Line> list = Parts.list(
                TEXT,
                id,
                TeamsView::graphic,
                line -> line.text()
                        + line.team().map(team -> ": " + team.plans()).orElse(""));
        Label none = Parts.sentence(Styles.TEXT_MUTED, "lead");
        list.setPlaceholder(none);
        VBox side = new VBox(title, list);
        side.setPrefWidth(100);
        setHgrow(side, Priority.ALWAYS);
        getChildren().add(side);
        Parts.followWhileShown(
                this,
                () -> {
                    Optional<ScenarioResult> result = source.get();
                    title.setText(result.map(ScenarioResult::scenario)
                            .map(ScenarioText::title)
                            .orElse(""));
                    none.setText(result.map(shown -> shown.outcome().reason()).orElse(TEXT.get("teams.pick")));
                    list.getItems().setAll(result.map(TeamsView::lines).orElse(List.of()));
                },
                scenarios.study(),
                scenarios.focus());
    }

    private static List<Line> lines(ScenarioResult result) {
        List<Line> lines = new ArrayList<>();
        result.plansByHeadCount().forEach((people, plans) -> {
            lines.add(new Line(TEXT.get("teams.heading", people, plans), Optional.empty()));
            result.teams().stream()
                    .filter(team -> team.headCount() == people)
                    .forEach(team -> lines.add(new Line(ScenarioText.members(team), Optional.of(team))));
        });
        return lines;
    }

    private static Node graphic(Line line) {
        return line.team()
                .<Node>map(team ->
                        new ShareRow(line.text(), team.share(), TEXT.get("teams.share", team.plans(), team.share())))
                .orElseGet(() -> Parts.label(line.text(), "list-heading"));
    }
}
