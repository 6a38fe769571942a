package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.report.Figures;
import org.pitstop.report.TrustText;
import org.pitstop.report.chart.WhatIfCharts;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.NumberField;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;

/** How sure the selected plan's chance is, and whether its work will fit the break. */
final class TrustPage extends ScrollPane {
    private static final Messages TEXT = WhatIfScreen.TEXT;
    private static final ObservableValue<String> PERCENT = new SimpleStringProperty("%");
    private static final double MOST_RESERVE = 99;

    private record Overrun(String who, double chance, String figure) {}

    private final WhatIfViewModel model;
    private final TrustViewModel trust;
    private final Label interval = Parts.label("", "figure");
    private final Label reliability = Parts.sentence(Styles.TEXT_MUTED);
    private final Label subject = Parts.sentence(Styles.TEXT_MUTED, "subject-line");
    private final Label method = Parts.sentence("caption");
    private final ChartPane spread = new ChartPane();
    private final Label allFinish = Parts.label("", "figure");
    private final Label punctuality = Parts.sentence(Styles.TEXT_MUTED);
    private final ListView<Overrun> overruns = Parts.list(
            TEXT,
            "overruns",
            one -> new ShareRow(one.who(), one.chance(), one.figure()),
            one -> one.who() + ": " + one.figure());
    private final Label reserved = Parts.sentence();
    private final NumberField reserve;

    TrustPage(WhatIfViewModel model) {
        this.model = model;
        trust = model.trust;
        interval.setId("interval");
        allFinish.setId("all-finish");
        reserved.setId("reserved");
        spread.accessibleTextProperty().bind(reliability.textProperty());
        overruns.setPrefHeight(80);
        overruns.setMinHeight(80);
        overruns.setPlaceholder(new Label());
        reserve = new NumberField(TEXT, "reserve", PERCENT, MOST_RESERVE, trust::setReserve);

        HBox halves = new HBox(
                half(
                        "trust.time",
                        allFinish,
                        punctuality,
                        field("time-variation", Trust.Doubts.USUAL.times(), trust::setTimeVariation),
                        reserveBox(),
                        Parts.label(TEXT.get("list.overruns"), "list-heading"),
                        overruns),
                half(
                        "trust.chance",
                        interval,
                        reliability,
                        field("parameter-error", Trust.Doubts.USUAL.parameters(), trust::setParameterError),
                        spread,
                        method));
        halves.getChildren().get(1).getStyleClass().add("second");
        VBox.setVgrow(halves, Priority.ALWAYS);
        setContent(new VBox(subject, halves));
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        Parts.follow(
                () -> trust.answer().ifPresent(this::show),
                trust.computation().result(),
                model.figures(),
                model.theme(),
                model.selection());
        trust.reserve()
                .result()
                .subscribe(solved -> reserved.setText(solved.flatMap(found ->
                                trust.answer().map(simulated -> text(simulated).reserve(found)))
                        .orElse("")));
    }

    private static Node half(String title, Node... parts) {
        VBox half = new VBox(Parts.label(TEXT.get(title), "card-title"));
        half.getChildren().addAll(parts);
        half.getStyleClass().add("half");
        half.setPrefWidth(100);
        half.setMinWidth(0);
        HBox.setHgrow(half, Priority.ALWAYS);
        return half;
    }

    private Node field(String id, double usual, Consumer<OptionalDouble> entered) {
        NumberField field = new NumberField(TEXT, id, PERCENT, 100, entered);
        field.setPrompt(percent(usual));
        field.setText(percent(usual));
        return field;
    }

    private Node reserveBox() {
        Button solve = Commands.button(
                new Command(Command.Group.SOLVE, TEXT.get("reserve.solve"), trust::solveWithReserve)
                        .enabledWhen(trust.reserve().running().not()),
                Feather.SHIELD);
        solve.setId("solve-reserve");
        Button use = Commands.button(
                new Command(Command.Group.SOLVE, TEXT.get("reserve.use"), trust::useReservePlan), Feather.ARROW_RIGHT);
        use.setId("use-reserve");
        use.getStyleClass().add(Styles.ACCENT);
        Parts.showWhen(
                trust.reserve()
                        .result()
                        .map(solved -> solved.flatMap(Reserve::plan).isPresent()),
                use);
        VBox box = new VBox(new FlowPane(12, 6, reserve, solve), reserved, use);
        box.getStyleClass().add("reserve-box");
        box.setMinHeight(USE_PREF_SIZE);
        return box;
    }

    private void show(Trust simulated) {
        TrustText text = text(simulated);
        Figures figures = text.figures();
        interval.setText(text.interval());
        reliability.setText(text.reliability());
        method.setText(text.method());
        subject.setText(model.planNote());
        spread.show(() -> Optional.of(
                WhatIfCharts.spread(simulated, figures, model.theme().getValue())));
        allFinish.setText(text.allFinish());
        punctuality.setText(text.punctuality());
        overruns.getItems()
                .setAll(simulated.punctuality().people().stream()
                        .map(one -> new Overrun(
                                TEXT.get(
                                        "trust.person",
                                        one.shift().person().label(),
                                        figures.duration(one.shift().load()),
                                        figures.duration(one.shift().limit())),
                                one.chance(),
                                text.overrun(one)))
                        .toList());
        reserve.setPrompt(percent(simulated.punctuality().reserve()));
    }

    private TrustText text(Trust simulated) {
        return new TrustText(simulated, model.figures().getValue());
    }

    private String percent(double share) {
        return model.figures().getValue().decimals(100 * share, 0, 2);
    }
}
