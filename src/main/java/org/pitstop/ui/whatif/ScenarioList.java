package org.pitstop.ui.whatif;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.awt.Color;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.model.Scenario;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.Words;
import org.pitstop.report.chart.Colors;
import org.pitstop.report.chart.OverlayChart;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The base and the scenarios. It is also the key to the lines of the chart. */
final class ScenarioList extends VBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    private final WhatIfViewModel model;
    private final ScenariosViewModel scenarios;
    private final ListView<Optional<Scenario>> list;
    private boolean following;

    ScenarioList(Workspace workspace, WhatIfViewModel model, WhatIfCommands commands) {
        this.model = model;
        scenarios = model.scenarios;
        getStyleClass().add("scenario-list");
        list = Parts.list(TEXT, "scenarios", this::graphic, scenario -> name(scenario) + ". " + note(scenario));
        list.getStyleClass().add("first-focus");
        List<Command> all = List.of(
                commands.create,
                commands.edit,
                commands.duplicate,
                commands.makeBase,
                commands.remove,
                commands.removeAll);
        list.setContextMenu(new ContextMenu(all.stream().map(Commands::hint).toArray(MenuItem[]::new)));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (Commands.runMatching(all, event)) {
                event.consume();
            } else if (event.getCode() == KeyCode.SPACE) {
                scenarios
                        .focus()
                        .get()
                        .ifPresent(own ->
                                scenarios.draw(own, !scenarios.drawn().get().contains(own)));
            }
        });
        list.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                commands.edit.run();
            }
        });
        Commands.offerWhileFocused(list, all, workspace);
        list.getSelectionModel().selectedItemProperty().subscribe((was, now) -> {
            if (now != null && !following) {
                scenarios.focus().set(now);
            }
        });

        Button create = new Button(TEXT.get("create.short"), new FontIcon(Feather.PLUS));
        create.setId("new-scenario");
        create.setOnAction(event -> commands.create.run());
        Button standard = new Button(TEXT.get("standard.short"), new FontIcon(Feather.LAYERS));
        standard.setId("standard-study");
        Tips.set(standard, TEXT.get("standard.tip"));
        standard.setOnAction(event -> commands.standard.run());
        HBox above = new HBox(create, standard);
        above.getStyleClass().add("list-tools");
        Button makeBase = Commands.button(commands.makeBase, Feather.CORNER_LEFT_UP);
        makeBase.setId("make-base");
        makeBase.getStyleClass().add(Styles.FLAT);
        Tips.set(makeBase, TEXT.get("makeBase.tip"));
        HBox below = new HBox(
                Commands.iconButton(commands.edit, Feather.EDIT_2),
                Commands.iconButton(commands.duplicate, Feather.COPY),
                Commands.iconButton(commands.remove, Feather.TRASH_2),
                new Spacer(),
                makeBase);
        below.getStyleClass().add("list-actions");
        getChildren().addAll(above, list, below);

        Parts.follow(this::follow, scenarios.saved(), scenarios.focus());
        Parts.follow(
                list::refresh, scenarios.drawn(), scenarios.study(), model.theme(), model.figures(), model.budget());
    }

    private void follow() {
        following = true;
        List<Optional<Scenario>> rows = Stream.concat(
                        Stream.of(Optional.<Scenario>empty()),
                        scenarios.saved().getValue().stream().map(Optional::of))
                .toList();
        if (!rows.equals(list.getItems())) {
            list.getItems().setAll(rows);
        }
        Parts.select(list, scenarios.focus().get());
        following = false;
    }

    private Node graphic(Optional<Scenario> scenario) {
        Optional<ScenarioResult> result = scenarios.resultOf(scenario);
        Line swatch = new Line(0, 0, 18, 0);
        swatch.setStrokeWidth(2.5);
        swatch.setStrokeLineCap(StrokeLineCap.BUTT);
        swatch.setVisible(result.filter(solved -> !solved.front().isEmpty()).isPresent());
        result.ifPresent(solved -> {
            int place = scenarios.study().get().orElseThrow().results().indexOf(solved);
            Color color = OverlayChart.color(place, model.theme().getValue());
            swatch.setStyle("-fx-stroke: " + Colors.web(color));
            for (float dash : Objects.requireNonNullElse(OverlayChart.dashes(place), new float[0])) {
                swatch.getStrokeDashArray().add((double) dash);
            }
        });
        Label note = Parts.label(note(scenario), "caption");
        note.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("danger"),
                result.filter(solved -> !solved.applicable()).isPresent());
        CheckBox drawn = new CheckBox();
        drawn.setFocusTraversable(false);
        drawn.setAccessibleText(TEXT.get("draw"));
        Tips.set(drawn, TEXT.get("draw"));
        drawn.setDisable(scenario.isEmpty());
        drawn.setSelected(scenario.map(scenarios.drawn().get()::contains).orElse(true));
        drawn.setOnAction(event -> scenario.ifPresent(own -> scenarios.draw(own, drawn.isSelected())));
        VBox key = new VBox(4, drawn, swatch);
        key.setAlignment(Pos.CENTER);
        HBox row = new HBox(9, key, new VBox(Parts.label(name(scenario), "subject"), note));
        row.setAlignment(Pos.CENTER_LEFT);
        Tips.set(row, name(scenario) + "\n" + note(scenario));
        return row;
    }

    private static String name(Optional<Scenario> scenario) {
        return scenario.map(ScenarioText::title).orElse(Words.get("scenario.base"));
    }

    private String note(Optional<Scenario> scenario) {
        return scenarios
                .resultOf(scenario)
                .filter(result -> !result.applicable())
                .map(result -> result.outcome().reason())
                .or(() -> scenario.map(new ScenarioText(model.figures().getValue())::describe))
                .orElse(TEXT.get("base.note"));
    }
}
