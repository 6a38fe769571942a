package org.pitstop.solver.auto;

import java.util.Arrays;
import java.util.List;

/** One decision of a {@link Core}: its moves by rising loss, with what each adds to a label. */
final class Stage {
    static final int NONE = -1;

    /** The block whose pattern is chosen here, or {@link #NONE}. */
    final int block;

    /** The crew that is hired here, or {@link #NONE}. */
    final int crew;

    final Move[] moves;
    final double[] loss;
    final double[] logReliability;

    /** By axis, then move. */
    final long[][] use;

    final long[] least;
    final long[] most;

    Stage(Axes axes, int block, int crew, List<Move> options) {
        this.block = block;
        this.crew = crew;
        moves = options.toArray(new Move[0]);
        Arrays.sort(moves);
        loss = new double[moves.length];
        logReliability = new double[moves.length];
        use = new long[axes.size()][moves.length];
        for (int m = 0; m < moves.length; m++) {
            Move move = moves[m];
            loss[m] = move.loss;
            logReliability[m] = move.pattern == null ? 0 : move.pattern.logReliability();
            axes.add(move, crew, use, m);
        }
        least = new long[use.length];
        most = new long[use.length];
        for (int axis = 0; axis < use.length; axis++) {
            least[axis] = Long.MAX_VALUE;
            most[axis] = Long.MIN_VALUE;
            for (long amount : use[axis]) {
                least[axis] = Math.min(least[axis], amount);
                most[axis] = Math.max(most[axis], amount);
            }
        }
    }

    boolean touches(int axis) {
        return least[axis] < most[axis];
    }

    /** How much the moves differ in what they use, at the price of each axis. */
    double span(double[] price) {
        double span = 0;
        for (int axis = 0; axis < use.length; axis++) {
            span += price[axis] * (most[axis] - least[axis]);
        }
        return span;
    }
}
