package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.report.FitText;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** One fit's figures and their meaning, under the buttons that act on it. */
final class FitSummary extends VBox {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final int ROOMY_WIDTH = 640;
    private final Label heading = Parts.label("", Styles.TEXT_BOLD);
    private final GridPane figures = new GridPane();
    private final Label meaning = Parts.sentence();
    private final Label caution = Parts.sentence(Styles.WARNING);
    private final Button assume;

    FitSummary(String id, Runnable toggleAssumedShape, Button apply) {
        super(8);
        // Else the roomy arrangement would hold it wide.
        setMinWidth(0);
        assume = LifeDataScreen.button("assume", Feather.EDIT_2, toggleAssumedShape);
        apply.getStyleClass().add(Styles.ACCENT);
        meaning.setId(id);
        figures.getStyleClass().add("figures");
        figures.setMinWidth(USE_PREF_SIZE);
        HBox buttons = new HBox(8, assume, apply);
        buttons.setAlignment(Pos.CENTER_RIGHT);
        getChildren().addAll(pair(heading, buttons), pair(figures, new VBox(4, meaning, caution)));
    }

    void show(
            GroupFit group,
            FitText text,
            boolean assumed,
            String counts,
            List<FitText.Figure> lines,
            List<String> cautions) {
        heading.setText((group.name().isEmpty() ? "" : group.name() + ": ") + counts);
        figures.getChildren().clear();
        for (FitText.Figure figure : lines) {
            figures.addRow(
                    figures.getChildren().size() / 3,
                    new Label(figure.name()),
                    Parts.label(figure.value(), Styles.TEXT_BOLD),
                    Parts.label(figure.note(), Styles.TEXT_MUTED));
        }
        figures.setManaged(!lines.isEmpty());
        boolean mayAssume = group.estimate() instanceof Estimate.None none && none.yieldsToAnAssumedShape() && !assumed;
        meaning.setText(text.meaning(group) + (mayAssume ? " " + TEXT.get("assume.offer") : ""));
        caution.setText(String.join(" ", cautions));
        assume.setText(TEXT.get(assumed ? "assume.undo" : "assume"));
    }

    /** Side by side where there is room, and else one above the other. */
    private Node pair(Region first, Region second) {
        BorderPane pair = new BorderPane();
        BorderPane.setAlignment(first, Pos.CENTER_LEFT);
        widthProperty()
                .map(width -> getWidth() == 0 || getWidth() >= ROOMY_WIDTH)
                .subscribe(roomy -> {
                    pair.getChildren().clear();
                    (roomy ? pair.leftProperty() : pair.topProperty()).set(first);
                    BorderPane.setMargin(second, roomy ? new Insets(0, 0, 0, 24) : new Insets(6, 0, 0, 0));
                    pair.setCenter(second);
                });
        return pair;
    }
}
