package org.pitstop.model;

import java.util.List;

/**
 * What it takes to get at a subsystem, once, if anything inside has a job: scaffolding, draining, a permit.
 *
 * @param open steps that end before any work inside starts
 * @param close steps that start after all work inside has ended
 */
public record Access(Price cost, List<Step> open, List<Step> close) {
    public Access {
        open = List.copyOf(open);
        close = List.copyOf(close);
    }

    public Access(Price cost) {
        this(cost, List.of(), List.of());
    }

    public boolean hasSteps() {
        return !open.isEmpty() || !close.isEmpty();
    }
}
