package org.pitstop.solver.auto.decomposition;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.CheapestStart;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Subtree;

/** What choices, access and patterns cost at a price for each job type. Infinite where they cannot be staffed. */
final class JobPrices {
    private final Problem problem;
    private final double[] byType;

    JobPrices(Problem problem, double[] byType) {
        this.problem = problem;
        this.byType = byType;
    }

    JobPrices(Problem problem, long[] byType) {
        this(problem, Arrays.stream(byType).asDoubleStream().toArray());
    }

    double of(Choice choice) {
        return ofJob(choice.jobType());
    }

    /** With its seats. {@link Plan#NOTHING} is free. */
    double ofJob(int jobType) {
        return jobType == Plan.NOTHING ? 0 : sum(problem.withSeats(jobType));
    }

    double of(Pattern pattern) {
        return sum(pattern.jobTypes());
    }

    double of(Subtree subtree, byte[] choices) {
        double[] sum = {0};
        subtree.forEachJob(choices, subtree.first(), type -> sum[0] += ofJob(type));
        return sum[0];
    }

    /** Null if no pattern that starts can be staffed. */
    @Nullable
    Pattern cheapest(Block block) {
        CheapestStart cheapest = new CheapestStart(block.subtree(), (component, job) -> of(job), this::ofJob);
        return Double.isFinite(cheapest.price()) ? block.pattern(cheapest.choices()) : null;
    }

    double profit(Pattern pattern) {
        return pattern.logReliability() - of(pattern);
    }

    private double sum(int[] types) {
        double price = 0;
        for (int type : types) {
            price += byType[type];
        }
        return price;
    }
}
