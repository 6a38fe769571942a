package org.pitstop.solver.auto.support;

/**
 * Sizes that change how fast the search is, never whether it is right. Tests shrink them, so that instances small
 * enough for brute force take the paths that large ones do.
 *
 * @param firstEffort the labels that the first visit to a node may make
 * @param patternsPerSecond how many patterns of large subsystems may be listed for each second of the time limit
 * @param longTable a table with this many patterns is priced through shortlists
 * @param manyConstraints a node with this many constraints in play is priced by the interior-point method
 * @param fewJobs a block with more jobs than this to give out has them moved between crews by transfers
 * @param manyCrews with this many different crews, a plant of few jobs is solved by listing them
 * @param heap the bytes of memory to plan for
 */
public record Tuning(
        long firstEffort,
        double patternsPerSecond,
        int longTable,
        int manyConstraints,
        int fewJobs,
        int manyCrews,
        long heap) {
    public static final Tuning STANDARD =
            new Tuning(500, 12_000, 300, 18, 8, 12, Runtime.getRuntime().maxMemory());
}
