package org.pitstop.solver.auto;

import java.util.List;
import java.util.PriorityQueue;

/** Keeps the moves of least loss, up to a number, and remembers the least loss among those that it turns away. */
final class Nearest {
    private record Entry(Move move, List<Move> home) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return other.move.compareTo(move);
        }
    }

    private final PriorityQueue<Entry> farthestFirst = new PriorityQueue<>();
    private final long most;
    private final double allowance;
    private double depth = Double.POSITIVE_INFINITY;

    Nearest(long most, double allowance) {
        this.most = most;
        this.allowance = allowance;
    }

    /** Whether a move of this loss would be kept. If not, it counts as turned away. */
    boolean wants(double loss) {
        if (loss >= allowance) {
            return false;
        }
        if (farthestFirst.size() < most || loss < farthestFirst.element().move.loss) {
            return true;
        }
        depth = Math.min(depth, loss);
        return false;
    }

    /** Takes a wanted move, which goes to {@code home} in the end unless nearer ones push it out. */
    void offer(Move move, List<Move> home) {
        farthestFirst.add(new Entry(move, home));
        if (farthestFirst.size() > most) {
            depth = Math.min(depth, farthestFirst.remove().move.loss);
        }
    }

    /** Sends the kept moves home. Returns the least loss turned away, or infinity. */
    double deliver() {
        for (Entry entry : farthestFirst) {
            entry.home.add(entry.move);
        }
        return depth;
    }
}
