package org.pitstop.ui.whatif;

import atlantafx.base.controls.Spacer;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;

/** A name, a bar for a share from 0 to 1, and its figure. */
final class ShareRow extends HBox {
    ShareRow(String name, double share, String figure) {
        getStyleClass().add("share-row");
        Label subject = new Label(name);
        subject.setTooltip(Commands.tooltip(name));
        getChildren().addAll(subject, new Spacer(), new ProgressBar(share), Parts.label(figure, "share"));
    }
}
