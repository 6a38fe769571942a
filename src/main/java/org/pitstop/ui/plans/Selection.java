package org.pitstop.ui.plans;

import java.util.List;
import org.pitstop.analysis.KnownFront;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Plan;

/**
 * The plan that the screen explains.
 *
 * @param known the front of the plan's own problem, which may be empty
 * @param faults the limits and rules that it breaks, in words
 */
public record Selection(
        Plan plan, Source source, String title, Evaluator evaluator, KnownFront known, List<String> faults) {
    /** How it came to be selected. */
    public enum Source {
        PICKED,
        CLICKED,
        CHOSEN,
        ADJUSTED
    }

    public boolean feasible() {
        return faults.isEmpty();
    }
}
