package org.pitstop.solver.auto.support;

/**
 * How much work a visit may do, shared among its steps so that each takes about as long as the others.
 *
 * @param labels how many the dynamic programme may make
 * @param patterns how many it may choose from, over all blocks, besides each block's best
 * @param movesPerLabel of local search
 */
public record Effort(long labels, long patterns, double movesPerLabel) {
    /** Local search starts at the first, and stays between the others. The least costs a proof a few percent of its time. */
    private static final double FIRST_MOVES = 1;

    private static final double FEWEST_MOVES = 1.0 / 64;
    private static final double MOST_MOVES = 16;

    /** A pattern in the core may come with up to this many labels, and costs at least as much as the fewest. */
    private static final int MOST_LABELS_PER_PATTERN = 128;

    private static final int FEWEST_LABELS_PER_PATTERN = 8;

    private static final int COARSE = 16;

    public static Effort of(long labels) {
        return new Effort(labels, Math.max(2, labels / MOST_LABELS_PER_PATTERN), FIRST_MOVES);
    }

    /** With more labels, up to {@code most}. */
    public Effort deeper(double factor, long most) {
        long more = Math.min(most, (long) Math.ceil(labels * factor));
        return new Effort(more, Math.max(patterns, more / MOST_LABELS_PER_PATTERN), movesPerLabel);
    }

    /** With more patterns, as far as {@code most} labels allow. */
    public Effort broader(double factor, long most) {
        long more = Math.max(patterns, Math.min(most / FEWEST_LABELS_PER_PATTERN, (long) Math.ceil(patterns * factor)));
        return new Effort(Math.max(labels, Math.min(most, more * FEWEST_LABELS_PER_PATTERN)), more, movesPerLabel);
    }

    /** For a first look at a wide tree. */
    public Effort coarse() {
        return of(Math.max(1, labels / COARSE));
    }

    public Effort afterLocalSearch(boolean paid) {
        return new Effort(
                labels,
                patterns,
                paid ? Math.min(MOST_MOVES, 2 * movesPerLabel) : Math.max(FEWEST_MOVES, movesPerLabel / 4));
    }

    public long moves() {
        return (long) (movesPerLabel * (double) labels);
    }

    public boolean exceeds(Effort other) {
        return labels > other.labels || patterns > other.patterns;
    }

    /** Pairs of job type and crew, besides each type's cheapest. */
    public long reassignments() {
        return 2 * patterns;
    }

    public long arcsPerStage() {
        return 4 * patterns;
    }

    public int tableSize(int stages) {
        return (int) Math.max(2, Math.min(1 << 14, 6 * Math.sqrt((double) labels / Math.max(1, stages))));
    }

    /** For the table that bounds a wide block. */
    public int bucketsPerComponent() {
        return (int) Math.max(2, Math.min(256, Math.sqrt((double) labels) / 6));
    }

    /** Steps for staffing finished plans. */
    public long staffingSteps(int components) {
        return 8 * labels + 64L * components;
    }

    /** Steps for packing one crew's jobs. */
    public long packingSteps(int jobs) {
        return labels / 4 + 16L * jobs;
    }
}
