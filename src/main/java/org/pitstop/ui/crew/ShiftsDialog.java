package org.pitstop.ui.crew;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pitstop.document.CrewRow;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** A preset or clock times, and the break as a strip with the shifts on it. */
final class ShiftsDialog {
    private static final Messages TEXT = ShiftsViewModel.TEXT;
    private static final double WIDTH = 680;
    private static final double BAND = 26;

    private ShiftsDialog() {}

    static void show(Workspace workspace, CrewRow crew) {
        ShiftsViewModel model = new ShiftsViewModel(workspace.session(), crew);
        TextField times = new TextField();
        times.setId("shift-times");
        times.setAccessibleText(TEXT.get("shifts.times"));
        times.setPromptText(TEXT.get("shifts.always"));
        times.textProperty().bindBidirectional(model.text);
        HBox presets = new HBox(6);
        for (ShiftsViewModel.Preset preset :
                model.clock.hasClock() ? ShiftsViewModel.PRESETS : List.<ShiftsViewModel.Preset>of()) {
            Button button = new Button(TEXT.get("shifts." + preset.key()));
            button.setId("preset-" + preset.key());
            button.setOnAction(event -> model.text.set(preset.times()));
            presets.getChildren().add(button);
        }
        Label help = Parts.sentence(Styles.TEXT_MUTED);
        help.setText(TEXT.get(model.clock.hasClock() ? "shifts.help" : "shifts.unread.noClock"));
        Pane strip = new Pane();
        strip.getStyleClass().add("shift-strip");
        strip.setPrefSize(WIDTH, BAND + 20);
        Label sentence = Parts.sentence();
        String title = TEXT.get("shifts.title", crew.name());
        VBox content = new VBox(10, Parts.label(title, Styles.TITLE_4), presets, times, help, strip, sentence);
        content.setPrefSize(WIDTH + 30, 290);
        OwnedDialog dialog = new OwnedDialog(title, "crew", content);
        ButtonType ok = new ButtonType(TEXT.get("shifts.ok"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(ok, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Node button = dialog.getDialogPane().lookupButton(ok);
        button.setId("set-shifts");
        model.text.subscribe(typed -> {
            ShiftsViewModel.Outcome outcome = model.outcome();
            sentence.setText(outcome.sentence());
            strip.setAccessibleText(outcome.sentence());
            button.setDisable(outcome.calendar().isEmpty());
            draw(strip, model, outcome.calendar());
        });
        dialog.resultProperty().addListener((property, was, pressed) -> {
            if (ok.equals(pressed)) {
                model.apply();
            }
        });
        dialog.show();
        times.requestFocus();
    }

    private static void draw(Pane strip, ShiftsViewModel model, Optional<WorkCalendar> calendar) {
        double scale = WIDTH / model.breakLength;
        strip.getChildren().setAll(band("off", 0, WIDTH));
        calendar.ifPresent(shifts -> IntStream.range(0, shifts.periods())
                .forEach(i -> strip.getChildren()
                        .add(band(
                                "on",
                                scale * new WorkTime(shifts.from(i)).units(),
                                scale * new WorkTime(shifts.to(i) - shifts.from(i)).units()))));
        Map<Double, String> midnights = model.clock.midnights(model.breakLength);
        midnights.forEach((time, day) -> {
            if (midnights.size() <= 16 || day.equals("Mon")) {
                Label label = Parts.label(day, "day");
                label.relocate(scale * time, BAND);
                strip.getChildren().add(label);
            }
        });
    }

    private static Region band(String style, double left, double width) {
        Region band = new Region();
        band.getStyleClass().add(style);
        band.setManaged(false);
        band.resizeRelocate(left, 0, width, BAND);
        return band;
    }
}
