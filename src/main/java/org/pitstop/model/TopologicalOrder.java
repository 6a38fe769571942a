package org.pitstop.model;

import java.util.Arrays;

/** Kahn's algorithm, from the last backward. */
public final class TopologicalOrder {
    private TopologicalOrder() {}

    /** Every place in {@code predecessors}, each after those that it lists. Any in or before a circle is left out. */
    public static int[] of(int[][] predecessors) {
        int[] followers = new int[predecessors.length];
        for (int[] own : predecessors) {
            for (int earlier : own) {
                followers[earlier]++;
            }
        }
        int[] order = new int[followers.length];
        int free = order.length;
        for (int i = order.length - 1; i >= 0; i--) {
            if (followers[i] == 0) {
                order[--free] = i;
            }
        }
        for (int at = order.length - 1; at >= free; at--) {
            for (int earlier : predecessors[order[at]]) {
                if (--followers[earlier] == 0) {
                    order[--free] = earlier;
                }
            }
        }
        return Arrays.copyOfRange(order, free, order.length);
    }
}
