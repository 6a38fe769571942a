package org.pitstop.solver.auto.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.Decomposition;

/**
 * A price on money and on each constraint of work. Whatever they are, so long as none is negative, they give a valid
 * {@link LinearBound}: every job goes to its cheapest crew, and every block takes the pattern of greatest profit.
 */
public final class Prices {
    final boolean seeksCheapest;

    /** Each crew's time, in the order of the crews, then any cuts. */
    public final List<Constraint> constraints;

    /** The price of the budget, then of each constraint. */
    public final double[] duals;

    public Prices(boolean seeksCheapest, List<Constraint> constraints, double[] duals) {
        this.seeksCheapest = seeksCheapest;
        this.constraints = constraints;
        this.duals = duals;
    }

    static Prices free(Decomposition decomposition, boolean seeksCheapest) {
        List<Constraint> times = decomposition.constraints.times();
        return new Prices(seeksCheapest, times, new double[1 + times.size()]);
    }

    /** How much log reliability counts in the objective. */
    public double weight() {
        return seeksCheapest ? 0 : 1;
    }

    public double slope() {
        return duals[0];
    }

    public double money() {
        return seeksCheapest ? 1 : duals[0];
    }

    public double of(int constraint) {
        return duals[1 + constraint];
    }

    /** What one person of each crew can do, at these prices. */
    public double[] personValues(Problem problem) {
        double[] values = new double[problem.crews()];
        for (int m = 0; m < constraints.size(); m++) {
            values[constraints.get(m).crew] += of(m) * constraints.get(m).perPerson;
        }
        return values;
    }

    /** Fills in the price of each job type when this crew does it; infinite where it cannot. */
    public void priceJobs(Problem problem, int crew, double[] price) {
        double money = money();
        double time = of(crew);
        for (int t = 0; t < price.length; t++) {
            price[t] = problem.canDo(t, crew)
                    ? money * problem.jobCost(t, crew) + time * problem.duration(t, crew)
                    : Double.POSITIVE_INFINITY;
        }
        for (int m = problem.crews(); m < constraints.size(); m++) {
            if (constraints.get(m).crew == crew) {
                long[] weight = constraints.get(m).weight;
                for (int t = 0; t < price.length; t++) {
                    price[t] += of(m) * weight[t];
                }
            }
        }
    }

    /** Without the cuts that have no price, and with these new ones at none. */
    public Prices withCuts(int crews, List<Constraint> added) {
        List<Constraint> kept = new ArrayList<>();
        double[] keptDuals = new double[duals.length + added.size()];
        keptDuals[0] = duals[0];
        for (int m = 0; m < constraints.size(); m++) {
            if (m < crews || of(m) > 0) {
                kept.add(constraints.get(m));
                keptDuals[kept.size()] = of(m);
            }
        }
        kept.addAll(added);
        return new Prices(seeksCheapest, kept, Arrays.copyOf(keptDuals, 1 + kept.size()));
    }
}
