package org.pitstop.solver.auto.labeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;

/**
 * What the labels of a core count. Resource 0 is cost. Then come the constraints of work, less the people hired; and then, for
 * each job type that has transfers, the jobs transferred less those there are. All but cost must end at 0 or below.
 * A constraint with no resource may be overrun, which only widens the search.
 */
final class Resources {
    final double[] price;

    private final Problem problem;
    private final List<Constraint> counted = new ArrayList<>();

    /** By crew, the resources of its constraints. */
    private final int[][] resourcesOf;

    /** By job type; 0 if it has no transfers. */
    private final int[] tallyOf;

    /** {@code provisionalJobs} is by job type, and above 0 where there are transfers. */
    Resources(Problem problem, Node node, Prices prices, int[] provisionalJobs) {
        this.problem = problem;
        double[] all = new double[prices.duals.length + provisionalJobs.length];
        all[0] = prices.money();
        resourcesOf = new int[problem.crews()][0];
        int resource = 0;
        for (int m = 0; m < prices.constraints.size(); m++) {
            Constraint constraint = prices.constraints.get(m);
            int crew = constraint.crew;
            if (node.ranges.most(crew) > 0 && (prices.of(m) > 0 || (m < problem.crews() && node.violated.get(m)))) {
                counted.add(constraint);
                all[++resource] = prices.of(m);
                resourcesOf[crew] = Arrays.copyOf(resourcesOf[crew], resourcesOf[crew].length + 1);
                resourcesOf[crew][resourcesOf[crew].length - 1] = resource;
            }
        }
        tallyOf = new int[provisionalJobs.length];
        for (int t = 0; t < tallyOf.length; t++) {
            tallyOf[t] = provisionalJobs[t] > 0 ? ++resource : 0;
        }
        price = Arrays.copyOf(all, resource + 1);
    }

    int size() {
        return price.length;
    }

    boolean counts(Constraint constraint) {
        return counted.contains(constraint);
    }

    /** Adds what an arc uses to its column of {@code use}, which is by resource. {@code hiredCrew} may be none. */
    void add(Arc arc, int hiredCrew, long[][] use, int column) {
        if (hiredCrew != Stage.NONE) {
            use[0][column] += arc.hired * problem.hireCost(hiredCrew);
            for (int resource : resourcesOf[hiredCrew]) {
                use[resource][column] -= arc.hired * counted.get(resource - 1).perPerson;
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
        use[0][column] += count * problem.jobCost(type, crew);
        for (int resource : resourcesOf[crew]) {
            use[resource][column] += count * counted.get(resource - 1).weight[type];
        }
    }
}
