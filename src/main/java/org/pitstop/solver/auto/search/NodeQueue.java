package org.pitstop.solver.auto.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;

/** The open nodes, most urgent first: those whose ceiling stands highest above the front for the effort they need. */
final class NodeQueue {
    /** A node with the cutoff as it stood when the node was taken. */
    record Task(Node node, Cutoff cutoff, double urgency) {}

    private record Entry(Node node, double urgency, long number) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return urgency != other.urgency
                    ? Double.compare(other.urgency, urgency)
                    : Long.compare(number, other.number);
        }
    }

    /** Under 1, since a node that has needed much effort also holds the ceiling up for long. */
    private static final double EFFORT_POWER = 0.4;

    private final PriorityQueue<Entry> entries = new PriorityQueue<>();
    private final CutoffPolicy policy;
    private long added;

    NodeQueue(CutoffPolicy policy) {
        this.policy = policy;
    }

    void add(Node node) {
        Cutoff cutoff = policy.cutoffFor(node);
        if (node.trim(cutoff)) {
            entries.add(new Entry(node, urgency(node, cutoff), added++));
        }
    }

    /** The front may have risen since a node was queued, so each is weighed again. Null if none is urgent enough. */
    @Nullable
    Task take(double leastUrgency) {
        while (!entries.isEmpty() && entries.element().urgency >= leastUrgency) {
            Entry entry = entries.remove();
            Cutoff cutoff = policy.cutoffFor(entry.node);
            if (entry.node.trim(cutoff)) {
                double urgency = urgency(entry.node, cutoff);
                if (urgency >= 0.9 * entry.urgency) {
                    return new Task(entry.node, cutoff, urgency);
                }
                entries.add(new Entry(entry.node, urgency, entry.number));
            }
        }
        return null;
    }

    int size() {
        return entries.size();
    }

    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (Entry entry : entries) {
            nodes.add(entry.node);
        }
        return nodes;
    }

    private static double urgency(Node node, Cutoff cutoff) {
        double gap = 0;
        if (node.seeksCheapest) {
            gap = (node.bound.intercept() - cutoff.level(0)) / -cutoff.level(0);
        } else {
            for (int step = cutoff.stepAt(node.low); step < cutoff.steps() && cutoff.start(step) <= node.high; step++) {
                double ceiling = Math.min(0, node.ceiling(Math.min(node.high, cutoff.end(step)), cutoff.level(step)));
                gap = Math.max(gap, Math.exp(ceiling) * -Math.expm1(cutoff.level(step) - ceiling));
            }
        }
        return gap / Math.pow((double) node.effort.labels(), EFFORT_POWER);
    }
}
