package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.report.chart.Timeline;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;

/** A timed plan's schedule, under a line that explains the step in hand. */
final class ScheduleView extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;

    /** {@code enlarged} gives it the room of the chart too. */
    ScheduleView(ScheduleViewModel model, ChartViewModel chart, BooleanProperty enlarged) {
        getStyleClass().add("schedule");
        ToggleButton equipment = new ToggleButton(TEXT.get("schedule.byEquipment"));
        equipment.setId("by-equipment");
        equipment
                .selectedProperty()
                .subscribe(
                        (was, on) -> model.grouping().set(on ? Timeline.Grouping.EQUIPMENT : Timeline.Grouping.PERSON));
        ToggleButton enlarge = new ToggleButton(TEXT.get("schedule.enlarge"), new FontIcon(Feather.CHEVRONS_UP));
        enlarge.setId("enlarge-schedule");
        enlarge.getStyleClass().add("quiet");
        enlarge.setMinWidth(USE_PREF_SIZE);
        enlarge.selectedProperty().bindBidirectional(enlarged);
        HBox tools = new HBox(
                Parts.either(new ToggleButton(TEXT.get("jobs.byPerson")), equipment),
                new Spacer(),
                tool("schedule.in", Feather.ZOOM_IN, () -> model.zoom(2)),
                tool("schedule.out", Feather.ZOOM_OUT, () -> model.zoom(0.5)),
                tool("schedule.all", Feather.MAXIMIZE, model::showAll),
                enlarge);
        tools.getStyleClass().addAll("list-tools", "plot-tools");
        tools.setMinHeight(USE_PREF_SIZE);
        Label headline = Parts.sentence("subject");
        headline.setId("step-headline");
        Label explanation = Parts.sentence("why");
        explanation.setId("step-why");
        VBox note = new VBox(headline, explanation);
        note.getStyleClass().add("step-note");
        note.setMinHeight(USE_PREF_SIZE);
        ScheduleCanvas canvas = new ScheduleCanvas(model, chart);
        setVgrow(canvas, Priority.ALWAYS);
        getChildren().addAll(tools, canvas, note);
        Parts.follow(
                () -> {
                    headline.setText(model.headline());
                    explanation.setText(model.explanation());
                },
                model.timeline(),
                model.step());
    }

    private static Button tool(String key, Ikon icon, Runnable action) {
        Button button = Commands.iconButton(new Command(Command.Group.VIEW, TEXT.get(key), action), icon);
        button.setId(key.replace('.', '-'));
        return button;
    }
}
