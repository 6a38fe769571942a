package org.pitstop.cli;

import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Goal;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** --budget or --target, which ask for one plan. */
final class GoalOptions {
    @Option(
            names = "--budget",
            paramLabel = "COST",
            converter = NumberRanges.NotNegative.class,
            description = "Only the most reliable plan that costs at most this.")
    private @Nullable Double budget;

    @Option(
            names = "--target",
            paramLabel = "RELIABILITY",
            converter = NumberRanges.Chance.class,
            description = "Only the cheapest plan that is at least this reliable, such as 0.95.")
    private @Nullable Double target;

    /** The whole front, if neither is given. */
    Goal goal(CommandLine command) {
        if (budget != null && target != null) {
            throw new ParameterException(command, "Give --budget or --target, not both.");
        }
        if (budget != null) {
            return new Goal.Budget(budget);
        }
        return target != null ? new Goal.Target(target) : Goal.WHOLE_FRONT;
    }
}
