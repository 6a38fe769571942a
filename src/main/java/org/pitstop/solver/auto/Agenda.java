package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes, most urgent first: those whose ceiling stands highest above the front for the effort they need. */
final class Agenda {
    /** A node with the bar as it stood when the node was taken. */
    record Task(Node node, Bar bar, double urgency) {}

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

    private final PriorityQueue<Entry> queue = new PriorityQueue<>();
    private final Aim aim;
    private long added;

    Agenda(Aim aim) {
        this.aim = aim;
    }

    void add(Node node) {
        Bar bar = aim.barFor(node);
        if (node.trim(bar)) {
            queue.add(new Entry(node, urgency(node, bar), added++));
        }
    }

    /** The front may have risen since a node was queued, so each is weighed again. Null if none is urgent enough. */
    @Nullable
    Task take(double leastUrgency) {
        while (!queue.isEmpty() && queue.element().urgency >= leastUrgency) {
            Entry entry = queue.remove();
            Bar bar = aim.barFor(entry.node);
            if (entry.node.trim(bar)) {
                double urgency = urgency(entry.node, bar);
                if (urgency >= 0.9 * entry.urgency) {
                    return new Task(entry.node, bar, urgency);
                }
                queue.add(new Entry(entry.node, urgency, entry.number));
            }
        }
        return null;
    }

    int size() {
        return queue.size();
    }

    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (Entry entry : queue) {
            nodes.add(entry.node);
        }
        return nodes;
    }

    private static double urgency(Node node, Bar bar) {
        double gap = 0;
        if (node.seeksCheapest) {
            gap = (node.line.intercept() - bar.level(0)) / -bar.level(0);
        } else {
            for (int step = bar.stepAt(node.low); step < bar.steps() && bar.start(step) <= node.high; step++) {
                double ceiling = Math.min(0, node.ceiling(Math.min(node.high, bar.end(step)), bar.level(step)));
                gap = Math.max(gap, Math.exp(ceiling) * -Math.expm1(bar.level(step) - ceiling));
            }
        }
        return gap / Math.pow((double) node.effort.labels(), EFFORT_POWER);
    }
}
