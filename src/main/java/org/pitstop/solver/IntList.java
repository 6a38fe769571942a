package org.pitstop.solver;

import java.util.Arrays;

/** A growing list of ints, for inner loops that boxing would slow. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void addAll(int[] more) {
        for (int item : more) {
            add(item);
        }
    }

    public int removeLast() {
        return items[--size];
    }

    /** Removes one such item, and puts the last in its place. Returns whether there was one. */
    public boolean remove(int item) {
        for (int i = size - 1; i >= 0; i--) {
            if (items[i] == item) {
                items[i] = items[--size];
                return true;
            }
        }
        return false;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
