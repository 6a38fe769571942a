package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.report.SweepText;
import org.pitstop.report.chart.WhatIfCharts;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** What each lever is worth, ranked, beside the chance against the length of the break. */
final class SweepsPage extends HBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    private record Line(int rank, String change, String worth, double gain) {}

    SweepsPage(WhatIfViewModel model) {
        setMinSize(0, 0);
        Label baseline = Parts.sentence(Styles.TEXT_MUTED);
        ListView<Line> levers =
                Parts.list(TEXT, "levers", SweepsPage::graphic, line -> line.change() + ": " + line.worth());
        VBox ranking = new VBox(Parts.label(TEXT.get("sweeps.levers"), "card-title"), baseline, levers);
        ranking.getStyleClass().addAll("half", "ranking");

        Label plateau = Parts.sentence(Styles.TEXT_MUTED);
        plateau.setId("plateau");
        ChartPane chart = new ChartPane();
        chart.accessibleTextProperty().bind(plateau.textProperty());
        VBox curve = new VBox(Parts.label(TEXT.get("sweeps.break"), "card-title"), plateau, chart);
        curve.getStyleClass().addAll("half", "second");
        setHgrow(curve, Priority.ALWAYS);
        getChildren().addAll(ranking, curve);

        Parts.follow(
                () -> model.sweeps.answer().ifPresent(sweeps -> {
                    SweepText text = new SweepText(sweeps, model.figures().getValue());
                    baseline.setText(text.baseline());
                    plateau.setText(text.plateau());
                    List<Line> lines = new ArrayList<>();
                    for (SweepText.Lever lever : text.levers()) {
                        lines.add(new Line(
                                lines.size() + 1,
                                lever.change(),
                                text.worth(lever),
                                lever.effect().undecided() ? 0 : lever.effect().change()));
                    }
                    levers.getItems().setAll(lines);
                    chart.show(() -> Optional.of(WhatIfCharts.sweep(
                            sweeps, text.figures(), model.theme().getValue())));
                }),
                model.sweeps.computation().result(),
                model.figures(),
                model.theme());
    }

    private static Node graphic(Line line) {
        Label worth = Parts.label(
                line.worth(), line.gain() > 0 ? Styles.SUCCESS : line.gain() < 0 ? Styles.WARNING : Styles.TEXT_MUTED);
        HBox row = new HBox(
                12,
                Parts.label(Integer.toString(line.rank()), "rank"),
                new VBox(1, Parts.label(line.change(), Styles.TEXT_BOLD), worth));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
