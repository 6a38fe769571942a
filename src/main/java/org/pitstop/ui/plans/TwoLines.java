package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.model.Instance;
import org.pitstop.ui.controls.Parts;

/** A row about one component: its name and a figure or a chip above, and two notes below. */
final class TwoLines extends VBox {
    TwoLines(Instance instance, int component, Node right, Node belowLeft, Node belowRight) {
        this(
                instance.components().get(component).name(),
                instance.subsystems().get(instance.subsystemOf(component)).name(),
                right,
                belowLeft,
                belowRight);
    }

    TwoLines(String name, String aside, Node right, Node belowLeft, Node belowRight) {
        super(1);
        // What is on the right keeps its width, and the note on the left wraps.
        Stream.of(right, belowRight)
                .filter(Region.class::isInstance)
                .forEach(node -> ((Region) node).setMinWidth(USE_PREF_SIZE));
        Label muted = Parts.label(aside, "caption");
        muted.setMinWidth(0);
        getChildren()
                .addAll(
                        line(Parts.label(name, "subject"), muted, new Spacer(), right),
                        line(belowLeft, new Spacer(), belowRight));
    }

    /** An action, or that there is none. */
    static Label chip(@Nullable Action action) {
        return action == null ? Parts.label(PlansScreen.TEXT.get("job.none"), "chip", "no-job") : Parts.chip(action);
    }

    private static HBox line(Node... nodes) {
        HBox line = new HBox(6, nodes);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }
}
