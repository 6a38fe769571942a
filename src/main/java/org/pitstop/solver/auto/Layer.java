package org.pitstop.solver.auto;

import java.util.Arrays;

/**
 * The labels after one stage: partial plans, each a move from a label of the layer before. A label that another with
 * the same loads dominates is not extended, but is kept as its understudy, in case the better one cannot be packed.
 */
final class Layer {
    static final int NONE = -1;

    int size;
    int[] parent = new int[16];
    int[] move = new int[16];
    long[] cost = new long[16];
    double[] logReliability = new double[16];

    /** Chains each leading label to its understudies, and ends in {@link #NONE}. */
    int[] understudy = new int[0];

    void resize(int capacity) {
        parent = Arrays.copyOf(parent, capacity);
        move = Arrays.copyOf(move, capacity);
        cost = Arrays.copyOf(cost, capacity);
        logReliability = Arrays.copyOf(logReliability, capacity);
    }
}
