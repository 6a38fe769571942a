package org.pitstop.lifedata;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * All the work on one piece of equipment on one day.
 *
 * @param day in days since 1970, with the time as a fraction
 * @param ageFactor the least that was given; 1 if none was
 * @param estimated the types of order whose age factor is to be estimated
 */
public record WorkEvent(double day, boolean failure, double ageFactor, Set<String> estimated) {
    /** The deepest work of the day counts. A factor with no estimate is 1, which makes nothing younger. */
    public double ageFactor(Map<String, Double> estimates) {
        double least = ageFactor;
        for (String code : estimated) {
            least = Math.min(least, estimates.getOrDefault(code, 1.0));
        }
        return least;
    }

    /** With later work of the same day. */
    public WorkEvent and(WorkEvent later) {
        Set<String> codes = new HashSet<>(estimated);
        codes.addAll(later.estimated);
        return new WorkEvent(day, failure || later.failure, Math.min(ageFactor, later.ageFactor), Set.copyOf(codes));
    }
}
