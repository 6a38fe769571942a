package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.report.Figures;
import org.pitstop.report.PurchaseText;
import org.pitstop.report.SweepText;
import org.pitstop.report.Words;
import org.pitstop.report.chart.WhatIfCharts;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.whatif.AnswerTable.Answer;

/** What each purchase gains and saves, the best first, beside the chance against the length of the break. */
final class BuyingPage extends HBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    BuyingPage(WhatIfViewModel model) {
        setMinSize(0, 0);
        Label baseline = Parts.sentence(Styles.TEXT_MUTED);
        baseline.setId("buying-baseline");
        AnswerTable table = new AnswerTable("purchases", 28, 30, 24, 18);
        Label doubt = Parts.sentence("caption");
        Label verdict = Parts.sentence("card-title");
        verdict.setId("buying-verdict");
        VBox ranking = new VBox(verdict, baseline, table, doubt);
        ranking.getStyleClass().addAll("half", "ranking");
        setHgrow(ranking, Priority.ALWAYS);
        Label plateau = Parts.sentence(Styles.TEXT_MUTED);
        plateau.setId("plateau");
        ChartPane chart = new ChartPane();
        chart.accessibleTextProperty().bind(plateau.textProperty());
        Label question = Parts.sentence("card-title");
        question.setText(TEXT.get("sweeps.break"));
        VBox curve = new VBox(question, plateau, chart);
        curve.getStyleClass().addAll("half", "second", "curve");
        getChildren().addAll(ranking, curve);
        Parts.follow(
                () -> model.buying.answer().ifPresent(purchases -> {
                    Figures figures = model.figures().getValue();
                    PurchaseText text = new PurchaseText(purchases, figures);
                    verdict.setText(text.verdict());
                    baseline.setText(model.budgetNote() + " " + text.baseline());
                    doubt.setText((text.doubt() + " " + model.reserveNote()).strip());
                    table.show(
                            List.of(
                                    Words.get("buy.what"),
                                    Words.get("buy.price"),
                                    text.gainTitle(),
                                    text.savingTitle()),
                            purchases.values().stream()
                                    .map(value -> List.of(
                                            new Answer(text.what(value.purchase())),
                                            new Answer(text.price(value.purchase()), Styles.TEXT_MUTED),
                                            new Answer(
                                                    text.gain(value),
                                                    purchases.gainsForSure(value) ? Styles.SUCCESS : Styles.TEXT_MUTED),
                                            new Answer(
                                                    text.saving(value),
                                                    purchases.savesForSure(value)
                                                            ? Styles.SUCCESS
                                                            : Styles.TEXT_MUTED)))
                                    .toList());
                    plateau.setText(purchases
                            .sweeps()
                            .map(sweeps -> new SweepText(sweeps, figures).plateau())
                            .orElse(TEXT.get("working.breaks")));
                    chart.show(() -> purchases
                            .sweeps()
                            .map(sweeps -> WhatIfCharts.sweep(
                                    sweeps, figures, model.theme().getValue())));
                }),
                model.buying.computation().result(),
                model.figures(),
                model.theme(),
                model.budgetSource());
    }
}
