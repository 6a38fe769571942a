package org.pitstop.analysis;

import java.util.Collection;
import java.util.List;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/** The corner up to which a hypervolume is measured. Fronts that are compared must share one. */
public record ReferencePoint(double reliability, double cost) {
    /** The lowest reliability and the highest cost on any of the fronts. */
    public static ReferencePoint nadir(Collection<Front> fronts) {
        List<Plan> plans =
                fronts.stream().flatMap(front -> front.plans().stream()).toList();
        return new ReferencePoint(
                plans.stream().mapToDouble(Plan::reliability).min().orElse(0),
                plans.stream().mapToDouble(Plan::cost).max().orElse(0));
    }

    public double hypervolume(Front front) {
        return front.hypervolume(reliability, cost);
    }
}
