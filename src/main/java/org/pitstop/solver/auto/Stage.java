package org.pitstop.solver.auto;

import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.Problem;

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

    /** By axis, then move. Axis 0 is cost, and the others are the counted measures: work less the people hired. */
    final long[][] use;

    final long[] least;
    final long[] most;

    Stage(Problem problem, List<Measure> counted, int block, int crew, List<Move> options) {
        this.block = block;
        this.crew = crew;
        moves = options.toArray(new Move[0]);
        Arrays.sort(moves);
        loss = new double[moves.length];
        logReliability = new double[moves.length];
        use = new long[1 + counted.size()][moves.length];
        least = new long[use.length];
        most = new long[use.length];
        Arrays.fill(least, Long.MAX_VALUE);
        Arrays.fill(most, Long.MIN_VALUE);
        for (int m = 0; m < moves.length; m++) {
            measure(problem, counted, m);
        }
    }

    private void measure(Problem problem, List<Measure> counted, int m) {
        Move move = moves[m];
        int crews = problem.crews();
        loss[m] = move.loss;
        logReliability[m] = move.pattern == null ? 0 : move.pattern.logReliability();
        long cost = crew == NONE ? 0 : move.hired * problem.hireCost(crew);
        for (int job : move.jobs) {
            cost += problem.jobCost(job / crews, job % crews);
        }
        record(0, m, cost);
        for (int k = 0; k < counted.size(); k++) {
            Measure measure = counted.get(k);
            long load = measure.crew == crew ? -move.hired * measure.perPerson : 0;
            for (int job : move.jobs) {
                load += job % crews == measure.crew ? measure.weight[job / crews] : 0;
            }
            record(1 + k, m, load);
        }
    }

    private void record(int axis, int move, long amount) {
        use[axis][move] = amount;
        least[axis] = Math.min(least[axis], amount);
        most[axis] = Math.max(most[axis], amount);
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
