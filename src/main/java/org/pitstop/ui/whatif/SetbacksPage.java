package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pitstop.report.SetbackText;
import org.pitstop.report.Words;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.whatif.AnswerTable.Answer;

/** For each way of being wrong, what happens to the plan, and whether another would then be chosen. */
final class SetbacksPage extends VBox {
    SetbacksPage(WhatIfViewModel model) {
        setMinSize(0, 0);
        getStyleClass().add("half");
        Label subject = Parts.sentence(Styles.TEXT_MUTED);
        subject.setId("setbacks-plan");
        AnswerTable table = new AnswerTable("setbacks", 26, 37, 37);
        getChildren().addAll(subject, table);
        Parts.follow(
                () -> model.setbacks.answer().ifPresent(setbacks -> {
                    SetbackText text = new SetbackText(setbacks, model.figures().getValue());
                    subject.setText((model.planNote() + " "
                                    + WhatIfScreen.TEXT.get(
                                            "setbacks.budget", text.figures().exactMoney(setbacks.budget()))
                                    + " " + model.reserveNote())
                            .strip());
                    table.show(
                            Stream.of("setback.if", "setback.fate", "setback.advice")
                                    .map(Words::get)
                                    .toList(),
                            setbacks.results().stream()
                                    .map(result -> List.of(
                                            new Answer(text.what(result)),
                                            new Answer(
                                                    text.fate(result),
                                                    result.faults().isEmpty() ? "" : Styles.DANGER),
                                            new Answer(
                                                    text.advice(result),
                                                    text.urgesAnother(result) ? Styles.WARNING : Styles.TEXT_MUTED)))
                                    .toList());
                }),
                model.setbacks.computation().result(),
                model.figures(),
                model.selection());
    }
}
