package org.pitstop.solver.auto;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;

/** What a node's blocks and hires do when each follows the prices alone, and the line that this proves. */
final class Response {
    final Prices prices;

    /** By job type: the lowest price, the crew that asks it, and how many such jobs the blocks choose. */
    final double[] jobPrice;

    final int[] crew;
    final int[] jobs;

    /** By block: the place in its menu of the pattern worth most. */
    final int[] pattern;

    /** Null if some block has no pattern that the node's crews and budget allow. */
    final @Nullable Line line;

    private double logReliability;

    Response(Plant plant, Node node, Menu[] menus, Prices prices) {
        this.prices = prices;
        jobPrice = new double[plant.problem.jobTypes()];
        crew = new int[jobPrice.length];
        jobs = new int[jobPrice.length];
        pattern = new int[menus.length];
        chooseCrews(plant.problem, node.hires);
        line = choosePatterns(plant, node, menus);
    }

    private void chooseCrews(Problem problem, Hires hires) {
        Arrays.fill(jobPrice, Double.POSITIVE_INFINITY);
        double[] asked = new double[jobPrice.length];
        for (int r = 0; r < problem.crews(); r++) {
            if (hires.most(r) > 0) {
                prices.priceJobs(problem, r, asked);
                for (int t = 0; t < asked.length; t++) {
                    if (asked[t] < jobPrice[t]) {
                        jobPrice[t] = asked[t];
                        crew[t] = r;
                    }
                }
            }
        }
    }

    private @Nullable Line choosePatterns(Plant plant, Node node, Menu[] menus) {
        double weight = prices.weight();
        double intercept = 0;
        for (int b = 0; b < menus.length; b++) {
            pattern[b] = menus[b].best(weight, jobPrice, plant.affordable(b, node.high));
            if (pattern[b] < 0) {
                return null;
            }
            intercept += menus[b].worth(pattern[b], weight, jobPrice);
            Pattern chosen = menus[b].patterns.get(pattern[b]);
            logReliability += chosen.logReliability();
            for (int type : chosen.jobTypes()) {
                jobs[type]++;
            }
        }
        double magnitude = -intercept + prices.money() * node.high;
        double[] values = prices.personValues(plant.problem);
        for (int r = 0; r < values.length; r++) {
            double hiring = prices.money() * plant.problem.hireCost(r);
            intercept += (values[r] - hiring) * (values[r] > hiring ? node.hires.most(r) : node.hires.least(r));
            magnitude += (values[r] + hiring) * node.hires.most(r);
        }
        // Lifted by more than rounding can take from it, here or in the search below it.
        return new Line(intercept + magnitude * plant.rounding(), prices.slope());
    }

    /** The line's height at the budget. There must be a line. */
    double bound(long budget) {
        return Objects.requireNonNull(line).at(budget);
    }

    double logReliability() {
        return logReliability;
    }

    /** Of the jobs, without hiring. */
    double cost(Problem problem) {
        double cost = 0;
        for (int t = 0; t < jobs.length; t++) {
            cost += (double) jobs[t] * problem.jobCost(t, crew[t]);
        }
        return cost;
    }

    double load(Measure measure) {
        double load = 0;
        for (int t = 0; t < jobs.length; t++) {
            load += crew[t] == measure.crew ? (double) jobs[t] * measure.weight[t] : 0;
        }
        return load;
    }
}
