package org.pitstop.solver.avns;

import java.util.Locale;

/** The parameters of the search, with the values of Table 17 of Lima (2022) for each of its two forms. */
public enum AvnsParameter {
    /** Δi: how many plans are built from nothing. */
    STARTS(1, 1e9, true, 3000, 3000),
    /** τi: how strongly construction prefers reliability for the money. */
    START_GREED(0, 20, false, 0.5, 2),
    /** ρ: the chance that construction gives a subsystem one more job. */
    ADD_CHANCE(0, 1, false, 0.6, 0.8),
    /** Δo: how many times a plan of the front is taken apart and rebuilt. */
    ITERATIONS(0, 1e9, true, 15_000, 10_000),
    /** τo: how strongly the pseudo-random operators prefer the greedy choice. */
    SEARCH_GREED(0, 20, false, 1, 1),
    /** μ: the most removals in one iteration. The least is 2. */
    MOST_REMOVALS(2, 100, true, 2, 2),
    /** λ init: the Poisson mean of the number of removals at the first iteration. */
    FIRST_REMOVAL_MEAN(0.001, 100, false, 1, 1),
    /** λ end. */
    LAST_REMOVAL_MEAN(0.001, 100, false, 0.5, 0.5),
    /** κ init: how strongly plans near the ideal point are preferred at the first iteration. */
    FIRST_KNEE_FOCUS(0, 100, false, 1, 1),
    /** κ end. */
    LAST_KNEE_FOCUS(0, 100, false, 2, 2);

    private final double least;
    private final double most;
    private final boolean whole;
    private final double forAvns;
    private final double forMatheuristic;

    AvnsParameter(double least, double most, boolean whole, double forAvns, double forMatheuristic) {
        this.least = least;
        this.most = most;
        this.whole = whole;
        this.forAvns = forAvns;
        this.forMatheuristic = forMatheuristic;
    }

    /** The name on the command line and in saved settings. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public boolean whole() {
        return whole;
    }

    public boolean allows(double value) {
        return value >= least && value <= most && (!whole || value == Math.rint(value));
    }

    public double standard(boolean matheuristic) {
        return matheuristic ? forMatheuristic : forAvns;
    }
}
