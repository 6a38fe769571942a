package org.pitstop.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pitstop.ui.controls.Parts;

/** A table of sentences, which wrap and are never cut short. The first column names each row. */
final class AnswerTable extends VBox {
    /** A text, and the style that says whether it is good or bad news; empty for neither. */
    record Answer(String text, String style) {
        Answer(String text) {
            this(text, "");
        }
    }

    private final double[] shares;
    private final StackPane header = new StackPane();
    private final ListView<List<Answer>> rows;

    /** {@code shares} are the columns' widths, in percent. */
    AnswerTable(String id, double... shares) {
        this.shares = shares.clone();
        getStyleClass().add("answers");
        header.getStyleClass().add("answers-header");
        header.setMinHeight(USE_PREF_SIZE);
        rows = Parts.list(
                WhatIfScreen.TEXT,
                id,
                row -> line(row, Styles.TEXT_BOLD),
                row -> row.stream().map(Answer::text).collect(Collectors.joining(". ")));
        rows.setPlaceholder(new Label());
        setVgrow(this, Priority.ALWAYS);
        setMinHeight(0);
        getChildren().addAll(header, rows);
    }

    void show(List<String> titles, List<List<Answer>> answers) {
        header.getChildren()
                .setAll(line(
                        titles.stream()
                                .map(title -> new Answer(title, "list-heading"))
                                .toList(),
                        "list-heading"));
        rows.getItems().setAll(answers);
    }

    private Node line(List<Answer> answers, String firstStyle) {
        GridPane line = new GridPane(12, 0);
        for (int c = 0; c < answers.size(); c++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(shares[c]);
            line.getColumnConstraints().add(column);
            Label label = Parts.sentence(c == 0 ? firstStyle : answers.get(c).style());
            label.setText(answers.get(c).text());
            GridPane.setValignment(label, VPos.TOP);
            line.add(label, c, 0);
        }
        return line;
    }
}
