package org.pitstop.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitstop.model.Feature;
import org.pitstop.model.Instance;

/** A method that finds plans. It keeps no state between calls, so one solver may run on several threads at once. */
public interface Solver {
    /** The name on the command line and in results. */
    String name();

    /** What it can solve beyond a series of k-out-of-n groups whose jobs are each done whole by one person. */
    default Set<Feature> features() {
        return Set.of();
    }

    /** Why it cannot take the instance, if that uses a feature that it lacks. */
    default Optional<String> refusal(Instance instance) {
        List<String> lacking = new ArrayList<>();
        for (Feature feature : instance.features()) {
            if (!features().contains(feature)) {
                lacking.add(feature.label());
            }
        }
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of("The solver " + name() + " cannot solve an instance with " + String.join(", ", lacking)
                        + ". Use the solver auto.");
    }

    /** Solves on the calling thread, until done, stopped or out of time, and returns what it has. A solver that cannot
     * take the instance says why in an outcome that is {@link Status#UNKNOWN}.
     */
    Outcome solve(Instance instance, SolveOptions options, Monitor monitor);
}
