package org.pitstop.solver.auto;

/**
 * Sizes that change how fast the search is, never whether it is right. Tests shrink them, so that instances small
 * enough for brute force take the paths that large ones do.
 *
 * @param firstEffort the labels that the first visit to a node may make
 * @param patternLimit the most partial patterns of one subsystem before it counts as wide
 * @param heap the bytes of memory to plan for
 */
record Tuning(long firstEffort, int patternLimit, long heap) {
    static final Tuning STANDARD =
            new Tuning(16_000, 40_000, Runtime.getRuntime().maxMemory());
}
