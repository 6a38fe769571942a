package org.pitstop.ui.core;

import java.util.List;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.pitstop.document.Place;

/**
 * An entry in the navigation. Every screen is constructed at start, so leave the work to {@link #createView}.
 */
public interface Screen {
    /** Names its bundle, which holds a {@code title}, and its style sheet if any: {@code resources/org/pitstop/ui/ID.css}. */
    String id();

    Ikon icon();

    /** Where F1 opens the guide: a link within docs/. */
    default String guidePage() {
        return id() + ".md";
    }

    /** Called once, before the screen is first shown, and perhaps before a document is open. */
    Node createView();

    /** What it adds to the menus, whether or not it is showing. */
    default List<Command> commands() {
        return List.of();
    }

    /** Whether this is where the cell is edited. */
    default boolean edits(Place place) {
        return false;
    }

    /** Moves to a cell that it {@link #edits}. Its view is showing by then. */
    default void reveal(Place place) {}
}
