package org.pitstop.solver.auto;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.pitstop.solver.Pattern;

/**
 * An open question: with these hires, does any budget from {@code low} to {@code high} buy a plan that clears the bar?
 * So far it is known that none buys more than the line, or clears the bar by more than {@code excess}. A visit works
 * on a copy, so the queue's nodes are never changed by another thread.
 */
final class Node {
    /** Whether the objective is minus the cost. That is so below the cheapest plan known, where any plan would do. */
    final boolean seeksCheapest;

    long low;
    long high;
    Hires hires;
    Line line;
    double excess = Double.POSITIVE_INFINITY;

    /** What the next visit may spend. */
    Effort effort;

    /** Where the next relaxation starts from. */
    Prices prices;

    /** Crews that were overbooked when their time was free, so that it must be counted. Never changed in place. */
    BitSet overbooked = new BitSet();

    /** The best patterns found so far for each wide block, by block. */
    Map<Integer, List<Pattern>> widePatterns = Map.of();

    Node(boolean seeksCheapest, long low, long high, Hires hires, Line line, Effort effort, Prices prices) {
        this.seeksCheapest = seeksCheapest;
        this.low = low;
        this.high = high;
        this.hires = hires;
        this.line = line;
        this.effort = effort;
        this.prices = prices;
    }

    static Node root(Plant plant, boolean seeksCheapest, long low, long high, Effort effort) {
        Line line = new Line(seeksCheapest ? 0 : plant.top(), 0);
        return new Node(seeksCheapest, low, high, Hires.any(plant), line, effort, Prices.free(plant, seeksCheapest));
    }

    Node copy() {
        Node copy = new Node(seeksCheapest, low, high, hires, line, effort, prices);
        copy.excess = excess;
        copy.overbooked = overbooked;
        copy.widePatterns = widePatterns;
        return copy;
    }

    /** Drops the budgets at both ends where the line does not clear the bar. Returns whether any are left. */
    boolean trim(Bar bar) {
        high = Math.min(high, bar.high());
        if (excess <= 0) {
            return false;
        }
        long first = Long.MAX_VALUE;
        long last = -1;
        for (int step = 0; step < bar.steps(); step++) {
            long from = Math.max(low, bar.start(step));
            long to = Math.min(high, bar.end(step));
            if (from <= to && line.at(to) > bar.level(step)) {
                first = last < 0 ? firstAbove(bar.level(step), from, to) : first;
                last = to;
            }
        }
        if (last >= 0) {
            low = first;
            high = last;
        }
        return last >= 0;
    }

    private long firstAbove(double level, long from, long to) {
        while (from < to) {
            long middle = from + (to - from) / 2;
            if (line.at(middle) > level) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return from;
    }

    /** The most that this node's plans reach within the budget, where the bar stands at {@code level}. */
    double ceiling(long budget, double level) {
        return Math.min(line.at(budget), level + excess);
    }
}
