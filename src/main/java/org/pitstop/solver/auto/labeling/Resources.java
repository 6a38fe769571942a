package org.pitstop.solver.auto.labeling;

import java.util.Arrays;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;
import org.pitstop.solver.auto.node.Ranges;

/**
 * What the labels of a core count. Resource 0 is cost. Then come the linking constraints, each as its left side less its
 * right; and then, for each job type that has transfers, the jobs transferred less those there are. All but cost must
 * end at 0 or below.
 *
 * <p>Few resources mean few labels, so a constraint is left out while it has no price. A soft one at its highest price is
 * folded into the cost, as if it were sure to be exceeded. Either way a label's cost is a lower bound.
 */
public final class Resources {
    final double[] price;

    private final Problem problem;
    private final Prices prices;
    private final Ranges ranges;
    /** By constraint, its resource: 0 if it is folded into the cost, and -1 if it is left out. */
    private final int[] resourceOf;
    /** By crew, the constraints on its jobs that are not left out. */
    private final int[][] constraintsOf;
    /** By job type; 0 if it has no transfers. */
    private final int[] tallyOf;

    /** {@code provisionalJobs} is by job type, and above 0 where there are transfers. */
    Resources(Problem problem, Node node, Prices prices, int[] provisionalJobs) {
        this.problem = problem;
        this.prices = prices;
        ranges = node.ranges;
        double[] all = new double[prices.duals.length + provisionalJobs.length];
        all[0] = prices.money();
        resourceOf = new int[prices.constraints.size()];
        int resource = 0;
        for (int m = 0; m < resourceOf.length; m++) {
            // What a mixed crew costs follows from its load.
            boolean needed = node.violated.get(m) || (m < problem.crews() && ranges.curve(m) != null);
            if (!ranges.inPlay(prices.constraints.get(m)) || (prices.of(m) == 0 && !needed)) {
                resourceOf[m] = -1;
            } else if (node.violated.get(m) || prices.of(m) < prices.most(m)) {
                resourceOf[m] = ++resource;
                all[resource] = prices.of(m);
            }
        }
        constraintsOf = new int[problem.crews()][];
        IntList own = new IntList();
        for (int r = 0; r < constraintsOf.length; r++) {
            own.clear();
            for (int m = 0; m < resourceOf.length; m++) {
                if (resourceOf[m] >= 0 && prices.constraints.get(m).appliesTo(r)) {
                    own.add(m);
                }
            }
            constraintsOf[r] = own.toArray();
        }
        tallyOf = new int[provisionalJobs.length];
        for (int t = 0; t < tallyOf.length; t++) {
            tallyOf[t] = provisionalJobs[t] > 0 ? ++resource : 0;
        }
        price = Arrays.copyOf(all, resource + 1);
    }

    public int size() {
        return price.length;
    }

    /** The constraint's resource, if that is above 0. */
    int of(int constraint) {
        return resourceOf[constraint];
    }

    public boolean counts(int constraint) {
        return resourceOf[constraint] > 0;
    }

    /** Whether a label is wrong about a plan whose left side exceeds its right by so much, which may be negative. */
    public boolean misjudges(int constraint, long excess) {
        return resourceOf[constraint] < 0 ? excess > 0 : resourceOf[constraint] == 0 && excess < 0;
    }

    /** Adds what an arc uses to its column of {@code use}, which is by resource. {@code hiredCrew} may be none. */
    void add(Arc arc, int hiredCrew, long[][] use, int column) {
        if (arc == Arc.SOURCE) {
            use[0][column] += ranges.overrunCost();
            for (int m = 0; m < resourceOf.length; m++) {
                addTo(m, -prices.constraints.get(m).limit, use, column);
            }
        } else if (arc.exceeded != Arc.NONE) {
            use[0][column] += arc.amount * prices.constraints.get(arc.exceeded).extraCost;
            addTo(arc.exceeded, -arc.amount, use, column);
        } else if (hiredCrew != Stage.NONE) {
            use[0][column] += ranges.hiringCost(hiredCrew, (int) arc.amount);
            for (int m : constraintsOf[hiredCrew]) {
                addTo(m, -arc.amount * prices.constraints.get(m).perPerson, use, column);
            }
        }
        for (int job : arc.jobs) {
            addJobs(job, 1, use, column);
            if (arc.provisional && tallyOf[job / problem.crews()] > 0) {
                use[tallyOf[job / problem.crews()]][column]--;
            }
        }
        if (arc.replaced != Arc.NONE) {
            addJobs(arc.replaced, -arc.jobs.length, use, column);
            use[tallyOf[arc.replaced / problem.crews()]][column] += arc.jobs.length;
        }
    }

    private void addJobs(int job, long count, long[][] use, int column) {
        int type = job / problem.crews();
        int crew = job - type * problem.crews();
        use[0][column] += count * ranges.jobCost(type, crew);
        for (int m : constraintsOf[crew]) {
            addTo(m, count * prices.constraints.get(m).weight[type], use, column);
        }
    }

    private void addTo(int constraint, long amount, long[][] use, int column) {
        int resource = resourceOf[constraint];
        if (resource >= 0) {
            use[resource][column] += resource == 0 ? amount * prices.constraints.get(constraint).extraCost : amount;
        }
    }

    /** Whether the crew is hired by its load. */
    boolean isMixed(int crew) {
        return ranges.curve(crew) != null;
    }
}
