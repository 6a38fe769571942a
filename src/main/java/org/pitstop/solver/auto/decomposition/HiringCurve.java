package org.pitstop.solver.auto.decomposition;

import java.util.Arrays;

/**
 * The least that some people cost for each total load, if work could be divided among them at will: a fixed-charge
 * knapsack, solved by dynamic programming. It never falls as the load grows.
 */
public final class HiringCurve {
    /** By person, then load up to their capacity. */
    private final long[][] pay;

    /** By person, then load: the least cost of that person and all later ones. */
    private final long[][] least;

    /** {@code pay} is by person, then load. It is 0 at no load, and never falls. */
    public HiringCurve(long[][] pay) {
        this.pay = pay;
        least = new long[pay.length + 1][];
        least[pay.length] = new long[1];
        for (int p = pay.length - 1; p >= 0; p--) {
            long[] later = least[p + 1];
            long[] own = new long[later.length + capacity(p)];
            Arrays.fill(own, Long.MAX_VALUE);
            for (int load = 0; load <= capacity(p); load++) {
                for (int rest = 0; rest < later.length; rest++) {
                    own[load + rest] = Math.min(own[load + rest], pay[p][load] + later[rest]);
                }
            }
            least[p] = own;
        }
    }

    public int people() {
        return pay.length;
    }

    public int capacity(int person) {
        return pay[person].length - 1;
    }

    public long pay(int person, int load) {
        return pay[person][load];
    }

    /** Of this person and all later ones. */
    public int capacityFrom(int person) {
        return least[person].length - 1;
    }

    /** Of this person and all later ones. */
    public long costFrom(int person, int load) {
        return least[person][load];
    }

    public long cost(int load) {
        return least[0][load];
    }

    /** The loads at the corners of the curve's lower convex hull between these two, both included. */
    public int[] corners(int from, int to) {
        int[] hull = new int[to - from + 1];
        int size = 0;
        for (int load = from; load <= to; load++) {
            while (size >= 2 && !isBelowChord(hull[size - 2], hull[size - 1], load)) {
                size--;
            }
            hull[size++] = load;
        }
        return Arrays.copyOf(hull, size);
    }

    /** Exact, since a corner that rounding lost would make a bound too low. */
    private boolean isBelowChord(int left, int middle, int right) {
        long rise = cost(middle) - cost(left);
        long wholeRise = cost(right) - cost(left);
        long high = Math.multiplyHigh(rise, right - left);
        long chordHigh = Math.multiplyHigh(wholeRise, middle - left);
        return high != chordHigh
                ? high < chordHigh
                : Long.compareUnsigned(rise * (right - left), wholeRise * (middle - left)) < 0;
    }
}
