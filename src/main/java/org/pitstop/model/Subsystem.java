package org.pitstop.model;

import java.util.List;

/** A k-out-of-n group: it works while at least {@code required} of its components do. */
public record Subsystem(String name, int required, List<Component> components) {
    public Subsystem {
        components = List.copyOf(components);
    }
}
