package org.pitstop.ui.diagram;

import java.util.List;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Structure;

/** What a diagram shows. It is asked only about what is in view, so a large system costs little. */
public interface DiagramContent {
    /**
     * How a block is painted.
     *
     * @param fill null for a plain block
     * @param failed marks it with a cross, so that colour is not the only sign
     */
    record Look(@Nullable Color fill, boolean failed) {}

    /** An entry of the legend. */
    record Key(String label, Look look) {}

    /** The number of components in each subsystem. */
    int[] sizes();

    /** {@link Structure#SYSTEM} for a subsystem in the system's series. */
    default int parent(int subsystem) {
        return Structure.SYSTEM;
    }

    /** A longer series of components that stands alone is stacked, which takes less room. */
    int LONGEST_ROW = 8;

    /** Whether its members are drawn in a row. */
    default boolean isTrain(int subsystem) {
        return false;
    }

    default boolean isStandby(int subsystem) {
        return false;
    }

    /** Whether it is a member of a standby group that waits when the mission starts. */
    default boolean waits(Spot spot) {
        return false;
    }

    /** What it gives its subsystem, where the members of that differ; else empty. */
    default String capacity(Spot spot) {
        return "";
    }

    String name(Spot spot);

    /** Such as "2 of 3". */
    String badge(int subsystem);

    /** A few characters beside a component's name, or below a subsystem. */
    String figure(Spot spot);

    Look look(Spot component);

    /** For the tooltip, and for a screen reader. */
    String describe(Spot spot);

    default boolean hasError(Spot spot) {
        return false;
    }

    List<Key> legend();
}
