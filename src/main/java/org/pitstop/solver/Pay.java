package org.pitstop.solver;

import java.util.List;

/**
 * What one person costs beyond the costs of their jobs: hiring, and a rate that rises with their load. It is convex, so
 * an even share of a crew's work is the cheapest. Money and time are in the units of a {@link Problem}.
 *
 * @param hiring the fixed cost, and the pay for any minimum time
 */
public record Pay(long hiring, List<Rise> rises) {
    static final Pay NONE = new Pay(0, List.of());

    /** Each unit of time beyond {@code from} costs {@code rate} more. */
    public record Rise(long from, long rate) {}

    /** For one person. */
    public long surcharge(long load) {
        return leastSurcharge(load, 1);
    }

    /** For so many people, however they share the load. */
    public long leastSurcharge(long load, int people) {
        long sum = 0;
        for (int i = 0; i < rises.size(); i++) {
            sum += rises.get(i).rate * Math.max(0, load - people * rises.get(i).from);
        }
        return sum;
    }

    /** The most that a unit of time can add. */
    public long topRate() {
        long sum = 0;
        for (Rise rise : rises) {
            sum = Math.addExact(sum, rise.rate);
        }
        return sum;
    }
}
