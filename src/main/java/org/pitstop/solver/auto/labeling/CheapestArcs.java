package org.pitstop.solver.auto.labeling;

import java.util.List;
import java.util.PriorityQueue;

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
    private double depth = Double.POSITIVE_INFINITY;

    CheapestArcs(long most, double maxReducedCost) {
        this.most = most;
        this.maxReducedCost = maxReducedCost;
    }

    /** Whether an arc of this reduced cost would be kept. If not, it counts as dropped. */
    boolean wants(double reducedCost) {
        if (reducedCost >= maxReducedCost) {
            return false;
        }
        if (farthestFirst.size() < most || reducedCost < farthestFirst.element().arc.reducedCost) {
            return true;
        }
        depth = Math.min(depth, reducedCost);
        return false;
    }

    /** Takes a wanted arc, which goes to {@code home} in the end unless nearer ones push it out. */
    void offer(Arc arc, List<Arc> home) {
        farthestFirst.add(new Entry(arc, home));
        if (farthestFirst.size() > most) {
            depth = Math.min(depth, farthestFirst.remove().arc.reducedCost);
        }
    }

    /** Sends the kept arcs home. Returns the least reduced cost dropped, or infinity. */
    double deliver() {
        for (Entry entry : farthestFirst) {
            entry.home.add(entry.arc);
        }
        return depth;
    }
}
