package org.pitstop.solver.auto.labeling;

import java.util.Arrays;

/** Numbers the different vectors of loads. Vectors are compared in full, so a hash collision merges nothing. */
final class LoadTable {
    private static final int FEWEST_SLOTS = 32;

    /** A table with this many times the slots that it needs takes longer to wipe than to replace. */
    private static final int MOST_SPARE = 16;

    private final int width;
    private long[] loads;

    /** The vector's hash in the high half, and its number plus one in the low half; or 0. */
    private long[] slots;

    private int size;

    LoadTable(int width) {
        this.width = width;
        slots = new long[FEWEST_SLOTS];
        loads = new long[slots.length / 2 * width];
    }

    /** Forgets every vector, and makes room for about so many. */
    void clear(int expected) {
        int wanted = Math.max(FEWEST_SLOTS, 4 * Integer.highestOneBit(expected));
        if (slots.length < wanted || slots.length > MOST_SPARE * (long) wanted) {
            slots = new long[wanted];
        } else {
            Arrays.fill(slots, 0);
        }
        size = 0;
        fitLoads();
    }

    private void fitLoads() {
        if (loads.length < slots.length / 2 * width) {
            loads = Arrays.copyOf(loads, slots.length / 2 * width);
        }
    }

    int size() {
        return size;
    }

    long load(int state, int constraint) {
        return loads[state * width + constraint];
    }

    int number(long[] vector) {
        long mixed = 0;
        for (long load : vector) {
            mixed = (mixed + load) * 0x9E3779B97F4A7C15L;
        }
        int hash = (int) (mixed >>> 32);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if ((int) (slots[slot] >>> 32) == hash && holds((int) slots[slot] - 1, vector)) {
                return (int) slots[slot] - 1;
            }
        }
        System.arraycopy(vector, 0, loads, size * width, width);
        slots[slot] = ((long) hash << 32) | ++size;
        if (2 * size == slots.length) {
            grow();
        }
        return size - 1;
    }

    private boolean holds(int state, long[] vector) {
        for (int k = 0; k < width; k++) {
            if (loads[state * width + k] != vector[k]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        fitLoads();
        for (long entry : old) {
            int slot = (int) (entry >>> 32) & (slots.length - 1);
            while (entry != 0 && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] |= entry;
        }
    }
}
