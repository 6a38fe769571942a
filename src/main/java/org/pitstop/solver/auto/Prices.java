package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.Problem;

/**
 * A price on money and on each measure of work. Whatever they are, so long as none is negative, they give a valid
 * {@link Line}: every job goes to its cheapest crew, and every block takes the pattern worth most.
 */
final class Prices {
    final boolean seeksCheapest;

    /** Each crew's time, in the order of the crews, then any sharper measures. */
    final List<Measure> measures;

    /** The price of the budget, then of each measure. */
    final double[] duals;

    Prices(boolean seeksCheapest, List<Measure> measures, double[] duals) {
        this.seeksCheapest = seeksCheapest;
        this.measures = measures;
        this.duals = duals;
    }

    static Prices free(Plant plant, boolean seeksCheapest) {
        List<Measure> times = plant.measures.times();
        return new Prices(seeksCheapest, times, new double[1 + times.size()]);
    }

    /** How much log reliability counts in the objective. */
    double weight() {
        return seeksCheapest ? 0 : 1;
    }

    double slope() {
        return duals[0];
    }

    double money() {
        return seeksCheapest ? 1 : duals[0];
    }

    double of(int measure) {
        return duals[1 + measure];
    }

    /** What one person of each crew can do, at these prices. */
    double[] personValues(Problem problem) {
        double[] values = new double[problem.crews()];
        for (int m = 0; m < measures.size(); m++) {
            values[measures.get(m).crew] += of(m) * measures.get(m).perPerson;
        }
        return values;
    }

    /** Fills in the price of each job type when this crew does it; infinite where it cannot. */
    void priceJobs(Problem problem, int crew, double[] price) {
        double money = money();
        double time = of(crew);
        for (int t = 0; t < price.length; t++) {
            price[t] = problem.canDo(t, crew)
                    ? money * problem.jobCost(t, crew) + time * problem.duration(t, crew)
                    : Double.POSITIVE_INFINITY;
        }
        for (int m = problem.crews(); m < measures.size(); m++) {
            if (measures.get(m).crew == crew) {
                long[] weight = measures.get(m).weight;
                for (int t = 0; t < price.length; t++) {
                    price[t] += of(m) * weight[t];
                }
            }
        }
    }

    /** Without the sharper measures that have no price, and with these new ones at none. */
    Prices withMeasures(int crews, List<Measure> added) {
        List<Measure> kept = new ArrayList<>();
        double[] keptDuals = new double[duals.length + added.size()];
        keptDuals[0] = duals[0];
        for (int m = 0; m < measures.size(); m++) {
            if (m < crews || of(m) > 0) {
                kept.add(measures.get(m));
                keptDuals[kept.size()] = of(m);
            }
        }
        kept.addAll(added);
        return new Prices(seeksCheapest, kept, Arrays.copyOf(keptDuals, 1 + kept.size()));
    }
}
