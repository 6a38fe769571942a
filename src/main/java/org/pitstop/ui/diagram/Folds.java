package org.pitstop.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import org.pitstop.model.Structure;

/** Which groups of a diagram are folded. In a large tree, all inner ones are until the user opens them. */
final class Folds {
    private static final int MOST_UNFOLDED = 150;

    /** By name, which outlives adding and moving subsystems. */
    private final Map<String, Boolean> chosen = new HashMap<>();

    private DiagramContent content;
    private boolean large;
    private boolean offered;

    Folds(DiagramContent content) {
        this.content = content;
    }

    void show(DiagramContent shown, Outline outline) {
        content = shown;
        large = outline.components() > MOST_UNFOLDED;
        offered = large || outline.isNested();
    }

    /** A small flat system has no use for folding, and shows no sign of it. */
    boolean areOffered() {
        return offered;
    }

    boolean isFolded(int subsystem) {
        return offered && chosen.getOrDefault(name(subsystem), large && content.parent(subsystem) != Structure.SYSTEM);
    }

    void toggle(int subsystem) {
        chosen.put(name(subsystem), !isFolded(subsystem));
    }

    /** Opens whatever hides the spot. Returns whether anything did. */
    boolean openTo(Spot spot) {
        boolean opened = false;
        for (int s = spot.isComponent() ? spot.subsystem() : content.parent(spot.subsystem());
                s != Structure.SYSTEM;
                s = content.parent(s)) {
            if (isFolded(s)) {
                toggle(s);
                opened = true;
            }
        }
        return opened;
    }

    void clear() {
        chosen.clear();
    }

    private String name(int subsystem) {
        return content.name(Spot.ofSubsystem(subsystem));
    }
}
