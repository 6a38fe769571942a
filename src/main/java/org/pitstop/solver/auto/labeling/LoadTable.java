package org.pitstop.solver.auto.labeling;

import java.util.Arrays;

/** Numbers the different vectors of loads. Vectors are compared in full, so a hash collision merges nothing. */
final class LoadTable {
    private final int width;
    private long[] loads;
    private int[] slots = new int[32];
    private int size;

    LoadTable(int width) {
        this.width = width;
        loads = new long[16 * width];
    }

    int size() {
        return size;
    }

    long load(int state, int constraint) {
        return loads[state * width + constraint];
    }

    int number(long[] vector) {
        int slot = find(vector, 0);
        if (slots[slot] == 0) {
            System.arraycopy(vector, 0, loads, size * width, width);
            slots[slot] = ++size;
            if (2 * size == slots.length) {
                grow();
            }
            return size - 1;
        }
        return slots[slot] - 1;
    }

    private int find(long[] source, int from) {
        long hash = 0;
        for (int k = 0; k < width; k++) {
            hash = (hash + source[from + k]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        int slot = (int) (hash >>> 20) & (slots.length - 1);
        while (slots[slot] != 0 && !holds(slots[slot] - 1, source, from)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holds(int state, long[] source, int from) {
        for (int k = 0; k < width; k++) {
            if (loads[state * width + k] != source[from + k]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        loads = Arrays.copyOf(loads, 2 * size * width);
        slots = new int[2 * slots.length];
        for (int state = 0; state < size; state++) {
            slots[find(loads, state * width)] = state + 1;
        }
    }
}
