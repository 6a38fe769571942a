package org.pitstop.solver;

import java.util.Locale;

/** How much a solver's answer is known to be worth. */
public enum Status {
    /** The whole exact front, or the one best plan for a budget or a target. */
    PROVED,
    /** Plans, and a ceiling that no plan can beat. */
    BOUNDED,
    /** Plans only. */
    UNPROVED,
    /** No plan exists, or none meets the budget or the target. */
    INFEASIBLE,
    /** No plan was found, though one may exist. */
    UNKNOWN;

    /** As written in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
