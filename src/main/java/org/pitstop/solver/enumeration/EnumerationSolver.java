package org.pitstop.solver.enumeration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.pitstop.model.Feature;
import org.pitstop.solver.Choice;
import org.pitstop.solver.CompiledSolver;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

/** Tries every plan. It is the plainest possible proof, for a handful of components. */
public final class EnumerationSolver extends CompiledSolver {
    public static final String NAME = "enumeration";

    /** Far above the true pace, because the count takes in plans that overrun the break and are never visited. */
    private static final double PLANS_A_SECOND = 1e9;

    private static final double LEAST_SECONDS = 10;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Feature> features() {
        return Feature.UNTIMED;
    }

    @Override
    protected Outcome search(Problem problem, Run run) {
        BigDecimal plans = countPlans(problem);
        if (plans.doubleValue() > PLANS_A_SECOND * Math.max(LEAST_SECONDS, run.secondsLeft())) {
            return run.unknown(String.format(
                    Locale.ROOT,
                    "Enumeration would have to try about %.1e plans, which it cannot do in the time allowed. Use the solver auto.",
                    plans));
        }
        return new Enumeration(problem, run).run();
    }

    /** Every action on every component by every qualified person, before any limit on time. */
    static BigDecimal countPlans(Problem problem) {
        BigDecimal plans = BigDecimal.ONE;
        for (int c = 0; c < problem.components(); c++) {
            long ways = 0;
            for (Choice choice : problem.choices(c)) {
                ways += choice.isJob() ? qualified(problem, choice.jobType()) : 1;
            }
            plans = plans.multiply(BigDecimal.valueOf(ways), MathContext.DECIMAL64);
        }
        return plans;
    }

    private static int qualified(Problem problem, int jobType) {
        return IntStream.range(0, problem.crews())
                .filter(r -> problem.canDo(jobType, r))
                .map(problem::count)
                .sum();
    }
}
