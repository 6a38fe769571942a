package org.pitstop.solver;

import java.util.Arrays;

/** Sorting and selection on primitive arrays, which the JDK offers only for the keys themselves. */
public final class Sorting {
    /** Up to this many are sorted quicker by insertion than by merging. */
    private static final int SHORT_RUN = 12;

    private Sorting() {}

    /** The places of the keys in rising order. Equal keys keep their order. */
    public static int[] order(double[] keys) {
        long[] sortable = new long[keys.length];
        int[] places = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToLongBits(keys[i]);
            sortable[i] = bits ^ ((bits >> 63) >>> 1);
            places[i] = i;
        }
        sort(places, 0, places.length, sortable, new int[places.length]);
        return places;
    }

    /**
     * A stable merge sort of {@code places[from..to)} by their keys. It works from the bottom up, since Java takes ten times
     * as long to compile the recursive kind.
     */
    public static void sort(int[] places, int from, int to, long[] keys, int[] scratch) {
        for (int start = from; start < to - 1; start += SHORT_RUN) {
            insertionSort(places, start, Math.min(to, start + SHORT_RUN), keys);
        }
        for (int run = SHORT_RUN; run < to - from; run *= 2) {
            for (int start = from; start + run < to; start += 2 * run) {
                merge(places, start, start + run, Math.min(to, start + 2 * run), keys, scratch);
            }
        }
    }

    private static void insertionSort(int[] places, int from, int to, long[] keys) {
        for (int i = from + 1; i < to; i++) {
            int place = places[i];
            int j = i;
            for (; j > from && keys[places[j - 1]] > keys[place]; j--) {
                places[j] = places[j - 1];
            }
            places[j] = place;
        }
    }

    private static void merge(int[] places, int from, int middle, int to, long[] keys, int[] scratch) {
        if (keys[places[middle - 1]] <= keys[places[middle]]) {
            return;
        }
        System.arraycopy(places, from, scratch, from, middle - from);
        for (int left = from, right = middle, at = from; left < middle; at++) {
            places[at] = right < to && keys[places[right]] < keys[scratch[left]] ? places[right++] : scratch[left++];
        }
    }

    /** The places of the greatest values, at most {@code count}, falling. Minus infinity is left out. */
    public static int[] greatest(double[] values, int count) {
        int[] places = new int[count + 1];
        int size = 0;
        double least = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (values[i] > least) {
                int at = size;
                for (; at > 0 && values[places[at - 1]] < values[i]; at--) {
                    places[at] = places[at - 1];
                }
                places[at] = i;
                size = Math.min(count, size + 1);
                least = size == count ? values[places[size - 1]] : least;
            }
        }
        return Arrays.copyOf(places, size);
    }

    /** About the median of the first {@code count} values, from an even sample. */
    public static double median(double[] values, int count) {
        double[] sample = new double[Math.min(count, 31)];
        for (int i = 0; i < sample.length; i++) {
            double value = values[(int) ((long) i * count / sample.length)];
            int at = i;
            for (; at > 0 && sample[at - 1] > value; at--) {
                sample[at] = sample[at - 1];
            }
            sample[at] = value;
        }
        return sample[sample.length / 2];
    }
}
