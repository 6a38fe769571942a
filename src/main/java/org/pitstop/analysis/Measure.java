package org.pitstop.analysis;

import org.pitstop.model.Front;
import org.pitstop.solver.Outcome;

/** The figures by which solvers are compared. */
public enum Measure {
    SECONDS("seconds"),
    PLANS("plans"),
    HYPERVOLUME("hypervolume"),
    SHARE_FOUND("shareFound"),
    IGD("igd"),
    EPSILON("epsilon"),
    HOLE_RELATIVE_SIZE("holeRelativeSize");

    private final String key;

    Measure(String key) {
        this.key = key;
    }

    /** The name in results. */
    public String key() {
        return key;
    }

    double of(Outcome outcome, Indicators indicators, ReferencePoint reference) {
        Front front = outcome.front();
        return switch (this) {
            case SECONDS -> outcome.seconds();
            case PLANS -> front.size();
            case HYPERVOLUME -> reference.hypervolume(front);
            case SHARE_FOUND -> indicators.shareFound(front);
            case IGD -> indicators.igd(front);
            case EPSILON -> indicators.additiveEpsilon(front);
            case HOLE_RELATIVE_SIZE -> indicators.holeRelativeSize(front);
        };
    }
}
