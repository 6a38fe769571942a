package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.Problem;

/**
 * What the labels of a core count. Axis 0 is cost. Then come the measures of work, less the people hired; and then, for
 * each job type that has transfers, the jobs transferred less those there are. All but cost must end at 0 or below.
 * A measure with no axis may be overrun, which only widens the search.
 */
final class Axes {
    final double[] price;

    private final Problem problem;
    private final List<Measure> counted = new ArrayList<>();

    /** By crew, the axes of its measures. */
    private final int[][] axesOf;

    /** By job type; 0 if it has no transfers. */
    private final int[] tallyOf;

    /** {@code provisionalJobs} is by job type, and above 0 where there are transfers. */
    Axes(Problem problem, Node node, Prices prices, int[] provisionalJobs) {
        this.problem = problem;
        double[] all = new double[prices.duals.length + provisionalJobs.length];
        all[0] = prices.money();
        axesOf = new int[problem.crews()][0];
        int axis = 0;
        for (int m = 0; m < prices.measures.size(); m++) {
            Measure measure = prices.measures.get(m);
            int crew = measure.crew;
            if (node.hires.most(crew) > 0 && (prices.of(m) > 0 || (m < problem.crews() && node.overbooked.get(m)))) {
                counted.add(measure);
                all[++axis] = prices.of(m);
                axesOf[crew] = Arrays.copyOf(axesOf[crew], axesOf[crew].length + 1);
                axesOf[crew][axesOf[crew].length - 1] = axis;
            }
        }
        tallyOf = new int[provisionalJobs.length];
        for (int t = 0; t < tallyOf.length; t++) {
            tallyOf[t] = provisionalJobs[t] > 0 ? ++axis : 0;
        }
        price = Arrays.copyOf(all, axis + 1);
    }

    int size() {
        return price.length;
    }

    boolean counts(Measure measure) {
        return counted.contains(measure);
    }

    /** Adds what a move uses to its column of {@code use}, which is by axis. {@code hiredCrew} may be none. */
    void add(Move move, int hiredCrew, long[][] use, int column) {
        if (hiredCrew != Stage.NONE) {
            use[0][column] += move.hired * problem.hireCost(hiredCrew);
            for (int axis : axesOf[hiredCrew]) {
                use[axis][column] -= move.hired * counted.get(axis - 1).perPerson;
            }
        }
        for (int job : move.jobs) {
            addJobs(job, 1, use, column);
            if (move.provisional && tallyOf[job / problem.crews()] > 0) {
                use[tallyOf[job / problem.crews()]][column]--;
            }
        }
        if (move.replaced != Move.NONE) {
            addJobs(move.replaced, -move.jobs.length, use, column);
            use[tallyOf[move.replaced / problem.crews()]][column] += move.jobs.length;
        }
    }

    private void addJobs(int job, long count, long[][] use, int column) {
        int type = job / problem.crews();
        int crew = job - type * problem.crews();
        use[0][column] += count * problem.jobCost(type, crew);
        for (int axis : axesOf[crew]) {
            use[axis][column] += count * counted.get(axis - 1).weight[type];
        }
    }
}
