package org.pitstop.ui.whatif;

import atlantafx.base.controls.Spacer;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;

/** A name, a bar for a share from 0 to 1, and its figure. */
final class ShareRow extends HBox {
    ShareRow(String name, double share, String figure) {
        getStyleClass().add("share-row");
        Label subject = new Label(name);
        Tips.set(subject, name);
        getChildren().addAll(subject, new Spacer(), new ProgressBar(share), Parts.label(figure, "share"));
    }
}
