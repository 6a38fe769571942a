package org.pitstop.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pitstop.solver.avns.AvnsParameter;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.catalog.Solvers;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The parameters of the solvers avns and matheuristic. */
final class AvnsOptions {
    private final Map<AvnsParameter, Double> changed = new EnumMap<>(AvnsParameter.class);

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "avns, matheuristic: plans built from nothing. Default: 3000.")
    void starts(double value) {
        changed.put(AvnsParameter.STARTS, value);
    }

    @Option(
            names = "--start-greed",
            paramLabel = "X",
            description = "How strongly building prefers reliability for the money. Default: 0.5; matheuristic 2.")
    void startGreed(double value) {
        changed.put(AvnsParameter.START_GREED, value);
    }

    @Option(
            names = "--add-chance",
            paramLabel = "X",
            description = "The chance that building gives a subsystem one more job. Default: 0.6; matheuristic 0.8.")
    void addChance(double value) {
        changed.put(AvnsParameter.ADD_CHANCE, value);
    }

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Plans taken apart and rebuilt. Default: 15000; matheuristic 10000.")
    void iterations(double value) {
        changed.put(AvnsParameter.ITERATIONS, value);
    }

    @Option(
            names = "--search-greed",
            paramLabel = "X",
            description = "How strongly the pseudo-random operators prefer the greedy choice. Default: 1.")
    void searchGreed(double value) {
        changed.put(AvnsParameter.SEARCH_GREED, value);
    }

    @Option(
            names = "--most-removals",
            paramLabel = "N",
            description = "The most removals in one iteration. Default: 2.")
    void mostRemovals(double value) {
        changed.put(AvnsParameter.MOST_REMOVALS, value);
    }

    @Option(
            names = "--first-removal-mean",
            paramLabel = "X",
            description = "The Poisson mean of the removals at the first iteration. Default: 1.")
    void firstRemovalMean(double value) {
        changed.put(AvnsParameter.FIRST_REMOVAL_MEAN, value);
    }

    @Option(
            names = "--last-removal-mean",
            paramLabel = "X",
            description = "The same at the last iteration. Default: 0.5.")
    void lastRemovalMean(double value) {
        changed.put(AvnsParameter.LAST_REMOVAL_MEAN, value);
    }

    @Option(
            names = "--first-knee-focus",
            paramLabel = "X",
            description = "How strongly the first iteration prefers plans near the knee. Default: 1.")
    void firstKneeFocus(double value) {
        changed.put(AvnsParameter.FIRST_KNEE_FOCUS, value);
    }

    @Option(names = "--last-knee-focus", paramLabel = "X", description = "The same at the last iteration. Default: 2.")
    void lastKneeFocus(double value) {
        changed.put(AvnsParameter.LAST_KNEE_FOCUS, value);
    }

    /** Refuses a parameter that none of the solvers would use. */
    AvnsSettings settings(List<String> solvers, CommandLine command) {
        if (!changed.isEmpty() && solvers.stream().noneMatch(Solvers::takesSettings)) {
            throw new ParameterException(
                    command,
                    "--" + changed.keySet().iterator().next().key()
                            + " is for the solvers avns and matheuristic. Name one of them, or leave it out.");
        }
        try {
            return new AvnsSettings(changed);
        } catch (IllegalArgumentException outOfRange) {
            throw new ParameterException(command, "--" + outOfRange.getMessage());
        }
    }
}
