package org.pitstop.solver.auto.labeling;

import java.util.Arrays;

/**
 * The labels after one stage: partial plans, each an arc from a label of the layer before. A label that another with
 * the same loads dominates is not extended, but is kept, in case the better one cannot be packed.
 */
public final class Layer {
    public static final int NONE = -1;

    int size;
    public int[] parent = new int[0];
    public int[] arc = new int[0];
    public long[] cost = new long[0];
    public double[] logReliability = new double[0];

    /** Chains each efficient label to its dominated labels, and ends in {@link #NONE}. */
    public int[] nextDominated = new int[0];

    /** A copy that takes no more memory than its labels need. */
    Layer trimmed() {
        Layer copy = new Layer();
        copy.size = size;
        copy.fill(this, size);
        return copy;
    }

    void resize(int capacity) {
        fill(this, capacity);
    }

    private void fill(Layer from, int capacity) {
        parent = Arrays.copyOf(from.parent, capacity);
        arc = Arrays.copyOf(from.arc, capacity);
        cost = Arrays.copyOf(from.cost, capacity);
        logReliability = Arrays.copyOf(from.logReliability, capacity);
        nextDominated = Arrays.copyOf(from.nextDominated, capacity);
    }
}
