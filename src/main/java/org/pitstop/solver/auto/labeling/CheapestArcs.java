package org.pitstop.solver.auto.labeling;

import java.util.List;
import java.util.PriorityQueue;
import org.pitstop.solver.auto.decomposition.PatternTable;

/** Keeps the arcs of least reduced cost, up to a number, and remembers the least reduced cost among those that it drops. */
final class CheapestArcs {
    private record Entry(Arc arc, List<Arc> home) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return other.arc.compareTo(arc);
        }
    }

    private final PriorityQueue<Entry> farthestFirst = new PriorityQueue<>();
    private final long most;
    private final double maxReducedCost;
    private double leastLeftOut = Double.POSITIVE_INFINITY;

    /** Infinite while there is room for more. */
    private double dearestKept = Double.POSITIVE_INFINITY;

    CheapestArcs(long most, double maxReducedCost) {
        this.most = most;
        this.maxReducedCost = maxReducedCost;
    }

    /** Whether an arc of this reduced cost would be kept. If not, it counts as dropped. */
    boolean wants(double reducedCost) {
        if (reducedCost >= maxReducedCost) {
            return false;
        }
        if (reducedCost < dearestKept) {
            return true;
        }
        leastLeftOut = reducedCost < leastLeftOut ? reducedCost : leastLeftOut;
        return false;
    }

    /** The first pattern from {@code from} on that is wanted besides the best, or the table's size. */
    int nextWanted(PatternTable table, double[] profits, int best, long affordable, int from) {
        int p = from;
        while (p < table.size()
                && (p == best || table.leastCost[p] > affordable || !wants(Math.max(0, profits[best] - profits[p])))) {
            p++;
        }
        return p;
    }

    /** Takes a wanted arc, which goes to {@code home} in the end unless nearer ones push it out. */
    void offer(Arc arc, List<Arc> home) {
        farthestFirst.add(new Entry(arc, home));
        if (farthestFirst.size() > most) {
            leastLeftOut = Math.min(leastLeftOut, farthestFirst.remove().arc.reducedCost);
        }
        if (farthestFirst.size() == most) {
            dearestKept = farthestFirst.element().arc.reducedCost;
        }
    }

    /** Sends the kept arcs home. Returns the least reduced cost dropped, or infinity. */
    double deliver() {
        for (Entry entry : farthestFirst) {
            entry.home.add(entry.arc);
        }
        return leastLeftOut;
    }
}
