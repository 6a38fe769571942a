package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;

/**
 * The non-dominated points that a search has seen, by rising cost. Of equal points the first is kept.
 *
 * @param <T> what the search keeps for each point
 */
public final class ParetoArchive<T> {
    private final List<T> items = new ArrayList<>();
    private long[] costs = new long[16];
    private double[] logReliabilities = new double[16];

    public int size() {
        return items.size();
    }

    public long cost(int index) {
        return costs[index];
    }

    public double logReliability(int index) {
        return logReliabilities[index];
    }

    public T item(int index) {
        return items.get(index);
    }

    /** Whether no point so far is as cheap and as reliable. */
    public boolean accepts(long cost, double logReliability) {
        int within = lastWithin(cost);
        return within < 0 || Reliability.better(logReliability, logReliabilities[within]);
    }

    /** Adds a point that {@link #accepts} has passed, and drops the points that it covers. */
    public void add(long cost, double logReliability, T item) {
        int from = lastWithin(cost - 1) + 1;
        int to = from;
        int size = size();
        while (to < size && !Reliability.better(logReliabilities[to], logReliability)) {
            to++;
        }
        if (size == costs.length) {
            costs = Arrays.copyOf(costs, 2 * size);
            logReliabilities = Arrays.copyOf(logReliabilities, 2 * size);
        }
        System.arraycopy(costs, to, costs, from + 1, size - to);
        System.arraycopy(logReliabilities, to, logReliabilities, from + 1, size - to);
        costs[from] = cost;
        logReliabilities[from] = logReliability;
        items.subList(from, to).clear();
        items.add(from, item);
    }

    /** The place of the dearest point that costs at most this, or -1. */
    public int lastWithin(long cost) {
        int at = Arrays.binarySearch(costs, 0, size(), cost);
        return at >= 0 ? at : -at - 2;
    }

    public Front front(Function<T, Plan> toPlan) {
        return Front.of(items.stream().map(toPlan).toList());
    }
}
