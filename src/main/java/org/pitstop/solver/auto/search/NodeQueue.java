package org.pitstop.solver.auto.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.primal.Incumbent;

/** The open nodes, most urgent first: those whose ceiling stands highest above the front for the effort they need. */
final class NodeQueue {
    /** A node, with the cutoff as it stood when the node was taken, and a plan near its window if there is one. */
    record Task(Node node, Cutoff cutoff, @Nullable Incumbent nearby, double urgency) {}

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

    /** Of a node's share of the budgets. 0 would lower the widest gap fastest, and 1 the mean gap. */
    private static final double WIDTH_POWER = 0.2;

    /** How many times as urgent a node is where the user is looking. More starves the rest of the front. */
    private static final double FOCUS_WEIGHT = 2;

    /** The focus reaches this share of a cost to either side of it. */
    private static final double FOCUS_REACH = 0.1;

    /** Width counts until this many nodes have been queued. By then the front is drawn, and its worst stretch matters most. */
    private static final long EARLY_NODES = 2_500;

    private List<Long> focus = List.of();
    private final PriorityQueue<Entry> entries = new PriorityQueue<>();
    private final CutoffPolicy policy;
    private long added;
    private boolean early = true;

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
        if (early && added >= EARLY_NODES) {
            early = false;
            weighAgain();
        }
        while (!entries.isEmpty() && entries.element().urgency >= leastUrgency) {
            Entry entry = entries.remove();
            Cutoff cutoff = policy.cutoffFor(entry.node);
            if (entry.node.trim(cutoff)) {
                double urgency = urgency(entry.node, cutoff);
                if (urgency >= 0.9 * entry.urgency) {
                    return new Task(entry.node, cutoff, policy.nearby(entry.node), urgency);
                }
                entries.add(new Entry(entry.node, urgency, entry.number));
            }
        }
        return null;
    }

    /** Works first around these costs. */
    void focusOn(List<Long> costs) {
        if (!costs.equals(focus)) {
            focus = costs;
            weighAgain();
        }
    }

    private void weighAgain() {
        List<Entry> old = new ArrayList<>(entries);
        old.sort(Comparator.comparingLong(Entry::number));
        entries.clear();
        for (Entry entry : old) {
            add(entry.node);
        }
    }

    private double weight(Node node) {
        double weight = 1;
        for (long cost : focus) {
            weight *= (double) node.low <= (double) cost * (1 + FOCUS_REACH)
                            && (double) node.high >= (double) cost * (1 - FOCUS_REACH)
                    ? FOCUS_WEIGHT
                    : 1;
        }
        return weight;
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

    private double urgency(Node node, Cutoff cutoff) {
        double gap = 0;
        if (node.seeksCheapest) {
            gap = (node.bound.intercept() - cutoff.level(0)) / -cutoff.level(0);
        } else {
            for (int step = cutoff.stepAt(node.low); step < cutoff.steps() && cutoff.start(step) <= node.high; step++) {
                double ceiling = Math.min(0, node.ceiling(Math.min(node.high, cutoff.end(step)), cutoff.level(step)));
                gap = Math.max(gap, Math.exp(ceiling) * -Math.expm1(cutoff.level(step) - ceiling));
            }
        }
        double width = node.seeksCheapest || !policy.isWholeFront() || !early
                ? 1
                : (double) (node.high - node.low + 1) / (double) (policy.mostCost() + 1);
        return weight(node)
                * gap
                * Math.pow(width, WIDTH_POWER)
                / Math.pow((double) node.effort.labels(), EFFORT_POWER);
    }
}
