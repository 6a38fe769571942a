package org.pitstop.solver.auto.relaxation;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.LinearBound;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;
import org.pitstop.solver.auto.node.Ranges;

/** Solves the {@link Subproblem} at some prices: each job, block and hire follows them alone. That proves a bound. */
public final class LagrangianSolution {
    public final Prices prices;

    /** By job type: the lowest price, the crew that asks it, and how many such jobs the blocks choose. */
    public final double[] jobPrice;

    public final int[] crew;
    final int[] jobs;

    /** By block: the place in its table of the pattern of greatest profit. */
    public final int[] pattern;

    /** Null if some block has no pattern that the node's crews and budget allow. */
    public final @Nullable LinearBound bound;

    /** The job types that the blocks choose at all. */
    final IntList chosenTypes = new IntList();

    private double logReliability;

    LagrangianSolution(Subproblem subproblem, Prices prices) {
        this.prices = prices;
        Problem problem = subproblem.decomposition.problem;
        jobPrice = new double[problem.jobTypes()];
        crew = new int[jobPrice.length];
        jobs = new int[jobPrice.length];
        pattern = new int[subproblem.tables.length];
        chooseCrews(problem, subproblem.node.ranges);
        bound = choosePatterns(subproblem);
    }

    private void chooseCrews(Problem problem, Ranges ranges) {
        Arrays.fill(jobPrice, Double.POSITIVE_INFINITY);
        double[] asked = new double[jobPrice.length];
        for (int r = 0; r < problem.crews(); r++) {
            if (ranges.most(r) > 0) {
                prices.priceJobs(problem, ranges, r, asked);
                for (int t : ranges.jobTypes(r)) {
                    if (asked[t] < jobPrice[t]) {
                        jobPrice[t] = asked[t];
                        crew[t] = r;
                    }
                }
            }
        }
    }

    private @Nullable LinearBound choosePatterns(Subproblem subproblem) {
        subproblem.setPrices(prices.weight(), jobPrice);

        double profit = 0;
        for (int b = 0; b < pattern.length; b++) {
            pattern[b] = subproblem.best(b);
            if (pattern[b] < 0) {
                return null;
            }
            profit += subproblem.profit(b, pattern[b]);
            choose(subproblem.tables[b].patterns.get(pattern[b]));
        }
        return bound(subproblem.decomposition, subproblem.node, profit);
    }

    private void choose(Pattern chosen) {
        logReliability += chosen.logReliability();
        for (int type : chosen.jobTypes()) {
            if (jobs[type]++ == 0) {
                chosenTypes.add(type);
            }
        }
    }

    /** Adds the hires, the supplies and the overrun to the profit of the blocks. */
    private LinearBound bound(Decomposition decomposition, Node node, double profit) {
        double intercept = profit;
        double overrun = prices.money() * (double) node.ranges.overrunCost();
        double magnitude = -intercept + prices.money() * (double) node.high + prices.stockValue() + overrun;
        intercept += prices.stockValue() - overrun;
        double[] values = prices.personValues(decomposition.problem);
        for (int r = 0; r < values.length; r++) {
            int hired = node.ranges.bestHires(r, values[r], prices.money());
            int most = node.ranges.most(r);
            intercept += values[r] * hired - prices.money() * (double) node.ranges.hiringCost(r, hired);
            magnitude += values[r] * most + prices.money() * (double) node.ranges.hiringCost(r, most);
        }
        // Lifted by more than rounding can take from it, here or in the search below it.
        return new LinearBound(intercept + magnitude * decomposition.rounding(), prices.slope());
    }

    /** The bound's height at the budget. There must be a bound. */
    double boundAt(long budget) {
        return Objects.requireNonNull(bound).at(budget);
    }

    double logReliability() {
        return logReliability;
    }

    /** Of the jobs, without hiring. */
    double cost(Ranges ranges) {
        double cost = 0;
        for (int i = 0; i < chosenTypes.size(); i++) {
            int t = chosenTypes.get(i);
            cost += (double) jobs[t] * (double) ranges.jobCost(t, crew[t]);
        }
        return cost;
    }

    double load(Constraint constraint) {
        double load = 0;
        for (int i = 0; i < chosenTypes.size(); i++) {
            int t = chosenTypes.get(i);
            load += constraint.appliesTo(crew[t]) ? (double) jobs[t] * constraint.weight[t] : 0;
        }
        return load;
    }
}
