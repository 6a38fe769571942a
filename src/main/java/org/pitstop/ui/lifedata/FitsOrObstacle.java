package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.reading.GradualBox;
import org.pitstop.ui.reading.ReadingPane;

/** A page of fits or, until there are any, what holds them up. */
class FitsOrObstacle extends StackPane {
    private final Label obstacle = Parts.sentence(Styles.TEXT_BOLD);
    private final ListView<String> problems = ReadingPane.problems();
    private final VBox blocked = new GradualBox(8, obstacle, problems);
    private final GradualBox page = new GradualBox(8);
    private final ScrollPane fitted = new ScrollPane(page);

    FitsOrObstacle() {
        fitted.setFitToWidth(true);
        fitted.setFitToHeight(true);
        getChildren().addAll(fitted, blocked);
        getStyleClass().add("fits");
        setMinSize(0, 0);
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
    }

    final void setPage(Node... parts) {
        page.show(List.of(parts));
    }

    /** With no fits and nothing bad, a question is open. */
    final void showPageIf(boolean hasFits, List<String> bad) {
        fitted.setVisible(hasFits);
        blocked.setVisible(!hasFits);
        obstacle.setText(LifeDataViewModel.TEXT.get(bad.isEmpty() ? "blocked.open" : "blocked.bad", bad.size()));
        problems.getItems().setAll(bad);
        problems.setVisible(!bad.isEmpty());
    }
}
