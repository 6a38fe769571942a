package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pitstop.ui.controls.Parts;

/** Draws {@link Ranking}s. */
final class RankingList {
    private static final double INDENT = 14;

    private RankingList() {}

    static ListView<Ranking> create(String id) {
        return Parts.list(PlansScreen.TEXT, id, RankingList::graphic, Ranking::spoken);
    }

    private static Node graphic(Ranking rank) {
        if (rank.share() < 0) {
            return Parts.label(rank.name(), "list-heading");
        }
        ProgressBar bar = new ProgressBar(Double.isNaN(rank.share()) ? 0 : rank.share());
        bar.setMaxWidth(Double.MAX_VALUE);
        Label figure = Parts.label(rank.figure(), "subject");
        figure.setMinWidth(Region.USE_PREF_SIZE);
        HBox line = new HBox(
                6, Parts.label(rank.name(), "subject"), Parts.label(rank.aside(), "caption"), new Spacer(), figure);
        line.setAlignment(Pos.CENTER_LEFT);
        VBox both = new VBox(3, line, bar);
        both.setPadding(new Insets(0, 0, 0, INDENT * rank.depth()));
        return both;
    }
}
