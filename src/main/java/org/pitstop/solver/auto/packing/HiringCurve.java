package org.pitstop.solver.auto.packing;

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
            System.arraycopy(later, 0, own, 0, later.length);
            for (int from = 1, to = 1; from <= capacity(p); from = ++to) {
                long rate = from < capacity(p) ? pay[p][from + 1] - pay[p][from] : 0;
                while (to < capacity(p) && pay[p][to + 1] - pay[p][to] == rate) {
                    to++;
                }
                lower(own, later, from, to, pay[p][from], rate);
            }
            least[p] = own;
        }
    }

    /** For loads of one person over which their pay is linear. The best rest for each total is a sliding minimum. */
    private static void lower(long[] own, long[] later, int from, int to, long firstPay, long rate) {
        int[] rests = new int[later.length];
        int head = 0;
        int tail = 0;
        for (int total = from; total < later.length + to; total++) {
            int newest = total - from;
            head += head < tail && rests[head] < total - to ? 1 : 0;
            if (newest < later.length) {
                while (head < tail && later[rests[tail - 1]] + rate * (newest - rests[tail - 1]) >= later[newest]) {
                    tail--;
                }
                rests[tail++] = newest;
            }
            own[total] = Math.min(own[total], later[rests[head]] + firstPay + rate * (newest - rests[head]));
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
