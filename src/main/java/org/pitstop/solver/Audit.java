package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/** The last guard: what a solver claims must agree with the evaluator. Thread-safe. */
final class Audit {
    /** The ceiling and the evaluator add up their logarithms in different orders. */
    private static final double ROUNDING = 1e-9;

    /** Reports show mostly the same plans again. */
    private final Set<Plan> passed = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private @Nullable Evaluator evaluator;

    /** The outcome itself if it holds. Otherwise its feasible plans, with no claim about them. */
    Outcome of(Outcome outcome) {
        List<Plan> feasible = new ArrayList<>();
        boolean holds = true;
        for (Plan plan : outcome.front().plans()) {
            if (isFeasible(plan)) {
                feasible.add(plan);
            }
            holds &= outcome.ceiling().at(plan.cost()) >= plan.reliability() * (1 - ROUNDING)
                    && outcome.costFloor().orElse(0) <= plan.cost();
        }
        holds &= feasible.size() == outcome.front().size();
        if (holds) {
            return outcome;
        }
        return new Outcome(
                outcome.solver(),
                feasible.isEmpty() ? Status.UNKNOWN : Status.UNPROVED,
                Front.of(feasible),
                Ceiling.NONE,
                outcome.seconds(),
                "The solver " + outcome.solver()
                        + " gave a result that failed Pitstop's own check, so nothing is claimed for it."
                        + " Try another solver, and please report this with the file.");
    }

    boolean isFeasible(Plan plan) {
        boolean feasible =
                passed.contains(plan) || evaluator(plan).violations(plan).isEmpty();
        if (feasible) {
            passed.add(plan);
        }
        return feasible;
    }

    private synchronized Evaluator evaluator(Plan plan) {
        if (evaluator == null) {
            evaluator = new Evaluator(plan.instance());
        }
        return evaluator;
    }
}
