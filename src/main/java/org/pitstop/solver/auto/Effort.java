package org.pitstop.solver.auto;

/** How a visit's budget of labels is shared among its steps, so that each takes about as long as the others. */
record Effort(long labels) {
    /** Patterns, over all blocks, besides each block's best. */
    int patterns() {
        return bounded(labels / 128);
    }

    /** Pairs of job type and crew, besides each type's cheapest. */
    int reassignments() {
        return bounded(labels / 64);
    }

    int movesPerStage() {
        return bounded(labels / 32);
    }

    int tableSize(int stages) {
        return bounded(Math.min(1 << 14, (long) (6 * Math.sqrt((double) labels / Math.max(1, stages)))));
    }

    /** Steps for staffing finished plans. */
    long staffingSteps(int components) {
        return 8 * labels + 64L * components;
    }

    /** Steps for packing one crew's jobs. */
    long packingSteps(int jobs) {
        return labels / 4 + 16L * jobs;
    }

    private static int bounded(long count) {
        return (int) Math.max(2, Math.min(count, 1 << 24));
    }
}
