package org.pitstop.solver.auto;

/**
 * Sizes that change how fast the search is, never whether it is right. Tests shrink them, so that instances small
 * enough for brute force take the paths that large ones do.
 *
 * @param firstEffort the labels that the first visit to a node may make
 * @param patternsPerSecond how many patterns of large subsystems may be listed for each second of the time limit
 * @param longMenu a menu with this many patterns is priced through {@link Shortlists}
 * @param manyCrews a node with this many crews is priced by a {@link NewtonRelaxation}
 * @param fewJobs a block with more jobs than this to give out has them moved between crews by transfers
 * @param heap the bytes of memory to plan for
 */
record Tuning(long firstEffort, double patternsPerSecond, int longMenu, int manyCrews, int fewJobs, long heap) {
    static final Tuning STANDARD =
            new Tuning(500, 12_000, 300, 18, 8, Runtime.getRuntime().maxMemory());
}
