package org.pitstop.solver.auto.node;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.support.Effort;

/**
 * An open question: with these hires, does any budget from {@code low} to {@code high} buy a plan that beats the cutoff?
 * So far it is known that none buys more than the bound, or beats the cutoff by more than {@code excess}. A visit works
 * on a copy, so the queue's nodes are never changed by another thread.
 */
public final class Node {
    /** Whether the objective is minus the cost. That is so below the cheapest plan known, where any plan would do. */
    public final boolean seeksCheapest;

    public long low;
    public long high;
    public Ranges ranges;
    public LinearBound bound;

    public double excess = Double.POSITIVE_INFINITY;

    /** What the next visit may spend. */
    public Effort effort;

    /** Where the next relaxation starts from. */
    public Prices prices;

    /** Constraints that labels misjudged while they were not counted, so that they must be. Never changed in place. */
    public BitSet violated = new BitSet();

    /** The best patterns found so far for each wide block, by block. */
    public Map<Integer, List<Pattern>> widePatterns = Map.of();

    /** For the blocks that have been branched on, the patterns that are left. Never changed in place. */
    public Map<Integer, PatternTable> patternsLeft = Map.of();

    Node(boolean seeksCheapest, long low, long high, Ranges ranges, LinearBound bound, Effort effort, Prices prices) {
        this.seeksCheapest = seeksCheapest;
        this.low = low;
        this.high = high;
        this.ranges = ranges;
        this.bound = bound;
        this.effort = effort;
        this.prices = prices;
    }

    public static Node root(Decomposition decomposition, boolean seeksCheapest, long low, long high, Effort effort) {
        LinearBound bound = new LinearBound(seeksCheapest ? 0 : decomposition.top(), 0);
        return new Node(
                seeksCheapest,
                low,
                high,
                Ranges.any(decomposition),
                bound,
                effort,
                Prices.free(decomposition, seeksCheapest));
    }

    public Node copy() {
        Node copy = new Node(seeksCheapest, low, high, ranges, bound, effort, prices);
        copy.excess = excess;

        copy.violated = violated;
        copy.widePatterns = widePatterns;
        copy.patternsLeft = patternsLeft;
        return copy;
    }

    /** Drops the budgets at both ends where the bound does not beat the cutoff. Returns whether any are left. */
    public boolean trim(Cutoff cutoff) {
        high = Math.min(high, cutoff.high());
        if (excess <= 0) {
            return false;
        }
        long first = Long.MAX_VALUE;
        long last = -1;
        for (int step = 0; step < cutoff.steps(); step++) {
            long from = Math.max(low, cutoff.start(step));
            long to = Math.min(high, cutoff.end(step));
            if (from <= to && bound.at(to) > cutoff.level(step)) {
                first = last < 0 ? firstAbove(cutoff.level(step), from, to) : first;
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
            if (bound.at(middle) > level) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return from;
    }

    /** The most that this node's plans reach within the budget, where the cutoff stands at {@code level}. */
    public double ceiling(long budget, double level) {
        return Math.min(bound.at(budget), level + excess);
    }
}
