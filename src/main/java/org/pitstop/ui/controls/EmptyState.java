package org.pitstop.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** In place of results: why there are none, and the buttons for what to do next. */
public class EmptyState extends VBox {
    private final FontIcon icon = new FontIcon();
    private final Label title = Parts.label("", Styles.TITLE_3);
    private final Label reason = Parts.sentence(Styles.TEXT_MUTED, "reason");
    private final HBox buttons = new HBox(8);

    public EmptyState() {
        getStyleClass().add("empty-state");
        buttons.setAlignment(Pos.CENTER);
        getChildren().addAll(icon, title, reason, buttons);
    }

    /** The first button is the one to press. */
    public final void say(Ikon picture, String headline, String explanation, List<Button> ways) {
        icon.setIconCode(picture);
        title.setText(headline);
        reason.setText(explanation);
        ways.stream()
                .limit(1)
                .filter(first -> !first.getStyleClass().contains(Styles.ACCENT))
                .forEach(first -> first.getStyleClass().add(Styles.ACCENT));
        if (!buttons.getChildren().equals(ways)) {
            buttons.getChildren().setAll(ways);
        }
    }
}
